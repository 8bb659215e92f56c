// Finds and changes the lines of a step's inputs.
import type { Correction, LineCorrection, Position } from '../../support/input-error';
import type { Edit } from '../finding';
import { inputsOf, type SlugStep } from '../workflow';
import { at, NOTHING } from '../yaml';

type Place = Pick<Position, 'input' | 'line'>;

export function setInputs({ node }: SlugStep, set: Record<string, string | string[]>): Edit {
  return { step: node, section: 'with', set };
}

export function addToken(step: SlugStep): Edit[] {
  return inputsOf(step).has('token') ? [] : [setInputs(step, { token: '${{ github.token }}' })];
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

export function correct(step: SlugStep, place: Place, correction: Correction): Edit[] {
  return 'addInput' in correction ? addToken(step) : correctLine(step, place, correction);
}

/** Empty if the line is not in the workflow as such, since it comes from an expression. */
export function correctLine(step: SlugStep, place: Place, correction: LineCorrection): Edit[] {
  const typed = 'typed' in correction && correction.typed;
  const line = linesOf(step, place.input)[place.line - 1] ?? '';
  const words = [...line.split(/\s#/)[0]!.matchAll(typed ? /[\w-]+/g : /\S(?=\s*$)/g)];
  return words
    .filter(([word]) => !typed || word === typed)
    .slice(-1)
    .map(({ 0: word, index }) => {
      const start = startOf(step, place) + index;
      return inputsOf(step)
        .get(place.input)!
        .replace(
          start,
          start + word.length,
          'typed' in correction ? correction.write : `${word} ${correction.addOption}`,
        );
    });
}
