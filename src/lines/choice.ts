// What stands in for one `{a|b}` of a template.
import { is, type Value } from '../names/value';
import type { Facts } from './facts';
import type { Choice } from './look-alikes';
import type { Placeholder } from './placeholders';
import type { ProtectedKind } from './trace';

/** The first of the placeholders that is not empty. If all are, so is the value's text. */
export function choose(placeholders: Placeholder[], strip: string[], facts: Facts): Choice {
  const protects: ProtectedKind[] = [];
  for (const placeholder of placeholders) {
    if (placeholder.protects) protects.push(placeholder.protects);
    const value = placeholder.value(facts);
    if (value.text) return { value: stripped(value, strip), protects };
  }
  return { value: { text: '' }, protects: [] };
}

function stripped(value: Value, starts: string[]): Value {
  const { text } = value;
  const start = starts.find((one) => text.startsWith(one));
  if (!start || start === text || !is(value, 'branchOrTag')) return value;
  return { ...value, text: text.slice(start.length), stripped: start };
}
