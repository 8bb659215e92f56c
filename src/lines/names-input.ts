// The `names` input.
import { findFolded } from '../names/syntax/folded';
import { splitLine } from '../names/syntax/line';
import type { Settings } from '../settings/settings';
import { checkCount } from '../support/syntax';
import { messageOf } from '../support/text';
import { checkVersionIsGiven, type Line, nameOf, readLine, withLocation } from './line';
import type { Variable } from './variable';
import { inputWarningsFor, runWarningsFor } from './warnings';

export interface NamesLine extends Line {
  variable: string;
}

/** The lines of an input that are not blank, each with its place for messages. */
export function typedLines(
  input: 'names' | 'images' | 'tags' | 'labels',
  settings: Settings,
): { text: string; where: string }[] {
  return settings[input]
    .split(/\r\n|\r|\n/)
    .map((text, index) => ({
      text: text.trim(),
      where: settings.wording.aboutLine(input, index + 1),
    }))
    .filter(({ text }) => text);
}

export function readNames(settings: Settings): { lines: NamesLine[]; warnings: string[] } {
  const { wording } = settings;
  const all = typedLines('names', settings);
  const typed = all.filter(({ text }) => !text.startsWith('#'));
  checkCount(wording.about('names'), typed.length);

  const lines = typed.map(({ text, where }): NamesLine => {
    try {
      const [variable, rest] = splitLine(text);
      const line = readLine(rest, where);
      checkVersionIsGiven(line, settings);
      return { ...line, variable };
    } catch (error) {
      const { beforeComment } = findFolded(text);
      const folded = `the line for ${beforeComment} is joined to this one. ${wording.splitLines('names')}`;
      throw new Error(`${where}: ${beforeComment ? folded : messageOf(error)}`, { cause: error });
    }
  });

  const lost = all.length === 1 && findFolded(all[0]!.text).inComment;
  const warning = `${wording.about('names')}: ${lost} is inside a comment, so it is not published. ${wording.splitLines('names')}`;
  return { lines, warnings: lost ? [warning] : [] };
}

export function variableOf(line: NamesLine): Variable {
  const { variable: name, where } = line;
  return {
    name,
    description: where,
    value: (facts) => withLocation(where, () => nameOf(line, facts)),
    inputWarnings: inputWarningsFor(line),
    messages: (facts, published) => ({ warnings: runWarningsFor(line, facts, published) }),
  };
}
