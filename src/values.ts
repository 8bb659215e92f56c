import type { Facts } from './facts';
import type { Entry } from './plan';
import { isCommitId } from './transforms/short';
import { SHORT } from './variants';

export interface Value {
  /** Undefined for a value that is only an output. */
  variable: string | undefined;
  output: string;
  value: string;
}

/** The name under which a value is shown to people. */
export function labelOf({ variable, output }: Value): string {
  return variable ?? output;
}

/** The distinct commit ids whose abbreviations the entries need. */
export function commitIds(entries: Entry[], facts: Facts): string[] {
  const ids = entries.filter(({ variant }) => variant === SHORT).map(({ row }) => row.value(facts));
  return [...new Set(ids)].filter(isCommitId);
}

export function evaluate(entries: Entry[], facts: Facts, short: Map<string, number>): Value[] {
  const lengths = { slug: facts.settings.slugMaxLength, short };
  return entries.map(({ variable, output, row, variant }) => {
    const raw = row.value(facts);
    return { variable, output, value: variant ? variant.transform(raw, lengths) : raw };
  });
}
