// The value of each `{a|b}` of a template, in one run.
import type { Facts } from '../facts/facts';
import type { ProtectedKind } from '../facts/trace';
import { EMPTY, is, type Value } from '../names/value';
import type { FilledSlot } from './look-alikes';
import type { Placeholder } from './placeholders';

export interface Slots {
  /** For each `{a|b}` of the template, its placeholders. */
  slots: Placeholder[][];
  strip: string[];
}

export function fill({ slots, strip }: Slots, facts: Facts): FilledSlot[] {
  return slots.map((slot) => choose(slot, strip, facts));
}

/** The first of the placeholders that is not empty, or an empty value if all are. */
function choose(placeholders: Placeholder[], strip: string[], facts: Facts): FilledSlot {
  const protects: ProtectedKind[] = [];
  for (const placeholder of placeholders) {
    if (placeholder.protects) protects.push(placeholder.protects);
    const value = placeholder.value(facts);
    if (value.text) return { value: stripped(value, strip), protects };
  }
  return { value: EMPTY, protects: [] };
}

function stripped(value: Value, starts: string[]): Value {
  const { text } = value;
  const start = starts.find((one) => text.startsWith(one));
  if (!start || start === text || !is(value, 'branchOrTag')) return value;
  return { ...value, text: text.slice(start.length), stripped: start };
}
