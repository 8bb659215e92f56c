// A line of `images` or `tags` that has only options. Either an expression before them is empty, as
// in `${{ inputs.tag }} if=true`, or they belong to the line above.
import { type InputLine, wrappedLineError } from '../settings/input-lines';
import { startsWithOption } from '../names/syntax/options';
import type { InputWarning } from '../support/input-error';
import { quote } from '../support/text';

/** A line that is just `optional`, with no space before it, is an image tag of that name. */
export function hasOnlyOptions(line: InputLine): boolean {
  const { spaces, text } = withoutDash(line);
  return startsWithOption(text) && (spaces !== '' || !/^optional(\s|$)/i.test(text));
}

/** Without this, `latest` above the line `if=default` would be pushed from every branch. */
export function refuseIfWrapped(line: InputLine): void {
  if (line.line > 1 && !line.indent && !line.text.startsWith('-')) throw wrappedLineError(line);
}

/** An empty expression leaves exactly one space. */
export function warningsIfIndented(line: InputLine): InputWarning[] {
  if (line.line === 1 || withoutDash(line).spaces === ' ') return [];
  const text = `${quote(line.text)} has no tag before it, so it is left out. If it belongs to the line above, join the two lines.`;
  return [{ position: line, text }];
}

function withoutDash({ indent, text }: InputLine): { spaces: string; text: string } {
  const [, spaces = indent, rest = text] = /^-\s(\s*)(.*)/s.exec(text) ?? [];
  return { spaces, text: rest };
}
