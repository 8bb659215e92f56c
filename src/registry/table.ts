import { printable } from '../support/text';
import { labelOf, type Result } from './results';
import { REGISTRY } from './variables';

/** Two aligned columns, safe for a terminal and for the runner's log. */
export function table(results: Result[]): string {
  const width = Math.max(...results.map((result) => labelOf(result).length));
  return results
    .map((result) => `${labelOf(result).padEnd(width)}  ${printable(result.value)}`.trimEnd())
    .join('\n');
}

/** Whether an input asks for it. */
export function isOwn({ row }: Result): boolean {
  return !REGISTRY.includes(row);
}

export function ownFirst(results: Result[]): Result[] {
  return [...results.filter(isOwn), ...results.filter((result) => !isOwn(result))];
}
