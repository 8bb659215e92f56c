import { evaluateStep } from '../../scripts/examples/evaluate';
import { asObject } from '../../src/registry/results';
import { contextOf } from './source';

/** The action's steps in this process. */
export function computed(inputs, event = 'push', payload = {}, env = {}) {
  const { error, ...evaluation } = evaluateStep(inputs, contextOf(event, payload, env));
  if (error) throw error;
  return { ...evaluation, values: asObject(evaluation.results) };
}
