// Compares versions, however they are spelled.
import type { Release } from './release';
import { splitTag } from './tag-parts';

/** By their numbers, then by a post-release's. Positive if `a` is the higher. `1.2` equals `1.2.0`. */
export function compareReleases(a: Release, b: Release): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const order = compareNumbers(a.numbers[index] ?? '0', b.numbers[index] ?? '0');
    if (order !== 0) return order;
  }
  return a.post && b.post ? compareNumbers(a.post, b.post) : a.post.length - b.post.length;
}

/** As `compareReleases`, and then as SemVer orders prereleases, except that `rc10` is above `rc9`. */
export function compareWithPrereleases(a: Release, b: Release): number {
  const order = compareReleases(a, b) || Number(a.isStable) - Number(b.isStable);
  if (order !== 0) return order;
  const [left, right] = [prereleaseWords(a), prereleaseWords(b)];
  for (const [index, word] of left.entries()) {
    const other = right[index];
    if (other !== undefined && word !== other) return compareWords(word, other);
  }
  return left.length - right.length;
}

/** In Python's spelling, `1.0.dev1` is below `1.0a1`. */
function prereleaseWords({ version, prerelease }: Release): string[] {
  const words = wordsOf(prerelease);
  return words[0] === 'dev' && !version.includes('-') ? ['0', ...words] : words;
}

function compareWords(a: string, b: string): number {
  if (/^\d/.test(a) && /^\d/.test(b)) return compareNumbers(a, b);
  return a < b ? -1 : 1;
}

export function compareNumbers(a: string, b: string): number {
  // A double holds 15 digits exactly, and is much the quicker.
  const isShort = a.length <= 15 && b.length <= 15;
  return isShort ? Number(a) - Number(b) : Number(BigInt(a) - BigInt(b));
}

/** `1.2.3-rc.1` equals `1.2.3rc1`, `1.2` equals `1.2.0`, and build metadata does not count. */
export function isSameVersion(a: string, b: string): boolean {
  return plainForm(a) === plainForm(b);
}

/** PEP 440's other spellings, and Java's words for "no prerelease". */
const SYNONYMS = new Map(
  Object.entries({
    ...{ a: 'alpha', b: 'beta', c: 'rc', pre: 'rc', preview: 'rc', r: 'post', rev: 'post' },
    ...{ final: '', release: '', ga: '' },
  }),
);

/** The same text for all the spellings of a version. */
export function plainForm(version: string): string {
  const { numbers = [], prerelease = '' } = splitTag(`v${version}`) ?? {};
  const words = wordsOf([...[...numbers, '0', '0'].slice(0, 4), prerelease].join('.'));
  // To PEP 440, `alpha` is `alpha0`.
  return words.join(' ').replace(/\b(alpha|beta|rc|post|dev) 0\b(?! \d)/g, '$1');
}

function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  return words.map((word) => SYNONYMS.get(word) ?? word.replace(/^0+(?=.)/, '')).filter(Boolean);
}
