// A step that was moved here from docker/metadata-action. Once its image tags are at stake, it gets
// one finding with all the changes: after a part of them, nothing would show the move any more.
import { SLUG_ACTION } from '../actions';
import type { CheckedStep } from '../checked';
import type { Finding } from '../finding';
import { lineInWorkflow } from '../remedies/inputs';
import { inputsOf } from '../workflow';
import { inputInTheirSyntax, translation } from './inputs';
import { theirNames } from './names';

export interface Move {
  findings: Finding[];
  /** The inputs that the remedy replaces. Their other faults do not matter. */
  replaces: string[];
}

export function movedStep(checked: CheckedStep): Move {
  const { step } = checked;
  const names = theirNames(checked);
  const input = inputInTheirSyntax(step);
  const hasDefaultTags = inputsOf(step).has('images') && !inputsOf(step).get('tags')?.text.trim();
  if (step.action !== SLUG_ACTION || !(input || (hasDefaultTags && names.length > 0))) {
    return { findings: names, replaces: [] };
  }
  const { remedy, edits, further } = translation(checked);
  const finding = {
    line: lineInWorkflow(step, { input: input ?? 'images', line: 0 }),
    problem: input
      ? "The action refuses docker/metadata-action's syntax."
      : 'The step comes from docker/metadata-action, whose default image tags are not ours: v1.2.3 would become 1.2.3.',
    remedy: [remedy, ...wordsFor(names)].join(' '),
    edits: [...edits, ...names.flatMap(({ edits = [] }) => edits)],
  };
  return {
    findings: [finding, ...further.map((one) => ({ ...one, line: finding.line }))],
    replaces: ['images', 'tags'],
  };
}

function wordsFor(names: Finding[]): string[] {
  const byHand = names.filter(({ edits }) => !edits);
  return [
    ...(byHand.length < names.length
      ? ["The other changes put our names in place of that action's outputs and variables."]
      : []),
    ...byHand.map(({ line, problem, remedy }) => `Line ${line}: ${problem} ${remedy}`),
  ];
}
