// What stands in for one `{a|b}` of a template.
import { ask, type Value } from '../names/value';
import type { Facts } from './facts';
import { GUARDS } from './guards';
import { hashAsLookAlike } from './look-alikes';
import type { Placeholder } from './placeholders';

export interface Chosen {
  /** Its text is empty if all the placeholders are. */
  value: Value;
  twins: Value[];
}

/** The first placeholder that is not empty. A fallback never passes for what it stands in for. */
export function choose(choice: Placeholder[], strip: string[], facts: Facts): Chosen {
  const values = choice.map(({ value }) => value(facts));
  const index = values.findIndex(({ text }) => text);
  if (index < 0) return { value: { text: '' }, twins: [] };

  const value = stripped(values[index]!, strip);
  // A fork's branch has a hash of its own already.
  if (value.hashPrefix) return { value, twins: [] };
  const guards = choice
    .slice(0, index + 1)
    .flatMap(({ guard }) => guard ?? [])
    .filter((guard) => ask(value, 'isBranch') || (guard === GUARDS.id && ask(value, 'isFromRef')));
  if (guards.some(({ shape }) => shape.test(value.text))) {
    return { value: hashAsLookAlike(value), twins: [] };
  }
  return { value, twins: guards.flatMap(({ twins }) => twins?.(value.text) ?? []) };
}

function stripped(value: Value, starts: string[]): Value {
  const { text } = value;
  const start = starts.find((one) => text.startsWith(one));
  if (!start || start === text || !ask(value, 'isRef')) return value;
  return { ...value, text: text.slice(start.length), stripped: start };
}
