// Which release a commit's message triggers, by the rules of `version-rules` and the built-in ones.
import { BUMPS } from '../versions/next';
import type { CommitMessage } from './parse';

/** The lowest first. */
export const LEVELS = ['none', ...BUMPS] as const;
export type Level = (typeof LEVELS)[number];

/** One word of a line such as `minor = feat, #minor`. */
export interface Rule {
  level: Level;
  /** In lower case: a type, `!`, `*` or a marker. */
  word: string;
  /** From `if=0.x`. */
  isOnlyBeforeOne: boolean;
}

export function isMarker(word: string): boolean {
  return /^[#+[]/.test(word);
}

export function isHigher(a: Level, b: Level): boolean {
  return LEVELS.indexOf(a) > LEVELS.indexOf(b);
}

/** All of a URL that could hold a marker, as in `https://example.com/#major`. */
const URL_END = /(?::\/\/|\bwww\.)[^\s<>"]*/g;

/** For a project whose version starts with `major`. For each word, the first rule that holds decides. */
export function levelReader(rules: Rule[], major: string): (message: CommitMessage) => Level {
  const holding = rules.filter(({ isOnlyBeforeOne }) => !isOnlyBeforeOne || Number(major) === 0);
  const levels = new Map(holding.toReversed().map(({ word, level }) => [word, level]));
  const markers = [...levels.keys()].filter(isMarker);
  return ({ text, type, isBreaking }) => {
    const lowerCase = markers.length > 0 ? text.toLowerCase() : '';
    const outsideUrls = lowerCase.replace(URL_END, ' ');
    // A marker that has a space, such as `[skip release]`, is never inside a URL.
    const marked = markers.filter((marker) =>
      hasMarker(marker.includes(' ') ? lowerCase : outsideUrls, marker),
    );
    if (marked.some((marker) => levels.get(marker) === 'none')) return 'none';
    const words = [type, ...(isBreaking ? ['!'] : []), ...marked];
    const named = words.flatMap((word) => levels.get(word) ?? []);
    return LEVELS.findLast((level) => named.includes(level)) ?? levels.get('*') ?? 'none';
  };
}

/** `#patch` is not in `#patches`, `#patch-notes` or `page#patch`. A bracket needs no space beside it. */
function hasMarker(text: string, marker: string): boolean {
  for (let start = text.indexOf(marker); start >= 0; start = text.indexOf(marker, start + 1)) {
    const end = start + marker.length;
    const startsWord = marker.startsWith('[') || !/[\p{L}\p{N}_]/u.test(text.charAt(start - 1));
    const endsWord = marker.endsWith(']') || !/^-?[\p{L}\p{N}_]/u.test(text.slice(end, end + 2));
    if (startsWord && endsWord) return true;
  }
  return false;
}
