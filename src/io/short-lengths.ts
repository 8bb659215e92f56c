import { isWholeNumber } from '../syntax';
import { DEFAULT_SHORT_LENGTH, MIN_SHORT_LENGTH } from '../transforms/short';
import { git } from './git';

/** The length to which git abbreviates each commit id. The ids must be hex, so never options. */
export async function shortLengths(ids: string[], cwd: string): Promise<Map<string, number>> {
  let fallback: Promise<number> | undefined;

  async function lengthOf(id: string): Promise<number> {
    const answer = await git(['rev-parse', '--short', id], cwd);
    // An abbreviated id can also be the name of a branch, which git would resolve instead.
    if (answer && id.toLowerCase().startsWith(answer)) return answer.length;
    return (fallback ??= configuredLength(cwd));
  }

  return new Map(await Promise.all(ids.map(async (id) => [id, await lengthOf(id)] as const)));
}

async function configuredLength(cwd: string): Promise<number> {
  const abbrev = await git(['config', '--get', 'core.abbrev'], cwd);
  return isWholeNumber(abbrev, MIN_SHORT_LENGTH) ? Number(abbrev) : DEFAULT_SHORT_LENGTH;
}
