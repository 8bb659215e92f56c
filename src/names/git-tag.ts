// The git tags that a template such as `api/v{next}-rc.{counter}` gives. Nothing is cleaned up or hashed.
import { InputError } from '../support/input-error';
import { escapeRegExp, quote } from '../support/text';
import { checkDateFormat, DEFAULT_DATE_FORMAT, formatDate, isDateIn } from '../transforms/date';
import { splitTag } from '../versions/tag-parts';
import type { TypedLine } from './syntax/line';
import type { TypedPlaceholder } from './syntax/template';
import type { Target } from './target';
import { standsAlone, withoutZeros } from './targets/equal-versions';
import { placeIn } from './template';

export const GIT_TAG: Target = {
  usedFor: 'The git tag of a release',
  max: 250,
  capitals: 'anywhere',
  punctuation: '-._/@+',
  version: { zero: '' },
  rules: [],
};

export interface TagValues {
  next: string;
  counter: string;
  /** The time in a format, for `{date}`. */
  date: (format: string) => string;
}

export interface TagPattern {
  /** One of its git tags. For a fixed version, the only one. */
  example: string;
  /** All before the version, such as `api/v`. */
  prefix: string;
  isFixed: boolean;
  has: (name: Part['name']) => boolean;
  tagWith: (values: TagValues) => string;
  /** Whether it gives this git tag for some version, counter and date. */
  fits: (tag: string) => boolean;
}

interface Part {
  name: 'next' | 'counter' | 'date';
  format: string;
}

/** No number of this time has a leading zero. */
const EXAMPLE: TagValues = {
  next: '1.2.3',
  counter: '1',
  date: (format) => formatDate(1_798_198_953_000, format),
};

export function tagPatternOf({ template, placeholders }: TypedLine): TagPattern {
  const parts = placeholders.map(readPart);
  const { ownText } = template;
  const join = (texts: string[], own = ownText): string =>
    own.map((text, index) => text + (texts[index] ?? '')).join('');
  const valueOf = ({ name, format }: Part, values: TagValues): string =>
    name === 'date' ? values.date(format) : values[name];
  const examples = parts.map((part) => valueOf(part, EXAMPLE));
  const example = join(examples);
  // `app{next}` is only a release with `component: app`, and `splitTag` does not know that.
  const version = splitTag(example)?.version;
  const prefix = version ? example.slice(0, -version.length) : ownText[0]!.replace(/\d+\.\d.*/, '');

  // As in `semver`, `26.07.0` becomes `26.7.0`.
  const ofVersion = { ...template, ownText: ownText.with(0, ownText[0]!.slice(prefix.length)) };
  const losesZeros = (index: number): boolean =>
    parts[index]!.name === 'date' && standsAlone(placeIn(ofVersion, index));
  const groups = parts.map(({ name }, index) => {
    if (name !== 'date') return name === 'next' ? '(\\d+(?:\\.\\d+){1,3})' : '(\\d+)';
    const least = losesZeros(index) ? '1,' : '';
    return `(${escapeRegExp(examples[index]!).replace(/\d+/g, ({ length }) => `\\d{${least}${length}}`)})`;
  });
  const shape = new RegExp(`^${join(groups, ownText.map(escapeRegExp))}$`);
  function isValue(text: string, index: number): boolean {
    const { name, format } = parts[index]!;
    if (name !== 'date') return true;
    const widths = examples[index]!.split('.').map(({ length }) => length);
    const whole = text.split('.').map((word, at) => word.padStart(widths[at]!, '0'));
    return isDateIn(format, whole.join('.')) && (!losesZeros(index) || withoutZeros(text) === text);
  }

  return {
    example,
    prefix,
    isFixed: parts.length === 0,
    has: (name) => parts.some((part) => part.name === name),
    tagWith: (values) =>
      join(
        parts
          .map((part) => valueOf(part, values))
          .map((text, index) => (losesZeros(index) ? withoutZeros(text) : text)),
      ),
    fits: (tag) => shape.exec(tag)?.slice(1).every(isValue) ?? false,
  };
}

function readPart({ typed, words, quoted }: TypedPlaceholder): Part {
  const [, word = '', argument] = /^(next|counter|date)\s*(?::(.*))?$/is.exec(words[0] ?? '') ?? [];
  if (!word || words.length > 1 || quoted !== undefined) {
    throw new InputError(
      `${quote(typed)} cannot be part of a release's git tag`,
      'Use only {next}, {counter} and {date}, with no fallback, as in v{next}. For other text, write it out or use an expression in ${{ }}.',
    );
  }
  const name = word.toLowerCase() as Part['name'];
  const format = argument?.trim() ?? DEFAULT_DATE_FORMAT;
  if (name === 'date') checkDateFormat(format);
  return { name, format };
}
