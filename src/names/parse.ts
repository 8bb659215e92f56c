import { checkCount, isVariableName, isWholeNumber } from '../syntax';
import { messageOf, quote, unknownWord } from '../text';
import { type TargetName, TARGETS } from './targets';
import { type Options, parseTemplate, type Template } from './template';

/** One line of the `names` input. */
export interface NameLine {
  /** Names the line in a message. */
  where: string;
  variable: string;
  template: Template;
}

const SYNTAX = 'Write VARIABLE = target template, as in HOST = dns-label {ref}.';
/** Straight quotes, or the curly ones that a word processor makes of them. */
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|\u201c([^\u201d]*)\u201d|\u2018([^\u2019]*)\u2019)(?=\s|$)/;

export function parseNames(text: string): NameLine[] {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ line: line.trim(), where: `Input names, line ${index + 1}` }))
    .filter(({ line }) => line && !line.startsWith('#'));
  checkCount('names', lines.length);
  return lines.map(({ line, where }) => ({ where, ...locate(where, () => parseLine(line)) }));
}

/** Puts the line's number in front of any error. */
export function locate<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${where}: ${messageOf(error)}`, { cause: error });
  }
}

function parseLine(line: string): Omit<NameLine, 'where'> {
  const match = /^(?:-\s+)?([^\s=:]+)\s*[=:]\s*(\S*)\s*(.*)$/s.exec(line);
  const [, variable = '', targetName = '', rest = ''] = match ?? [];
  if (!targetName) throw new Error(`cannot read ${quote(line)}. ${SYNTAX}`);
  if (!isVariableName(variable)) {
    throw new Error(
      `${quote(variable)} cannot be a variable. Use letters, digits and "_", and no digit first.`,
    );
  }
  const target = targetName.toLowerCase();
  if (!Object.hasOwn(TARGETS, target)) {
    throw new Error(unknownWord('target', targetName, Object.keys(TARGETS)));
  }
  const [text, options] = splitTemplate(rest);
  return {
    variable: variable.toUpperCase(),
    template: parseTemplate(text, TARGETS[target as TargetName], parseOptions(options)),
  };
}

function splitTemplate(rest: string): [template: string, options: string] {
  const quoted = QUOTED.exec(rest);
  if (!quoted && /^["'\u201c\u2018]/.test(rest)) {
    throw new Error("the template's quotes do not pair up. Put one at each end, or none.");
  }
  // Without quotes it ends at the first white space outside braces.
  const bare = /^(?!#|(max|hash)\s*=)(?:\{[^{}]*\}|\S)+/i.exec(rest)?.[0] ?? '';
  const template = quoted ? quoted.slice(1).join('') : bare;
  if (!template) throw new Error(`no template follows the target. ${SYNTAX}`);
  return [template, rest.slice((quoted?.[0] ?? bare).length)];
}

function parseOptions(text: string): Options {
  const words = (text.split(/\s#/)[0] ?? '').replace(/\s+/g, ' ').replace(/ ?= ?/g, '=').split(' ');
  const options: Options = {};
  const seen = new Set<string>();
  for (const word of words.filter(Boolean)) {
    const [, key = '', value = ''] = /^([^=]*)=?(.*)/.exec(word.toLowerCase()) ?? [];
    if (seen.has(key)) throw new Error(`${key} is given twice. Keep one.`);
    seen.add(key);
    if (key === 'max' && isWholeNumber(value, 1)) options.max = Number(value);
    else if (key === 'hash' && value === 'always') options.alwaysHash = true;
    else if (key === 'max' || key === 'hash') {
      const remedy = key === 'max' ? 'a positive whole number, as in max=40' : 'hash=always';
      throw new Error(`${quote(word)} is not valid. Write ${remedy}.`);
    } else {
      const hint = word.includes('=') ? '' : ' A template with spaces needs quotes.';
      throw new Error(unknownWord('option', key, ['max', 'hash']) + hint);
    }
  }
  return options;
}
