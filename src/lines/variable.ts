import type { Facts } from '../facts/facts';
import type { InputWarning } from '../support/input-error';
import { type Outcome, textOr, type Why } from '../support/outcome';
import type { Line } from './line';

/** A value to publish, whether it is built in or a line asks for it. */
export interface Variable {
  name: string;
  description: string;
  /** The lines of an input that it is made from. The plan collects what they need. */
  lines?: Line[];
  outcome: (facts: Facts) => Outcome;
  /** Warnings that are the same for every run. `--check` reports them too. */
  inputWarnings?: InputWarning[];
  /** `published` has the other variables that this step makes. */
  messages?: (facts: Facts, published: string[]) => Messages;
}

/** What a run has to say about a value. */
export interface Messages {
  warnings?: string[];
  /** For the log. */
  notes?: string[];
  /** Shown on the run's page, though nothing need be wrong. */
  notices?: string[];
  heldBack?: HeldBack[];
}

/** A name such as `latest` that this release does not get, because of a higher release's tag. */
export interface HeldBack {
  name: string;
  higherTag: string;
}

/** The `outcome` of a variable that has this text, and that reason where the text is empty. */
export function textOrReason(
  text: (facts: Facts) => string | undefined,
  why: (facts: Facts) => Why,
): Variable['outcome'] {
  return (facts) => textOr(text(facts), () => why(facts));
}
