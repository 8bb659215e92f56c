// What an error's correction changes in the text of its line.
import type { LineCorrection } from '../support/input-error';
import type { TextChange } from './yaml';

/** Undefined if the line lacks the word, since that comes from an expression. */
export function changeFor(line: string, correction: LineCorrection): TextChange | undefined {
  const code = line.split(/\s#/)[0]!.trimEnd();
  if ('addOption' in correction) {
    const end = code.length;
    return end > 0 ? { start: end, end, text: ` ${correction.addOption}` } : undefined;
  }
  const { typed, write } = correction;
  const word = [...code.matchAll(/[\w-]+/g)].findLast(([one]) => one === typed);
  return word && { start: word.index, end: word.index + typed.length, text: write };
}
