// The evaluated values, and the ways to list them.
import { printable } from '../support/text';
import type { Entry } from './entries';
import { REGISTRY } from './variables';

/** A value and the names under which it is published. */
export interface Result extends Entry {
  value: string;
}

/** The name under which a value is shown to people. */
export function labelOf({ variable, output }: Result): string {
  return variable ?? output ?? '';
}

export function asObject(results: Result[]): Record<string, string> {
  return Object.fromEntries(results.map((result) => [labelOf(result), result.value]));
}

/** Two aligned columns, safe for a terminal and for the runner's log. */
export function table(results: Result[]): string {
  const width = Math.max(...results.map((result) => labelOf(result).length));
  return results
    .map((result) => `${labelOf(result).padEnd(width)}  ${printable(result.value)}`.trimEnd())
    .join('\n');
}

/** Whether the value is there because of an input, such as `names` or `images`. */
export function isOwn({ row }: Result): boolean {
  return !REGISTRY.includes(row);
}

export function ownFirst(results: Result[]): Result[] {
  return [...results.filter(isOwn), ...results.filter((result) => !isOwn(result))];
}
