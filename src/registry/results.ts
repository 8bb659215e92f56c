// The evaluated values, and the ways to list them.
import { groupBy } from '../support/maps';
import { type Why, whyInWords } from '../support/outcome';
import { listInWords, printable } from '../support/text';
import type { Entry } from './entries';
import { REGISTRY } from './variables';

/** A value and the names under which it is published. */
export interface Result extends Entry {
  value: string;
  /** Undefined unless the value is empty. */
  whyEmpty: Why | undefined;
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

/** The empty values, in groups that have one reason. The variants of an empty variable are left out. */
export function emptyValues(results: Result[]): { label: string; sentence: string }[] {
  const empty = results.filter(({ whyEmpty }) => whyEmpty);
  return [...groupBy(empty, ({ row }) => row).values()].map((all) => {
    const labels = (all[0]!.variant ? all : all.slice(0, 1)).map(labelOf);
    const label = listInWords(labels);
    const sentence = `${labels.length > 1 ? 'are' : 'is'} empty: ${whyInWords(all[0]!.whyEmpty!)}`;
    return { label, sentence };
  });
}

/** For people: the values as a table, and then why the others are empty. */
export function listWithReasons(results: Result[]): string {
  return [
    table(results.filter(({ value }) => value)),
    ...emptyValues(results).map(({ label, sentence }) => printable(`${label} ${sentence}`)),
  ]
    .filter(Boolean)
    .join('\n');
}

/** Whether the value is there because of an input, such as `names` or `images`. */
export function isOwn({ row }: Result): boolean {
  return !REGISTRY.includes(row);
}

export function ownFirst(results: Result[]): Result[] {
  return [...results.filter(isOwn), ...results.filter((result) => !isOwn(result))];
}
