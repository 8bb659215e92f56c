import type { FitTrace, Template } from '../names/template';
import type { Value } from '../names/value';

/** What a branch must not be taken for. In `{pr|ref}` it is a number. */
export type Protected = 'number' | 'pullRequest' | 'version' | 'release' | 'channel';

/** A line, as messages show it. */
export interface Shown {
  /** As in `Input names, line 2`. Empty for the library's single line and a built-in name. */
  where: string;
  /** `target template options`. */
  text: string;
  template: Template;
}

/** A run tells this how it makes each name, for `--explain` and `--check`. Most runs have none. */
export interface Trace {
  /** The line gives no name, for this reason. */
  passedOver: (line: Shown, reason: string) => void;
  /** The line holds, and its placeholders have these values. */
  filled: (line: Shown, values: Value[]) => void;
  /** The ref would be taken for this, and so gets a hash. */
  lookAlike: (of: Protected | 'otherLine' | 'defaultBranch' | 'speltAlike') => void;
  named: (name: string) => void;
  fit?: FitTrace;
}
