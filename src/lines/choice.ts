// What stands in for one `{a|b}` of a template.
import { ask, type Value } from '../names/value';
import type { Facts } from './facts';
import type { Choice } from './look-alikes';
import type { Placeholder } from './placeholders';

/** The first of the placeholders that is not empty. If all are, so is the value's text. */
export function choose(placeholders: Placeholder[], strip: string[], facts: Facts): Choice {
  const values = placeholders.map(({ value }) => value(facts));
  const index = values.findIndex(({ text }) => text);
  return {
    value: stripped(values[index] ?? { text: '' }, strip),
    protects: placeholders.slice(0, index + 1).flatMap(({ protects }) => protects ?? []),
  };
}

function stripped(value: Value, starts: string[]): Value {
  const { text } = value;
  const start = starts.find((one) => text.startsWith(one));
  if (!start || start === text || !ask(value, 'isRef')) return value;
  return { ...value, text: text.slice(start.length), stripped: start };
}
