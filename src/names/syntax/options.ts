// Reads what follows the template in a line.
import { InputError, unknownWord } from '../../support/input-error';
import { isWholeNumber, readBoolean } from '../../support/syntax';
import { nearWords, quote } from '../../support/text';
import { isRefName } from '../../transforms/ref';
import type { Target } from '../target';

export interface Options {
  max?: number;
  hash?: 'always' | 'changed';
  isOptional?: boolean;
  strip?: string[];
  punctuation?: string;
  hyphens?: 'single';
  conditions?: string[];
}

interface Option {
  /** Undefined for a value that it does not take. */
  read: (value: string, target: Target) => Options | undefined;
  remedy: (target: Target) => string;
}

const OPTIONS = new Map<string, Option>(
  Object.entries({
    max: {
      read: (value) => (isWholeNumber(value, 1) ? { max: Number(value) } : undefined),
      remedy: () => 'a positive whole number, as in max=40',
    },
    hash: {
      read: (value) => {
        const hash = value.toLowerCase();
        return hash === 'always' || hash === 'changed' ? { hash } : undefined;
      },
      remedy: () => 'hash=changed or hash=always',
    },
    optional: {
      read: (value) => {
        const isOptional = readBoolean(value || 'true');
        return isOptional === undefined ? undefined : { isOptional };
      },
      remedy: () => 'optional, with no value',
    },
    strip: {
      read: (value) => {
        const strip = value.split(',').map(withoutStraightQuotes);
        const canStartRef = (start: string): boolean =>
          /^[^=]+$/.test(start) && isRefName(`${start}x`);
        return strip.every(canStartRef) ? { strip } : undefined;
      },
      remedy: () => 'the starts of branches, with no wildcard, as in strip=feature/,release/',
    },
    punctuation: {
      read: (value, { punctuation: allowed }) => {
        const punctuation = withoutStraightQuotes(value);
        if (punctuation.toLowerCase() === 'none') return { punctuation: '' };
        const isNarrower = [...punctuation].every((mark) => allowed.includes(mark));
        return punctuation && isNarrower ? { punctuation } : undefined;
      },
      remedy: ({ punctuation }) =>
        `punctuation=none${punctuation && `, or some of the target's marks ${quote(punctuation)}`}`,
    },
    hyphens: {
      read: (value) => (value.toLowerCase() === 'single' ? { hyphens: 'single' } : undefined),
      remedy: () => 'hyphens=single, or leave the option out',
    },
    if: {
      read: (text) => (text ? { conditions: [text] } : undefined),
      remedy: () =>
        'a condition, as in if=default. An expression in ${{ }} must give true or false',
    },
  } satisfies Record<string, Option>),
);

/** Curly quotes stay, since git allows them in a branch. */
function withoutStraightQuotes(text: string): string {
  return text.replace(/^["']|["']$/g, '');
}

export function startsWithOption(text: string): boolean {
  return /^((max|hash|strip|punctuation|hyphens|optional)\s*=|if\s*[=:]|optional(\s|$))/i.test(
    text,
  );
}

export function parseOptions(text: string, target: Target): Options {
  if (!text) return {};
  const words = text
    .replace(/\s+/g, ' ')
    .replace(/ if: ?/gi, ' if=')
    .replace(/(?<=[=,'"] ?(branch|tag|on|event)) ?: /gi, ':')
    .replace(/(?<=\w) ?= ?/g, '=')
    .replace(/, (?!optional( |$)|\w+=)/gi, ',')
    .split(' ')
    .filter(Boolean);
  const options: Options = {};
  const seen = new Set<string>();
  for (const word of words) {
    const [, typedKey = '', value = ''] = /^([^=]*)=?(.*)/.exec(word) ?? [];
    const key = typedKey.toLowerCase();
    if (seen.has(key) && key !== 'if') throw new InputError(`${key} is given twice`, 'Keep one.');
    seen.add(key);

    const option = OPTIONS.get(key);
    if (!option) {
      if (options.conditions && !nearWords(key, [...OPTIONS.keys()]).length) {
        throw new InputError(
          `${quote(word)} cannot follow if=`,
          'Write conditions with commas and no spaces for "or", as in if=default,branch:develop, a second if= for "and", or an expression inside ${{ }}.',
        );
      }
      const hint = word.includes('=') ? '' : ' A template with spaces needs quotes.';
      throw unknownWord('option', key, [...OPTIONS.keys()], hint);
    }
    const read = option.read(value, target);
    if (!read) {
      throw new InputError(`${quote(word)} is not valid`, `Write ${option.remedy(target)}.`);
    }
    if (read.conditions) read.conditions.unshift(...(options.conditions ?? []));
    Object.assign(options, read);
  }
  return options;
}
