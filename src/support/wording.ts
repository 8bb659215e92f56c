import type { Position } from './input-error';

/** How messages speak of inputs, which are flags on the command line. */
export interface Wording {
  /** Starts an error about an input. */
  about: (input: string) => string;
  /** Starts an error about one line of an input such as `names`. */
  aboutLine: (input: string, number: number) => string;
  /** Tells the user to give an input, in the middle of a sentence. */
  give: (input: string) => string;
  /** The same with a value. */
  set: (input: string, value: string) => string;
  /** The remedy for an unknown default branch, in the middle of a sentence. */
  giveDefaultBranch: string;
  /** The remedy for a request that gets no answer. A workflow cannot set the server's address. */
  checkRoute: string;
  /** The words before the remedy for an empty placeholder. */
  beforeRemedy: string;
  /** The remedy for lines of an input such as `names` that have become one. */
  splitLines: (input: string) => string;
}

export const WORKFLOW_WORDING: Wording = {
  about: (input) => `Input ${input}`,
  aboutLine: (input, number) => `Input ${input}, line ${number}`,
  give: (input) => `pass the ${input} input`,
  set: (input, value) => `set ${input}: ${value}`,
  giveDefaultBranch: 'name the branch, as in if=branch:main',
  checkRoute: 'Check the proxy variables, or re-run the job.',
  beforeRemedy: 'Skip the step with if:, or',
  splitLines: (input) => `Write ${input}: | so that YAML keeps the lines apart.`,
};

/** `line` counts from 1. Without it, the position is the whole input. */
export function positionOf(wording: Wording, input: string, line = 0): Position {
  return { input, line, where: line ? wording.aboutLine(input, line) : wording.about(input) };
}
