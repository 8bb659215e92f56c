import { isVariableName } from '../syntax';
import { quote, unknownWord } from '../text';
import { type Frame, HASH_LENGTH, roomIn } from './assemble';
import { withOpening } from './fit';
import { environmentPlaceholder, type Placeholder, PLACEHOLDERS } from './placeholders';
import type { Target } from './targets';

export interface Gap {
  typed: string;
  /** The first that is not empty fills the gap. */
  choices: Placeholder[];
}

export interface Template extends Frame {
  gaps: Gap[];
  alwaysHash: boolean;
}

export interface Options {
  max?: number;
  alwaysHash?: boolean;
}

export function parseTemplate(text: string, target: Target, options: Options = {}): Template {
  const pieces = text.split(/(\{[^{}]*\})/);
  const literals = pieces.filter((_, index) => index % 2 === 0);
  literals.forEach((literal) => checkLiteral(literal, target));
  const template = {
    target,
    literals,
    gaps: pieces.filter((_, index) => index % 2 === 1).map(parseGap),
    max: Math.min(options.max ?? Infinity, target.max),
    alwaysHash: options.alwaysHash ?? false,
  };
  checkRoom(template);
  return template;
}

function parseGap(typed: string): Gap {
  const words = typed.slice(1, -1).split('|');
  return { typed, choices: words.map((word) => findPlaceholder(word.trim())) };
}

function findPlaceholder(word: string): Placeholder {
  const variable = /^env\.(.*)/i.exec(word)?.[1];
  if (variable && isVariableName(variable)) return environmentPlaceholder(variable);
  const placeholder = PLACEHOLDERS.get(word.toLowerCase());
  if (placeholder) return placeholder;
  throw new Error(unknownWord('placeholder', word, [...PLACEHOLDERS.keys(), 'env.NAME']));
}

function checkLiteral(literal: string, target: Target): void {
  if (/[{}]/.test(literal) || literal.endsWith('$')) {
    throw new Error(
      'a placeholder is not well formed. Write it as {ref}: one pair of braces, no "$".',
    );
  }
  if (!target.keepsCase && /[A-Z]/.test(literal)) {
    throw new Error(`the target allows no capitals. Write ${quote(literal)} in lower case.`);
  }
  const allowed = target.punctuation + (target.templateOnly ?? '');
  const forbidden = literal.match(/[^A-Za-z\d]/gu)?.find((mark) => !allowed.includes(mark));
  if (forbidden) {
    // A no-break space or a dash looks just like the character that was meant.
    const code = forbidden.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const shown = quote(forbidden) + (forbidden > '~' ? ` (U+${code})` : '');
    throw new Error(
      `the target does not allow ${shown}. Use only letters, digits and ${quote(allowed)} in the template.`,
    );
  }
}

/** Checked whatever today's values are, so that no later branch name can fail the step. */
function checkRoom(template: Template): void {
  const { gaps, alwaysHash, max, target } = template;
  if (alwaysHash && gaps.length === 0) {
    throw new Error('hash=always has nothing to hash. Add a placeholder, such as {ref}.');
  }
  const mayHash = alwaysHash || gaps.some(({ choices }) => choices.some(({ isShort }) => !isShort));
  const lacking =
    gaps.length + (mayHash ? HASH_LENGTH : 0) - roomIn(withOpening(template) ?? template);
  if (lacking <= 0) return;
  const needed = max + lacking;
  const hash = mayHash ? `, with ${HASH_LENGTH} for a hash,` : '';
  const remedy = needed <= target.max ? 'Shorten it or raise max.' : 'Shorten it.';
  throw new Error(
    `the template needs ${needed} characters${hash} and the limit is ${max}. ${remedy}`,
  );
}
