// The version in a file, the one that follows it, and whether a tag has it.
import { releaseFrom } from './release';
import { splitTag } from './tag-parts';

export interface FileVersion {
  /** As written, without a `v`. */
  current: string;
  /** `1.2.4` after `1.2.3`, and `1.2.3` after `1.2.3-rc.1`. */
  next: string;
}

/** The longest that npm takes. */
const MAX_LENGTH = 256;

/** Undefined if the text is no version. */
export function readFileVersion(text: string): FileVersion | undefined {
  const parts = text.length <= MAX_LENGTH ? splitTag(text) : undefined;
  if (!parts || parts.component) return undefined;
  const { numbers, isStable } = releaseFrom(parts);
  const last = numbers.at(-1)!;
  // `26.06` is followed by `26.07`.
  const raised = String(BigInt(last) + BigInt(1)).padStart(last.length, '0');
  return {
    current: parts.version,
    next: (isStable ? numbers.with(-1, raised) : numbers).join('.'),
  };
}

/** `1.2.3-rc.1` equals `1.2.3rc1`, `1.2` equals `1.2.0`, and build metadata does not count. */
export function isSameVersion(a: string, b: string): boolean {
  return plainForm(a) === plainForm(b);
}

/** Python's short words, and Java's for "no prerelease". */
const SYNONYMS = new Map(
  Object.entries({ a: 'alpha', b: 'beta', c: 'rc', final: '', release: '', ga: '' }),
);

function plainForm(version: string): string {
  const { numbers = [], prerelease = '' } = splitTag(`v${version}`) ?? {};
  const words = prerelease.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  return [...[...numbers, '0', '0'].slice(0, 4), ...words]
    .map((word) => SYNONYMS.get(word) ?? word.replace(/^0+(?=.)/, ''))
    .filter(Boolean)
    .join(' ');
}
