// The `names` input. Only a run that has it loads this, the parser and the targets.
import { findFolded } from '../names/syntax/folded';
import { splitLine } from '../names/syntax/line';
import type { Settings } from '../settings/settings';
import { checkCount } from '../support/syntax';
import { messageOf, type Warn } from '../support/text';
import { doubtsAbout } from './doubts';
import { checkFileIsGiven, type Line, locate, nameOf, readLine } from './line';
import type { Variable } from './variable';

export interface NamesLine extends Line {
  variable: string;
}

export function readNames(settings: Settings, warn: Warn): NamesLine[] {
  const { names, wording } = settings;
  const all = names
    .split(/\r\n|\r|\n/)
    .map((text, index) => ({ text: text.trim(), where: wording.aboutLine('names', index + 1) }))
    .filter(({ text }) => text);
  const typed = all.filter(({ text }) => !text.startsWith('#'));
  checkCount(wording.about('names'), typed.length);

  const lines = typed.map(({ text, where }): NamesLine => {
    try {
      const [variable, rest] = splitLine(text);
      const line = readLine(rest, where);
      checkFileIsGiven(line, settings);
      return { ...line, variable };
    } catch (error) {
      const { beforeComment } = findFolded(text);
      const folded = `the line for ${beforeComment} is joined to this one. ${wording.splitLines}`;
      throw new Error(`${where}: ${beforeComment ? folded : messageOf(error)}`, { cause: error });
    }
  });

  const lost = all.length === 1 && findFolded(all[0]!.text).inComment;
  if (lost) {
    warn(
      `${wording.about('names')}: ${lost} is inside a comment, so it is not published. ${wording.splitLines}`,
    );
  }
  return lines;
}

export function variableOf(line: NamesLine): Variable {
  const { variable: name, where } = line;
  return {
    name,
    description: where,
    value: (facts) => locate(where, () => nameOf(line, facts)),
    doubts: (facts, published) => locate(where, () => doubtsAbout(line, facts, published)),
  };
}
