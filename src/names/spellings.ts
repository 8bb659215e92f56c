import type { Target } from './targets';

/** Stands where a target needs a letter and the value has none to give. */
export const FILLER = 'x';

export function joinWords(target: Target, ...words: string[]): string {
  return words.filter(Boolean).join(target.punctuation[0]);
}

/** `structure` is punctuation that this one value may keep besides the target's own. */
type Spelling = (text: string, target: Target, structure: string) => string;

/** The ways to write an ASCII value, from the mildest change to the strongest. */
export const SPELLINGS: readonly Spelling[] = [asTyped, tidy, plainAfterHead, plain, afterLetter];

/** Only a run of punctuation that holds a forbidden character changes. */
function asTyped(text: string, target: Target, structure: string): string {
  const allowed = target.punctuation + structure;
  return replaceRuns(text, target, structure, (run) => [...run].every((c) => allowed.includes(c)));
}

/** Only single punctuation marks between words stay. */
function tidy(text: string, target: Target, structure: string): string {
  const typed = asTyped(text, target, structure);
  return replaceRuns(typed, target, structure, (run, atEnd) => run.length === 1 && !atEnd);
}

function plainAfterHead(text: string, target: Target, structure: string): string {
  const tidied = tidy(text, target, structure);
  const head = target.head?.exec(tidied)?.[0] ?? '';
  const rest = plain(tidied.slice(head.length), target);
  return head.endsWith('/') ? head + rest : joinWords(target, head, rest);
}

function plain(text: string, target: Target): string {
  return replaceRuns(text, target, '', () => false);
}

function afterLetter(text: string, target: Target): string {
  return joinWords(target, FILLER, plain(text, target));
}

/** A run of punctuation that is not kept becomes one joining character, or none at either end. */
function replaceRuns(
  text: string,
  target: Target,
  structure: string,
  keep: (run: string, atEnd: boolean) => boolean,
): string {
  return text.replace(/[^A-Za-z\d]+/g, (run, index: number) => {
    const atEnd = index === 0 || index + run.length === text.length;
    if (keep(run, atEnd)) return run;
    if (atEnd) return '';
    return [...structure].find((mark) => run.includes(mark)) ?? target.punctuation.charAt(0);
  });
}
