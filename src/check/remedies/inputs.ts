// Finds and changes the lines of a step's inputs.
import type { InputError, LineCorrection, Position } from '../../support/input-error';
import { listInWords, quote } from '../../support/text';
import type { Edit, Remedy } from '../finding';
import { changeFor } from '../step-plan';
import { inputsOf, type SlugStep } from '../workflow';
import { at, NOTHING } from '../yaml';

type Place = Pick<Position, 'input' | 'line'>;

export function setInputs({ node }: SlugStep, set: Record<string, string | string[]>): Edit {
  return { step: node, section: 'with', set };
}

/** Keeps the lines that the input has. */
export function addLines(step: SlugStep, input: string, add: string[]): Edit {
  return { step: step.node, input, from: inputsOf(step).get(input) ?? NOTHING, add };
}

export const TOKEN = { token: '${{ github.token }}' };

export function addToken(step: SlugStep): Edit[] {
  return inputsOf(step).has('token') ? [] : [setInputs(step, TOKEN)];
}

export function linesOf(step: SlugStep, input: string): string[] {
  return (inputsOf(step).get(input) ?? NOTHING).text.split('\n');
}

function startOf(step: SlugStep, { input, line }: Place): number {
  return linesOf(step, input)
    .slice(0, line - 1)
    .reduce((sum, text) => sum + text.length + 1, 0);
}

export function lineInWorkflow(step: SlugStep, place: Place): number {
  const node = inputsOf(step).get(place.input);
  return node && place.line > 0
    ? node.lineAt(startOf(step, place))
    : (node ?? at(step.node, 'uses')).line;
}

export function remedyForError(step: SlugStep, error: InputError): Remedy {
  const { remedy, block, correction } = error;
  if (block.length > 0) {
    // These lines are right for one value of the expression, so they are not for pasting.
    const lines = block.filter((line) => line.startsWith(' ')).map((line) => quote(line.trim()));
    return {
      remedy: `An expression gives the line, so change what it gives. In this run, the lines would be ${listInWords(lines)}.`,
    };
  }
  if (!correction) return { remedy };
  const edits = 'addInput' in correction ? addToken(step) : correctLine(step, error, correction);
  return { remedy, edits };
}

/** Empty if the line is not in the workflow as such, since it comes from an expression. */
export function correctLine(step: SlugStep, place: Place, correction: LineCorrection): Edit[] {
  const change = changeFor(linesOf(step, place.input)[place.line - 1] ?? '', correction);
  if (!change) return [];
  const start = startOf(step, place);
  const input = inputsOf(step).get(place.input)!;
  return [input.replace(start + change.start, start + change.end, change.text)];
}
