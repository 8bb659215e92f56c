import { compute } from '../../src/compute';
import { asObject } from '../../src/registry/results';
import { readSettings } from '../../src/settings/settings';
import { contextOf } from './source';

/** The action's steps in this process. With short-length and no token, they ask nobody. */
export async function computed(inputs, event = 'push', payload = {}, env = {}) {
  const settings = readSettings((name) => ({ 'short-length': '7', ...inputs })[name]);
  const warnings = [];
  const { results, facts } = await compute(settings, contextOf(event, payload, env), (text) =>
    warnings.push(text),
  );
  return { values: asObject(results), warnings, results, facts };
}
