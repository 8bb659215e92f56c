// The lines of an input such as `names`, before they are parsed.
import { InputError, type Position } from '../support/input-error';
import { quote } from '../support/text';
import { positionOf, type Wording } from '../support/wording';
import type { InputName } from './inputs';

export interface InputLine extends Position {
  /** Trimmed. */
  text: string;
  /** The white space before it. In ` if=true`, that is all that is left of an empty expression. */
  indent: string;
}

/** Leaves out blank lines. */
export function typedLines<Input extends InputName>(
  input: Input,
  settings: Record<Input, string> & { wording: Wording },
): InputLine[] {
  return settings[input]
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({
      text: line.trim(),
      indent: /^\s*/.exec(line)![0],
      ...positionOf(settings.wording, input, index + 1),
    }))
    .filter(({ text }) => text);
}

/** For options that an editor or a person moved to a line of their own. */
export function wrappedLineError(line: InputLine): InputError {
  return new InputError(
    `${quote(line.text)} is on a line of its own, where it applies to nothing`,
    'Join it to the line above, with a space between them.',
    line,
  );
}
