// From the plan to the values.
import { isCommitId } from '../transforms/short';
import type { Facts } from '../lines/facts';
import type { Entry } from './entries';
import type { Row } from './variables';
import { type Lengths, SHORT } from './variants';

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

/** The distinct commit ids whose abbreviations the entries need. */
export function commitIds(entries: Entry[], facts: Facts): string[] {
  const ids = entries.filter(({ variant }) => variant === SHORT).map(({ row }) => row.value(facts));
  return [...new Set(ids)].filter(isCommitId);
}

/** The warnings for values that are probably not what was meant. */
export function doubtsOf(entries: Entry[], facts: Facts): string[] {
  // `variables: STAGE` only passes STAGE on, and so does `STAGE = k8s-name {env.STAGE}`.
  const madeBeside = (row: Row): string[] =>
    entries
      .flatMap((entry) => (entry.row === row ? [] : (entry.variable ?? [])))
      .filter((variable) => !facts.settings.variables.includes(variable));
  return entries.flatMap(({ row }) => row.doubts?.(facts, madeBeside(row)) ?? []);
}

/** `byGit` has the length to which git abbreviates each commit id, if git was asked. */
export function evaluate(entries: Entry[], facts: Facts, byGit?: Map<string, number>): Result[] {
  const { slugMaxLength, shortLength } = facts.settings;
  const lengths: Lengths = { slug: slugMaxLength, short: (id) => shortLength ?? byGit?.get(id) };
  const rowValues = new Map<Row, string>();
  return entries.map(({ variable, output, row, variant }) => {
    const value = rowValues.get(row) ?? row.value(facts);
    rowValues.set(row, value);
    return {
      variable,
      output,
      row,
      variant,
      value: variant ? variant.transform(value, lengths) : value,
    };
  });
}
