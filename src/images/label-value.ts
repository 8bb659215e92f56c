// The value of a line of `labels`. It is text, unless it is one placeholder and nothing else.
import { checkVersionIsGiven, type Line, readLine } from '../lines/line';
import type { Settings } from '../settings/settings';
import { attempt } from '../support/attempt';
import { asInputError, type InputWarning, type Position } from '../support/input-error';
import { truncate } from '../support/text';

export interface LabelValue {
  text: string;
  /** In place of the text: a line that has only the placeholder. */
  line?: Line;
  warning?: InputWarning;
}

/** A label may hold a stranger's text, such as a pull request's title, so no value is an error. */
export function readLabelValue(text: string, position: Position, settings: Settings): LabelValue {
  const line = (text.match(/\{[^{}]*\}/g) ?? [])
    .map((typed) => lineOf(typed, position))
    .find(Boolean);
  if (!line) return { text };
  const { typed } = line.placeholders[0]!;
  const warning = (words: string): InputWarning => ({ position, text: words });

  const variable = line.slots[0]!.find(({ reads }) => reads)?.reads;
  if (line.count) {
    const remedy =
      'It counts within a line of names or tags, so take its value from an earlier step.';
    return { text, warning: warning(`${truncate(typed, 100)} stays text. ${remedy}`) };
  }
  if (variable || typed !== text) {
    const remedy = variable
      ? `A label never reads a variable, so write \${{ env.${truncate(variable, 100)} }}.`
      : 'For its value, make it the whole value of the label.';
    return { text, warning: warning(`${truncate(typed, 100)} stays text. ${remedy}`) };
  }
  try {
    checkVersionIsGiven(line, settings);
    return { text, line };
  } catch (error) {
    const { problem, remedy } = asInputError(error);
    return { text: '', warning: warning(`the label is left out, because ${problem}. ${remedy}`) };
  }
}

/** Undefined for other text in braces, such as JSON. */
function lineOf(typed: string, position: Position): Line | undefined {
  const line = attempt(() => readLine(`docker-tag ${typed}`, position));
  return line?.placeholders[0]?.words.length ? line : undefined;
}
