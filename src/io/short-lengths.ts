import { isWholeNumber } from '../support/syntax';
import type { Warn } from '../support/text';
import { DEFAULT_SHORT_LENGTH, MIN_SHORT_LENGTH } from '../transforms/short';
import { mayBeInRepository } from './checkout';
import { type OptionalGit, optionalGit } from './git';

/** The length to which git abbreviates each commit id. The ids must be hex, so never options. */
export async function shortLengths(
  ids: string[],
  workspace: string,
  warn: Warn,
): Promise<Map<string, number>> {
  if (ids.length === 0) return new Map();
  const git = optionalGit(workspace, warn);
  const known = mayBeInRepository(workspace) ? await abbreviate(ids, git) : [];
  const isComplete = ids.every((_, index) => known[index]);
  const fallback = isComplete ? DEFAULT_SHORT_LENGTH : await configuredLength(git);
  return new Map(ids.map((id, index) => [id, known[index] ?? fallback]));
}

/** Undefined for each id that git does not abbreviate. */
async function abbreviate(ids: string[], git: OptionalGit): Promise<(number | undefined)[]> {
  // --short takes one revision, but any number of ranges. `a..a` prints `a`, then `^a`.
  const revisions = ids.map((id, index) => (index < ids.length - 1 ? `${id}..${id}` : id));
  const lines = (await git('rev-parse', '--short', ...revisions)).split(/\r?\n/);
  const lengths = ids.map((id, index) => {
    const answer = lines[2 * index];
    // An abbreviated id can also be the name of a branch, which git would resolve instead.
    return answer && id.toLowerCase().startsWith(answer) ? answer.length : undefined;
  });
  if (ids.length === 1 || lengths.every(Boolean)) return lengths;
  // Git's manual does not promise the above, and one bad id spoils the call for all.
  return (await Promise.all(ids.map((id) => abbreviate([id], git)))).flat();
}

async function configuredLength(git: OptionalGit): Promise<number> {
  const abbrev = await git('config', '--get', 'core.abbrev');
  return isWholeNumber(abbrev, MIN_SHORT_LENGTH) ? Number(abbrev) : DEFAULT_SHORT_LENGTH;
}
