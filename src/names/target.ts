import type { Value } from './value';

/** What one service accepts as a name. The rows are in `targets/`. */
export interface Target {
  usedFor: string;
  min?: number;
  max: number;
  /** A lower limit that holds for some names. */
  maxFor?: (name: string) => number;
  /** Where capitals may stand. A service that ignores case gets values in lower case. */
  capitals?: 'anywhere' | 'template';
  /** What a value may keep besides letters and digits. The first mark, if any, joins words. */
  punctuation: string;
  /** What the template's own text may hold besides, such as the `/` of a path. */
  templateOnly?: string;
  /** The values that may keep `templateOnly` too. */
  trusts?: (value: Value, place: Place) => boolean;
  /** Puts a value into the target's own terms, or refuses it, before anything else is done. */
  adapt?: (value: Value, place: Place) => Value;
  /** The start of a value that is rewritten last, such as X.Y.Z. */
  keptStart?: RegExp;
  version?: Versioning;
  rules: Rule[];
}

/** Where a value stands in its template. */
export interface Place {
  startsName: boolean;
  endsName: boolean;
  /** The template's own text after it. */
  next: string;
}

/** For a target whose names are versions, which must sort. */
export interface Versioning {
  /** Goes in front when the value that starts the name is no version. */
  zero: string;
  /** A branch or tag is never taken for a version, even if it looks like one. */
  isZeroForRefs?: true;
  /** The hash goes at the end, in the part that this mark starts. */
  hashBehind?: string;
}

export interface Rule {
  /** Completes "a valid name ...". */
  must: string;
  /** Matches the very characters that break the rule, so that the value holding them is repaired. */
  fault: RegExp;
  /** What the repair starts with, where it is not a rewrite. Breaking a word up adds the hash too. */
  repair?: 'hash' | 'break-up';
  /** Who may break it: the template's own and quoted text, or its author's variables as well. */
  allowedIn?: 'template' | 'author';
  /** For a template that breaks it. */
  remedy?: string;
}

export function rulesOf({ rules, min }: Target): Rule[] {
  if (!min) return rules;
  const fault = new RegExp(`^.{1,${min - 1}}$`);
  return [...rules, { must: `has at least ${min} characters`, fault, repair: 'hash' }];
}
