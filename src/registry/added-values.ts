// The built-in values that a step has only with a certain input.
import type { InputName } from '../settings/inputs';
import { readSettings } from '../settings/settings';
import { firstOfEach } from '../support/maps';
import type { Entry } from './entries';
import { planFor } from './plan';
import { REGISTRY } from './variables';

/** Each such input, with a value that turns them on. */
const EXAMPLES: [InputName, string][] = [
  ['images', 'app'],
  ['version-file', 'package.json'],
  ['version-from', 'history'],
  ['release-tag', 'v{next}'],
];

export interface AddedValue extends Entry {
  input: InputName;
  /** If only one value of the input gives it. */
  only?: string;
}

export function addedValues(prefix = ''): AddedValue[] {
  const all = EXAMPLES.flatMap(([input, example]) => {
    const inputs: Record<string, string> = { prefix, [input]: example };
    const { entries } = planFor(readSettings((name) => inputs[name]));
    return entries
      .filter(({ row }) => !REGISTRY.includes(row))
      .map((one) => ({ ...one, input, only: input === 'version-from' ? example : undefined }));
  });
  return firstOfEach(all, ({ output }) => output!);
}
