// Says what a switch from github-slug-action to this action would change.
import { quote, withoutMarkup } from '../../support/text';
import { INPUTS_OF_V5 } from '../actions';
import type { CheckedStep } from '../checked';
import type { Finding } from '../finding';
import { switchEdits } from '../remedies/switch';
import { startsScriptFile } from '../scripts';
import { lineOf } from '../uses';
import { inputsOf } from '../workflow';
import { at } from '../yaml';
import { changesOf } from './changes';
import { DIFFERENCES } from './differences';

export function adviceOnSwitch(checked: CheckedStep): Finding[] {
  const { step } = checked;
  if (!step.action.differences) return [];
  const isLengthKept = inputsOf(step).get('short-length')?.text === '8';
  const onInputs = [...inputsOf(step)]
    .filter(([name]) => INPUTS_OF_V5.includes(name) && !step.action.inputs.includes(name))
    .filter(([name]) => name !== 'short-length' || !isLengthKept)
    .map(([name, { line }]) => ({
      line,
      problem: `This version of github-slug-action ignores ${name}, and slug-action does not.`,
      remedy: 'To keep the values, leave it out.',
    }));
  const onValues = changesOf(checked).flatMap(({ uses: [use], examples }) =>
    examples
      .filter(([name]) => name !== 'eightCharacters' || !isLengthKept)
      .map(([name, texts]) => ({
        line: lineOf(use!),
        problem: withoutMarkup(
          `A switch to slug-action would change ${use!.name}. In the pinned version, ${DIFFERENCES[name].description.replace(/./, (first) => first.toLowerCase())}`,
        ),
        // The commits are made up, so a short SHA has no real example.
        examples: name === 'eightCharacters' ? [] : texts,
        remedy: withoutMarkup(DIFFERENCES[name].toKeep),
      })),
  );
  const advice = [...onInputs, ...onValues];
  const edits = advice.length > 0 ? switchEdits(checked) : [];
  return advice.map((one) => ({ ...one, edits }));
}

/** What is said once for a version, however many steps have it. */
export function adviceOnVersion({ step, uses }: CheckedStep): Finding[] {
  const { line, text } = at(step.node, 'uses');
  if (step.action.isVersionUnknown) {
    const problem = `The version of ${quote(text)} is unknown, so it is checked as v5. Older versions give other values.`;
    return [{ line, problem, remedy: 'Put its version in a comment after it, as in # v4.5.0.' }];
  }
  const usual = (step.action.differences ?? [])
    .map((name) => DIFFERENCES[name])
    .filter((row) => 'sample' in row);
  const mayBeReadUnseen =
    uses.length === 0 || step.job.steps.slice(step.position).some(startsScriptFile);
  if (usual.length === 0 || !mayBeReadUnseen) return [];
  const problem = `A script file may read the values of ${quote(text)}. That version differs from slug-action:`;
  const differences = usual.map(({ description, toKeep }) => `${description} ${toKeep}`);
  return [
    {
      line,
      problem,
      remedy: withoutMarkup(differences.join(' ')),
    },
  ];
}
