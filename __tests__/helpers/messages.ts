import { factsOf } from '../../src/library/facts';
import { evaluate } from '../../src/registry/evaluate';
import { planFor } from '../../src/registry/plan';
import { asObject } from '../../src/registry/results';

/** A library's run, with the messages that the library leaves out. */
export function evaluated(inputs, run) {
  const facts = factsOf({ tags: [], ...run, inputs });
  const { error, ...evaluation } = evaluate(planFor(facts.settings), facts);
  if (error) throw error;
  const values = asObject(evaluation.results);
  return { ...evaluation, facts, values, tags: values.GITHUB_DOCKER_TAGS?.replaceAll('\n', ' ') };
}
