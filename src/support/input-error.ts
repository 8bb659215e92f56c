// Bad input: what is wrong, what to write instead, and where.
import { messageOf, nearMiss, nearWords, printable, quote } from './text';

/** An input, or one line of it. */
export interface Position {
  input: string;
  /** From 1. Zero for the whole input. */
  line: number;
  /** As messages show it: `Input names, line 2`, or `--name 2` on the command line. */
  where: string;
}

/** For the library's single line and for a built-in name, which no input has. */
export const NOWHERE: Position = { input: '', line: 0, where: '' };

export function isSameLine(one: Position, other: Position): boolean {
  return one.input === other.input && one.line === other.line;
}

export class InputError extends Error implements Position {
  readonly input: string;
  readonly line: number;
  readonly where: string;

  /** `problem` starts in lower case and has no full stop. `remedy` is one or more whole sentences. */
  constructor(
    readonly problem: string,
    readonly remedy: string,
    { input, line, where }: Position = NOWHERE,
    /** Lines to paste, which follow the remedy. */
    readonly block: string[] = [],
    readonly correction?: Correction,
  ) {
    super(messageLines({ where, problem, remedy, block }).join('\n'));
    [this.input, this.line, this.where] = [input, line, where];
  }
}

/** How `--check` mends the step. */
export type Correction = LineCorrection | { addInput: 'token' };

/** Replace the word `typed` with `write`, or add an option such as `optional` to the line. */
export type LineCorrection = { typed: string; write: string } | { addOption: string };

/** A valid input that is probably not what was meant. */
export interface InputWarning {
  position: Position;
  text: string;
  /** With `release-tag`, one run can have both a branch and a release. */
  isRightWithReleaseTag?: boolean;
}

export function withWhere(where: string, text: string): string {
  return where ? `${where}: ${text}` : text;
}

/** For a log or a terminal. Only the block to paste has line breaks. */
export function printableError(error: unknown): string {
  if (!(error instanceof InputError)) return printable(messageOf(error));
  return messageLines(error).map(printable).join('\n');
}

function messageLines(error: Pick<InputError, 'where' | 'problem' | 'remedy' | 'block'>): string[] {
  return [withWhere(error.where, `${error.problem}. ${error.remedy}`.trimEnd()), ...error.block];
}

/** Any other error is given `remedy`. */
export function asInputError(error: unknown, remedy = ''): InputError {
  return error instanceof InputError ? error : new InputError(messageOf(error), remedy);
}

/** Gives this position to the bad input that `work` finds. */
export function withPosition<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problem, error.remedy, position, error.block, error.correction);
  }
}

export function unknownWord(
  kind: string,
  word: string,
  known: readonly string[],
  hint = '',
): InputError {
  const remedy = `${nearMiss(word, known)} The ${kind}s are ${known.join(', ')}.${hint}`;
  const [near] = nearWords(word, known);
  const correction = near ? { typed: word, write: near } : undefined;
  return new InputError(`unknown ${kind} ${quote(word)}`, remedy.trim(), NOWHERE, [], correction);
}
