import { printable } from './text';
import { labelOf, type Value } from './values';

/** Two aligned columns, safe for a terminal and for the runner's log. */
export function table(values: Value[]): string {
  const width = Math.max(...values.map((value) => labelOf(value).length));
  return values
    .map((value) => `${labelOf(value).padEnd(width)}  ${printable(value.value)}`.trimEnd())
    .join('\n');
}
