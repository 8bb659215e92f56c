import type { Entry } from './entries';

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
