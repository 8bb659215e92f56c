import { InputError, type Position } from '../support/input-error';
import { checkCount } from '../support/syntax';
import { quote } from '../support/text';
import { positionOf, type Wording } from '../support/wording';
import { type InputName, INPUTS } from './inputs';

/** Undefined for an input that was left out. The runner also passes on `flavor`, which is not ours. */
export type Given = (name: InputName | 'flavor') => string | undefined;

export interface Reader {
  /** Trimmed, or the default. */
  text: (name: InputName) => string;
  /** As it was given. */
  raw: (name: InputName) => string;
  /** Throws. `value` is the part at fault, by default all of it. */
  refuse: (name: InputName, remedy: string, value?: string) => never;
  wording: Wording;
}

export function readerOf(given: Given, wording: Wording): Reader {
  const raw = (name: InputName): string => given(name) ?? INPUTS[name].default;
  const text = (name: InputName): string => raw(name).trim();
  const refuse = (name: InputName, remedy: string, value = text(name)): never => {
    const problem = value ? `${quote(value)} is not valid` : 'it is empty';
    throw new InputError(`${problem}`, remedy, positionOf(wording, name));
  };
  return { text, raw, refuse, wording };
}

/** As in `names`, a line may start with `- ` and end in a comment. */
export function listEntries(
  { raw, wording }: Reader,
  name: InputName,
  separator: RegExp,
): { text: string; position: Position }[] {
  const entries = raw(name)
    .split(/\r\n|\r|\n/)
    .flatMap((line, index) =>
      line
        .replace(/(^|\s)#.*/s, '')
        .replace(/^\s*- /, '')
        .split(separator)
        .map((entry) => ({ text: entry.trim(), position: positionOf(wording, name, index + 1) })),
    )
    .filter(({ text }) => text && text !== '-');
  checkCount(positionOf(wording, name), entries.length);
  return entries;
}
