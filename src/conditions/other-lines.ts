// Whether a line could give a certain name in another run: `v{major}` could give `v2`.
// The name is split into values that might have made it, and a name is then made from those to be sure.
import type { Facts } from '../facts/facts';
import type { Line } from '../lines/line';
import type { Placeholder, ValueShape } from '../lines/placeholders';
import { tryFit } from '../names/fit';
import { withZeroVersion } from '../names/template';
import { is, type Value } from '../names/value';
import { DEFAULT_SHORT_LENGTH } from '../transforms/short';
import { BUMPS } from '../versions/next';
import { CHANNELS, parseRelease } from '../versions/release';

/** The values that a target might spell as this text. `own` is the value in this run. */
type Guess = (text: string, own: Value, shaLength: number) => Value[];

const GUESSES: Record<ValueShape, Guess> = {
  fixed: (_, own) => [own],
  number: (text, own) => (/^\d+$/.test(text) ? [{ ...own, text }] : []),
  pullRequest: (text) => {
    const number = /^pr[\W_]?(\d+)$/i.exec(text)?.[1];
    return number ? [{ text: `pr-${number}`, kind: 'pullRequest' }] : [];
  },
  commit: (text, own, shaLength) => {
    const isCommit = [Math.min(shaLength, 40), Math.min(shaLength, 64)].includes(text.length);
    return isCommit && /^[\da-f]+$/.test(text) ? [{ ...own, text }] : [];
  },
  /** Any digits, in the places where today's date has its own. */
  date: (text, own) => {
    const digits = text.match(/\d/g) ?? [];
    if (digits.length !== own.text.match(/\d/g)?.length) return [];
    return [{ ...own, text: own.text.replace(/\d/g, () => digits.shift()!) }];
  },
  /** Without dots, `1-2-3` may be `1.2.3` or `1.2-3`, and `123` may be `12.3`. */
  release: (text, own) => {
    const [, first, rest = ''] = /^(\d+)[\W_]?(\d.*)/.exec(text) ?? [];
    const ends = first ? [rest, rest.replace(/[\W_]/g, '.'), rest.replace(/[\W_]/, '.')] : [];
    const fewestNumbers = own.kind === 'version' ? 3 : 2;
    return ends
      .map((end) => ({ ...own, text: `${first}.${end}` }))
      .filter(({ text }) => (parseRelease(`v${text}`)?.numbers.length ?? 0) >= fewestNumbers);
  },
  component: (text, own) => [{ ...own, text }],
  channel: (_, own) => CHANNELS.map((text) => ({ ...own, text })),
  bump: (_, own) => BUMPS.map((text) => ({ ...own, text })),
};

/** `{major}{minor}{patch}` can read a row of digits in a million ways, and the first will do. */
const MAX_READINGS = 200;

/** `buildNumbers` are those in the name. No release is taken to have one in its prerelease part. */
export function canGive(line: Line, name: string, facts: Facts, buildNumbers: string[]): boolean {
  const { template, slots } = line;
  // `{component}` alone can give any name, and every branch would get a hash.
  const isAnyText = slots.length === 1 && !template.ownText.join('');
  const guess = (index: number, text: string): Value[] =>
    slots[index]!.filter(({ shape }) => shape && !(isAnyText && shape === 'component')).flatMap(
      (placeholder) =>
        guessesFor(placeholder, text, facts).filter((value) => !isBuild(value, buildNumbers)),
    );
  // A service that ignores case takes `Production` for `production`.
  const fold = (text: string): string =>
    template.target.capitals === 'anywhere' ? text : text.toLowerCase();
  return [template, withZeroVersion(template) ?? []]
    .flat()
    .flatMap(({ ownText }) => readings(fold(name), ownText.map(fold), guess))
    .some((values) => fold(tryFit(template, values)) === fold(name));
}

function isBuild(value: Value, buildNumbers: string[]): boolean {
  const release = is(value, 'releaseOrVersion') ? parseRelease(`v${value.text}`) : undefined;
  return buildNumbers.some((number) => release?.prerelease.includes(number));
}

/** Fitting may have put `x-` before a value, and a hash behind it. */
function guessesFor({ shape, value, length }: Placeholder, text: string, facts: Facts): Value[] {
  const texts = [text, text.replace(/[\W_]?[\da-f]{8}$/, '')].flatMap((one) => [
    one,
    one.replace(/^x[\W_]?/, ''),
  ]);
  const own = value(facts);
  const shaLength = length ?? facts.settings.shortLength ?? DEFAULT_SHORT_LENGTH;
  return [...new Set(texts)].flatMap((one) => GUESSES[shape!](one, own, shaLength));
}

/** Each way to read the name as this text with guessed values in between. */
function readings(
  name: string,
  [first = '', ...following]: string[],
  guess: (index: number, text: string) => Value[],
): Value[][] {
  if (!name.startsWith(first)) return [];
  // By where in the name they end, and then by their values.
  let found = new Map([[first.length, new Map<string, Value[]>([['', []]])]]);
  following.forEach((text, index) => {
    const longer: typeof found = new Map();
    const isLast = index === following.length - 1;
    for (const [start, earlier] of found) {
      for (let end = isLast ? name.length - text.length : start + 1; end <= name.length; end++) {
        if (end <= start || !name.startsWith(text, end)) continue;
        for (const value of guess(index, name.slice(start, end))) {
          const all = longer.get(end + text.length) ?? new Map<string, Value[]>();
          longer.set(end + text.length, all);
          for (const [key, values] of earlier) {
            if (all.size >= MAX_READINGS) break;
            all.set(`${key}\0${value.kind}:${value.text}`, [...values, value]);
          }
        }
      }
    }
    found = longer;
  });
  return [...(found.get(name.length)?.values() ?? [])];
}
