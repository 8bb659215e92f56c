// A step of the action in this process. It takes the same run as `helpers/runner.ts`, and what a server or file would give.
import { eventFacts, readFacts } from '../../src/facts/facts';
import { readGitFacts } from '../../src/library/history';
import { evaluate } from '../../src/registry/evaluate';
import { planFor } from '../../src/registry/plan';
import { readSettings } from '../../src/settings/settings';
import { runnerContext } from '../../src/source/context';
import { sourceOf } from '../../src/source/inputs';
import { readFileVersion } from '../../src/versions/file-version';
import { jobEnv } from './events';

export function stepOf({ inputs = {}, tags, version, history, ...run }) {
  const given = {
    ...(version && { 'version-file': 'VERSION' }),
    ...(tags && { token: 'a token' }),
    ...inputs,
  };
  const settings = readSettings((name) => given[name]);
  const { ref = 'refs/heads/main', payload = { ref } } = run;
  const context = { ...runnerContext(jobEnv(run), payload), now: Date.UTC(2026, 6, 5) };
  const plan = planFor(settings);
  const facts = readFacts(eventFacts(context, settings, sourceOf(context, settings)), {
    file: () => version && readFileVersion(version),
    git: (known) => readGitFacts(plan.needs, history, known),
    tags: (known) => (plan.needs.tags?.isNeededFor(known) ? tags : undefined),
    shortLengths: () => undefined,
  });
  const { results, error, notice, ...messages } = evaluate(plan, facts);
  if (error) throw error;
  const by = (name) =>
    Object.fromEntries(results.filter((one) => one[name]).map((one) => [one[name], one.value]));
  return {
    ...messages,
    results,
    notices: notice ? [notice] : [],
    env: by('variable'),
    outputs: by('output'),
    facts,
  };
}

/** The message with which the step fails. */
export function errorOf(run) {
  try {
    stepOf(run);
  } catch (error) {
    return error.message;
  }
  throw new Error('The step does not fail.');
}
