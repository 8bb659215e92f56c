import { printable } from '../support/text';
import { labelOf, type Result } from '../registry/results';

/** Two aligned columns, safe for a terminal and for the runner's log. */
export function table(results: Result[]): string {
  const width = Math.max(...results.map((result) => labelOf(result).length));
  return results
    .map((result) => `${labelOf(result).padEnd(width)}  ${printable(result.value)}`.trimEnd())
    .join('\n');
}
