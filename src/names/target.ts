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
  /** Whether a value may keep the marks of `templateOnly`, as `{env.REGISTRY}` keeps its `/`. */
  trusts?: (value: Value, place: Place) => boolean;
  /** The first step for each value, which may throw: `semver` turns the release `1.4` into `1.4.0`. */
  adapt?: (value: Value, place: Place) => Value;
  /** The start of a value that keeps its punctuation the longest, such as `1.2.3` in `1.2.3-a..b`. */
  keptStart?: RegExp;
  version?: Versioning;
  rules: Rule[];
}

/** Where a value stands in its template. */
export interface Place {
  startsName: boolean;
  endsName: boolean;
  /** The template's own text before and after it. */
  previous: string;
  next: string;
}

/** For a target whose names are versions, which must sort. */
export interface Versioning {
  /** Goes in front of a value that starts the name and is no version: `0.0.0-main`. */
  zero: string;
  /** A branch or tag is never taken for a version, even if it looks like one. */
  isZeroForRefs?: true;
  /** The hash goes at the end of the name, behind this mark: `1.4.0.dev42+HASH`. */
  hashBehind?: string;
}

export interface Rule {
  /** Completes "a valid name ...". */
  must: string;
  /** Matches the very characters that break the rule, so that the value holding them is repaired. */
  fault: RegExp;
  /** The first repair, if new punctuation cannot help: `select_HASH`, or `win-dows-HASH`. */
  repair?: 'hash' | 'break-up';
  /** `template` lets the line's own text break it, as in `npm-tag latest`. `author` lets `{env.NAME}` too. */
  allowedIn?: 'template' | 'author';
  /** For a template that breaks it. */
  remedy?: string;
}

export function rulesOf({ rules, min }: Target): Rule[] {
  if (!min) return rules;
  const fault = new RegExp(`^.{1,${min - 1}}$`);
  return [...rules, { must: `has at least ${min} characters`, fault, repair: 'hash' }];
}
