import type { Facts } from './facts';

/** A value to publish, whether it is built in or a line asks for it. */
export interface Variable {
  name: string;
  /** For a line's variable, which line that is. */
  description: string;
  value: (facts: Facts) => string;
  /** Warnings. `published` has the other variables that this step makes. */
  warnings?: (facts: Facts, published: string[]) => string[];
  /** For the log. */
  notes?: (facts: Facts) => string[];
  /** Which line has `if=highest`, if one has. */
  needsTags?: string;
}
