// The `names` input.
import { findFolded } from '../names/syntax/folded';
import { splitLine } from '../names/syntax/line';
import { startsWithOption } from '../names/syntax/options';
import { type InputLine, typedLines, wrappedLineError } from '../settings/input-lines';
import type { Settings } from '../settings/settings';
import { InputError, type InputWarning, withPosition } from '../support/input-error';
import { checkCount } from '../support/syntax';
import { positionOf } from '../support/wording';
import { checkVersionIsGiven, type Line, outcomeOf, readLine } from './line';
import type { Variable } from './variable';
import { inputWarningsFor, noticesFor, runWarningsFor } from './warnings';

export interface NamesLine extends Line {
  variable: string;
}

export function readNames(settings: Settings): { lines: NamesLine[]; warnings: InputWarning[] } {
  const { wording } = settings;
  const position = positionOf(wording, 'names');
  const all = typedLines('names', settings);
  const typed = all.filter(({ text }) => !text.startsWith('#'));
  checkCount(position, typed.length);
  const lines = typed.map((line) => withPosition(line, () => readNamesLine(line, settings)));

  const lost = all.length === 1 && findFolded(all[0]!.text).inComment;
  const text = `${lost} is inside a comment, so it is not set. ${wording.splitLines('names')}`;
  return { lines, warnings: lost ? [{ position, text }] : [] };
}

function readNamesLine(typed: InputLine, settings: Settings): NamesLine {
  try {
    const [variable, rest] = splitLine(typed.text);
    const line = readLine(rest, typed);
    checkVersionIsGiven(line, settings);
    return { ...line, variable };
  } catch (error) {
    const { beforeComment } = findFolded(typed.text);
    if (!beforeComment) throw startsWithOption(typed.text) ? wrappedLineError(typed) : error;
    throw new InputError(
      `the line for ${beforeComment} is joined to this one`,
      settings.wording.splitLines('names'),
    );
  }
}

export function variableOf(line: NamesLine): Variable {
  return {
    name: line.variable,
    description: 'From a line of `names`',
    lines: [line],
    outcome: (facts) => withPosition(line, () => outcomeOf(line, facts)),
    inputWarnings: inputWarningsFor(line),
    messages: (facts, published) => ({
      warnings: runWarningsFor(line, facts, published),
      notices: withPosition(line, () => noticesFor(line, facts)),
    }),
  };
}
