// The ways to write a value in a target's characters.
import type { Target } from './target';
import type { Draft } from './value';

/** Stands where a target needs a letter and the value has none to give. */
export const FILLER = 'x';

type Marks = Pick<Draft, 'punctuation' | 'extraMarks'>;
type Rewrite = (ascii: string, marks: Marks, target: Target) => string;

/** From the mildest change to the strongest. */
export const REWRITES: readonly Rewrite[] = [
  allowedMarks,
  singleMarks,
  onlyJoinersAfterStart,
  onlyJoiners,
  letterFirst,
];

/** Empty for a target without punctuation. */
export function joinerOf({ punctuation }: Pick<Marks, 'punctuation'>): string {
  return punctuation.charAt(0);
}

export function joinWords(marks: Marks, ...words: string[]): string {
  return words.filter(Boolean).join(joinerOf(marks));
}

/** Only a run of punctuation that holds a forbidden character changes. */
function allowedMarks(ascii: string, marks: Marks): string {
  const allowed = marks.punctuation + marks.extraMarks;
  return replaceRuns(ascii, marks, (run) => [...run].every((mark) => allowed.includes(mark)));
}

function singleMarks(ascii: string, marks: Marks): string {
  return replaceRuns(allowedMarks(ascii, marks), marks, (run, atEnd) => run.length === 1 && !atEnd);
}

function onlyJoinersAfterStart(ascii: string, marks: Marks, target: Target): string {
  const text = singleMarks(ascii, marks);
  const keptStart = target.keptStart?.exec(text)?.[0] ?? '';
  const rest = onlyJoiners(text.slice(keptStart.length), marks);
  return keptStart.endsWith('/') ? keptStart + rest : joinWords(marks, keptStart, rest);
}

function onlyJoiners(ascii: string, { punctuation }: Marks): string {
  return replaceRuns(ascii, { punctuation, extraMarks: '' }, () => false);
}

function letterFirst(ascii: string, marks: Marks): string {
  const text = onlyJoiners(ascii, marks);
  if (joinerOf(marks) !== '.') return joinWords(marks, FILLER, text);
  // Between dots, each word of a version is checked alone, and `007` is no valid number.
  const marked = text.replace(/(?<=^|\.)(?=0\d)/g, FILLER);
  return marked === text ? FILLER + text : marked;
}

/** A run of punctuation that is not kept becomes one mark, or none at either end. */
function replaceRuns(
  text: string,
  marks: Marks,
  keep: (run: string, atEnd: boolean) => boolean,
): string {
  return text.replace(/[^A-Za-z\d]+/g, (run, index: number) => {
    const atEnd = index === 0 || index + run.length === text.length;
    if (keep(run, atEnd)) return run;
    if (atEnd) return '';
    return [...marks.extraMarks].find((mark) => run.includes(mark)) ?? joinerOf(marks);
  });
}
