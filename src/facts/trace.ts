import type { FitTrace, Template } from '../names/template';
import type { Value } from '../names/value';
import type { Position } from '../support/input-error';
import type { Why } from '../support/outcome';

/** What a branch must not be mistaken for. In `{pr|ref}` it is a number. */
export type ProtectedKind = 'number' | 'pullRequest' | 'version' | 'release' | 'channel' | 'bump';

export type LookAlikeOf = ProtectedKind | 'otherLine' | 'defaultBranch' | 'sameSpelling';

/** A line, as messages show it. */
export interface LineLabel extends Position {
  /** `target template options`. */
  text: string;
  template: Template;
  /** What the `variant` input has added to the template. */
  suffix?: string;
}

/** Callbacks that report how each name is made. Only `--explain` and `--check` supply them. */
export interface Trace {
  /** The line gives no name, for this reason. */
  skipped?: (line: LineLabel, why: Why) => void;
  /** The line applies, and its placeholders have these values. */
  filled: (line: LineLabel, values: Value[]) => void;
  /** Why `{counter}` has its number. */
  counted?: (reason: string) => void;
  /** The ref would be taken for this, and so gets a hash. */
  lookAlike?: (of: LookAlikeOf) => void;
  /** The line has `if=highest`, and `ignore-tags` left out these of the repository's tags. */
  ignored?: (tags: string[]) => void;
  named: (name: string) => void;
  fit?: FitTrace;
}
