// Reads `VARIABLE = target template options`.
import { InputError } from '../../support/input-error';
import { isVariableName } from '../../support/syntax';
import { quote } from '../../support/text';
import type { Target } from '../target';
import type { Template } from '../template';
import { parseOptions, startsWithOption } from './options';
import { findTarget } from './target';
import { splitTemplate, type TypedPlaceholder } from './template';

export interface TypedLine {
  template: Template;
  placeholders: TypedPlaceholder[];
  strip: string[];
  isOptional: boolean;
  /** The text after each `if=`, which conditions/read.ts parses. Undefined without an `if=`. */
  conditions?: string[];
}

const SYNTAX = 'Write VARIABLE = target template, as in HOST = dns-label {ref}.';
/** Straight quotes, or the curly ones that a word processor makes of them. */
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|\u201c([^\u201d]*)\u201d|\u2018([^\u2019]*)\u2019)(?=\s|$)/;
/** Without quotes a template ends at the first white space outside braces. */
const BARE = /^(?!#|(max|hash)\s*=)(?:\{[^{}]*\}|\S)+/i;

/** It acts as one placeholder that is always empty. */
const EMPTY_TEMPLATE = { ownText: ['', ''], placeholders: [{ typed: '', words: [], quoted: '' }] };

/** The variable, in upper case, and all that follows its `=`. */
export function splitLine(line: string): [variable: string, rest: string] {
  const [, variable = '', rest = ''] = /^(?:-\s+)?([^\s=:]+)\s*[=:]\s*(.*)$/s.exec(line) ?? [];
  if (!rest) throw new InputError(`cannot read ${quote(line)}`, SYNTAX);
  if (isVariableName(variable)) return [variable.toUpperCase(), rest];
  throw new InputError(
    `${quote(variable)} cannot be a variable`,
    'Use letters, digits and "_", and no digit first.',
  );
}

/** Reads `target template options`. */
export function parseLine(line: string): TypedLine {
  const [, targetName = '', gap = '', rest = ''] = /^(\S*)(\s*)(.*)$/s.exec(line) ?? [];
  return parseTemplate(findTarget(targetName), rest, gap);
}

/** Reads `template options`. `gap` is the white space before it. */
export function parseTemplate(target: Target, rest: string, gap = ''): TypedLine {
  // With an empty input, `docker-tag ${{ inputs.x }} optional` has two spaces and no template.
  const [text, after] =
    gap.length > 1 && startsWithOption(rest) ? ['', ` ${rest}`] : takeTemplate(rest);
  const options = parseOptions(after.split(/\s#/)[0] ?? '', target);
  const {
    max = Infinity,
    hash,
    punctuation,
    hyphens,
    strip = [],
    isOptional = false,
    conditions,
  } = options;
  if (!text && !isOptional) {
    throw new InputError(
      'no template follows the target',
      `${SYNTAX} If an expression may be empty, add the option "optional".`,
    );
  }
  const { ownText, placeholders } = text ? splitTemplate(text, target) : EMPTY_TEMPLATE;
  const template = { target, ownText, max: Math.min(max, target.max), hash, punctuation, hyphens };
  return { template, placeholders, strip, isOptional, conditions };
}

function takeTemplate(rest: string): [template: string, after: string] {
  const quoted = QUOTED.exec(rest);
  if (!quoted && /^["'\u201c\u2018]/.test(rest)) {
    throw new InputError('the template has an unmatched quote', 'Put one at each end, or none.');
  }
  const typed = (quoted ?? BARE.exec(rest))?.[0] ?? '';
  const template = quoted ? typed.slice(1, -1) : typed;
  return [template, typed ? rest.slice(typed.length) : ` ${rest}`];
}
