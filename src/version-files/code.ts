// Source code without its comments and strings, for readers that must not be fooled by either.
import type { SourceLine } from './source-lines';

/** A language's comments and strings. Each pattern must also match one that never ends. */
export interface Syntax {
  comment: RegExp;
  string: RegExp;
}

/** Both texts are as long as the file, so an index is the same place in each. */
export interface Code {
  /** With spaces in place of the comments. */
  text: string;
  /** The same, and each string is a `"` followed by spaces. */
  outline: string;
}

export const C_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
export const ONE_LINE_STRING = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/;
export const TRIPLE_QUOTED_STRING = /"{3}[^]*?(?:"{3}|$)|'{3}[^]*?(?:'{3}|$)/;

/** Python's, which Meson and Elixir share. */
export const SCRIPT_SYNTAX: Syntax = {
  comment: /#.*/,
  string: anyOf(TRIPLE_QUOTED_STRING, ONE_LINE_STRING),
};

/** The first of these that matches. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

export function codeOf(file: string, { comment, string }: Syntax): Code {
  const source = file.replace(/\r\n?/g, '\n');
  const pattern = new RegExp(`(${comment.source})|${string.source}`, 'g');
  const blanked = (ofString: (text: string) => string): string =>
    source.replace(pattern, (all, isComment?: string) => (isComment ? blank(all) : ofString(all)));
  return { text: blanked((text) => text), outline: blanked((text) => `"${blank(text.slice(1))}`) };
}

/** Keeps the line breaks. */
export function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}

export interface CodeLine extends SourceLine {
  /** Where its text starts in the file. */
  index: number;
}

/** The lines that are not blank, and do not start inside a string. */
export function linesOf({ text, outline }: Code): CodeLine[] {
  return [...outline.matchAll(/(?<![^\n])([^\S\n]*)\S.*/g)].map(
    ({ 0: line, 1: spaces = '', index }) => ({
      text: text.slice(index, index + line.length).trim(),
      indent: spaces.length,
      isComment: false,
      index: index + spaces.length,
    }),
  );
}

/** For each match of `opening`, which ends in a bracket, the trimmed items between that bracket's commas. */
export function listsAfter(opening: RegExp, { text, outline }: Code): string[][] {
  const lists: string[][] = [];
  const [starts, marks] = [new RegExp(opening, `${opening.flags}g`), /[()[\]{},]/g];
  while (starts.test(outline)) {
    const items: string[] = [];
    let [depth, start] = [1, starts.lastIndex];
    marks.lastIndex = start;
    while (depth > 0) {
      const mark = marks.exec(outline);
      if (!mark) return lists;
      if (mark[0] !== ',') depth += '([{'.includes(mark[0]) ? 1 : -1;
      if (depth === 0 || (depth === 1 && mark[0] === ',')) {
        items.push(text.slice(start, mark.index).trim());
        start = marks.lastIndex;
      }
    }
    lists.push(items);
    starts.lastIndex = start;
  }
  return lists;
}

/** What follows `start` in each of the items that has it: `'1.2'` for `version: '1.2'`. */
export function valuesAfter(start: RegExp, items: string[]): string[] {
  return items.filter((item) => start.test(item)).map((item) => item.replace(start, '').trim());
}
