import { FLAG_WORDING } from '../../src/cli/wording';
import { explain } from '../../src/explain';
import { runnerContext } from '../../src/source/context';
import { evaluateStep } from '../examples/evaluate';

export function explanation(): string {
  const [ref, names] = ['4821/fix', 'NS = k8s-name {ref} hash=changed'];
  const context = runnerContext({ GITHUB_REF: `refs/heads/${ref}` }, {});
  const { results, facts } = evaluateStep({ names }, context, FLAG_WORDING);
  const command = `$ slug-action --explain --ref ${ref} --name '${names}' NS`;
  return ['```text', command, explain(results.slice(-1), facts), '```'].join('\n');
}

export function whyEmpty(): string {
  const [ref, variable] = ['feat/x', 'GITHUB_HEAD_REF'];
  const env = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: `refs/heads/${ref}` };
  const { results, facts } = evaluateStep({}, runnerContext(env, {}), FLAG_WORDING);
  const chosen = results.filter((result) => result.variable === variable);
  const command = `$ slug-action --explain --ref ${ref} ${variable}`;
  return ['```text', command, explain(chosen, facts), '```'].join('\n');
}
