import type { Place, Rule, Target } from './target';
import type { Draft, Value } from './value';

/** All that the making of a name needs to know of a line. */
export interface Template {
  target: Target;
  /** The text before, between and after the placeholders: one more than there are of those. */
  ownText: string[];
  max: number;
  hash?: 'always' | 'changed';
  /** From `punctuation=`: the marks that values may keep, where not all of the target's. */
  punctuation?: string;
  /** From `hyphens=single`. */
  hyphens?: 'single';
  trace?: FitTrace;
}

/** Callbacks that report each step of fitting. */
export interface FitTrace {
  /** A fitting starts. The target may have written a version in its own way. */
  adapted?: (given: Value[], values: Value[]) => void;
  /** An attempt starts, with the values in the target's characters. */
  drafted?: (template: Template, drafts: Draft[]) => void;
  /** The name broke this rule, and one of the drafts has taken its next repair. */
  repaired?: (rule: Rule) => void;
  /** The name is built with a hash, of these texts. Values are cut to `limit`. */
  hashed?: (reason: HashReason, hash: string, texts: string[], limit: number) => void;
}

export type HashReason =
  | 'tooLong'
  | 'hasPrefix'
  | 'notAscii'
  | 'repair'
  | 'nothingLeft'
  | 'always'
  | 'changed'
  | 'looksFitted';

/** The room that is left for the values and the hash. */
export function roomIn({ ownText, max }: Template): number {
  return max - ownText.join('').length;
}

export function placeIn({ ownText }: Template, index: number): Place {
  const next = ownText[index + 1] ?? '';
  return {
    startsName: index === 0 && !ownText[0],
    endsName: index === ownText.length - 2 && !next,
    previous: ownText[index] ?? '',
    next,
  };
}

/** `semver {ref}` as `semver 0.0.0-{ref}`. Undefined unless a value starts a version. */
export function withZeroVersion(template: Template): Template | undefined {
  const [first, ...rest] = template.ownText;
  const zero = template.target.version?.zero;
  if (!zero || first) return undefined;
  // A version has one `+` at most.
  const following = zero.includes('+') ? rest.map((text) => text.replace('+', '.')) : rest;
  return { ...template, ownText: [zero, ...following] };
}
