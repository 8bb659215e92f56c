import { FLAG_WORDING } from '../../src/cli/wording';
import { compute } from '../../src/compute';
import { explain } from '../../src/runner/explain';
import { readSettings } from '../../src/settings/settings';
import { runnerContext } from '../../src/source/context';

export async function explanation(): Promise<string> {
  const [ref, names] = ['4821/fix', 'NS = k8s-name {ref} hash=changed'];
  // With short-length, git is not asked.
  const inputs: Record<string, string> = { names, 'short-length': '7' };
  const settings = readSettings((input) => inputs[input], FLAG_WORDING);
  const context = runnerContext({ GITHUB_REF: `refs/heads/${ref}` }, {});
  const { results, facts } = await compute(settings, context, console.warn);
  const command = `$ slug-action --explain --ref ${ref} --name '${names}' NS`;
  return ['```text', command, explain(results.slice(-1), facts), '```'].join('\n');
}
