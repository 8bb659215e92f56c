import { closest, distance } from 'fastest-levenshtein';

/**
 * One line that neither a terminal nor the runner acts on. The runner reads `##[x]` anywhere in a
 * line as a command, and `::x::` only at the start, where callers always put words of their own.
 */
export function printable(text: string): string {
  return text
    .replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g, escapeCharacter)
    .replaceAll('##[', '##\\[');
}

function escapeCharacter(character: string): string {
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return named[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** Somebody's text, for a message. */
export function quote(text: string): string {
  return `"${truncate(text, 100)}"`;
}

/** As in `a, b and c`. A list of more than `max` items ends like `a, b and 7 more`. */
export function listInWords(items: string[], max = Infinity): string {
  const shown =
    items.length > max ? [...items.slice(0, max - 1), `${items.length - max + 1} more`] : items;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}

/** As in `1 branch` and `2 branches`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** For text that the docs show too: Markdown's backticks mean nothing in a message. */
export function withoutMarkup(text: string): string {
  return text.replaceAll('`', '');
}

/** As in `U+00A0`. */
export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The known word that the typed one is a typo of, or else the known words that contain it. */
export function nearWords(word: string, known: readonly string[]): string[] {
  const typed = plain(word.slice(0, 100));
  const nearest = closest(typed, known.map(plain));
  const typos = distance(typed, nearest);
  // One typo in three letters, or two letters swapped. `dev` is not near `ref`.
  const isMisspelt =
    typos <= typed.length / 3 || (typos === 2 && sorted(typed) === sorted(nearest));
  const isPartOf = (whole: string): boolean =>
    typed.length > 2 &&
    whole.includes(typed) &&
    (3 * typed.length >= whole.length || whole.split(/[-_]/).includes(typed));
  return known.filter((one) => (isMisspelt ? plain(one) === nearest : isPartOf(plain(one))));
}

function plain(word: string): string {
  return word.toLowerCase().replace(/^-+/, '');
}

function sorted(word: string): string {
  return [...word].sort().join('');
}

/** ` Did you mean "x"?` if one of the known words is near, else nothing. */
export function nearMiss(word: string, known: readonly string[]): string {
  const [near] = nearWords(word, known);
  return near ? ` Did you mean "${near}"?` : '';
}

/** Reports a problem that does not stop the run. */
export type Warn = (message: string) => void;

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
