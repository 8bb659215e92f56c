// Finds the git tags that a line gives for some value of `{counter}`.
import { append } from '../support/maps';
import { memoizeEach, memoizeLast } from '../support/memoize';
import { compareNumbers, plainForm } from '../versions/compare';
import { type History, tagNamesOf } from './graph';
import { parseRelease } from '../versions/release';

/** How a line's name is compared with a git tag. */
export interface Comparison {
  /** Spelling does not matter: `1.3.0rc1` is `v1.3.0-rc.1`. */
  isVersion: boolean;
  /** Nor does the text after a `+`. */
  ignoresBuild: boolean;
  /** As in `{date}{counter}`, where the number is only a part of a row of digits. */
  mayTouchDigits: boolean;
}

export interface NumberedTag {
  tag: string;
  number: string;
}

/** No counter gets this far, and a stranger's git tag can be a long row of digits. */
const MAX_DIGITS = 20;

/** The highest first. `namesFor` gives the ways to write the line's name with a number. */
export function numberedTags(
  history: History,
  component: string,
  comparison: Comparison,
  namesFor: (number: string) => string[],
): NumberedTag[] {
  const { byKey, numbers } = indexOf(comparison)(history)(component);
  return numbers.flatMap((number) => {
    const keys = namesFor(number).flatMap((name) => {
      const rest = withoutComponent(name, component);
      // `build-api-3` is the component's too, though it does not start with its name.
      const whole = name.includes(component) ? [wholeKey(name, comparison)] : [];
      return [...keysOf(rest ?? name, comparison), ...whole];
    });
    return [...new Set(keys.flatMap((key) => byKey.get(key) ?? []))].map((tag) => ({
      tag,
      number,
    }));
  });
}

const indexOf = memoizeEach((comparison: Comparison) =>
  memoizeLast((history: History) =>
    memoizeLast((component: string) => {
      const byKey = new Map<string, string[]>();
      // `v26.7` is `26.7.0`, and `1.0rc` is `1.0rc0`.
      const numbers = new Set(['0']);
      for (const tag of tagNamesOf(history)) {
        const rest = withoutComponent(tag, component);
        const keys = rest === undefined ? [] : keysOf(rest, comparison);
        for (const key of [...keys, wholeKey(tag, comparison)]) append(byKey, key, tag);
        for (const number of numbersIn(tag, comparison)) numbers.add(number);
      }
      return { byKey, numbers: [...numbers].sort((a, b) => compareNumbers(b, a)) };
    }),
  ),
);

/** `v1.2.3` for `api/v1.2.3` or `apiv1.2.3`. Undefined if the name is not the component's. */
function withoutComponent(name: string, component: string): string | undefined {
  if (!component) return name;
  const rest = name.slice(component.length);
  if (name.startsWith(component) && /^[-_/@]/.test(rest)) return rest.slice(1);
  return parseRelease(name, component)?.component === component ? rest : undefined;
}

function keysOf(name: string, comparison: Comparison): string[] {
  const text = plainText(name, comparison);
  // Debian and RPM write `1.3.0-rc.1` as `1.3.0~rc.1`.
  const release = comparison.isVersion ? parseRelease(text.replaceAll('~', '-')) : undefined;
  if (!release || release.component) return [text];
  return [text, `version ${plainForm(release.version)}+${release.build.replace(/[\W_]/g, '.')}`];
}

function wholeKey(name: string, comparison: Comparison): string {
  return `whole ${plainText(name, comparison)}`;
}

function plainText(name: string, { ignoresBuild }: Comparison): string {
  const text = name.replace(/(?<=^|[-_/@])v(?=\d)/gi, '');
  return ignoresBuild ? text.replace(/\+.*/s, '') : text;
}

/** Outside a version, leading zeros are part of the name: `build-007` is followed by `build-008`. */
function numbersIn(tag: string, { isVersion, mayTouchDigits }: Comparison): string[] {
  const rows = (tag.match(/\d+/g) ?? []).filter(({ length }) => length <= MAX_DIGITS);
  const numbers = mayTouchDigits ? rows.flatMap(partsOf) : rows;
  return isVersion ? numbers.map((number) => number.replace(/^0+(?=.)/, '')) : numbers;
}

/** `1`, `12` and `2` for `12`. */
function partsOf(row: string): string[] {
  return [...row].flatMap((_, start) =>
    [...row.slice(start)].map((_, index) => row.slice(start, start + index + 1)),
  );
}
