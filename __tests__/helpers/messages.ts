import { eventFactsOf, withGathered } from '../../src/library/facts';
import { evaluate } from '../../src/registry/evaluate';
import { planFor } from '../../src/registry/plan';
import { asObject } from '../../src/registry/results';

/** A library's run, with the messages that the library leaves out. `git` adds what only the action knows. */
export function evaluated(inputs, run, git = {}) {
  const given = { tags: run.history ? undefined : [], ...run, inputs };
  const ofEvent = eventFactsOf(given);
  const plan = planFor(ofEvent.settings);
  const facts = withGathered(ofEvent, plan.needs, given);
  const { error, ...evaluation } = evaluate(plan, { ...facts, git: { ...facts.git, ...git } });
  if (error) throw error;
  const values = asObject(evaluation.results);
  return { ...evaluation, values, tags: values.GITHUB_DOCKER_TAGS?.replaceAll('\n', ' ') };
}
