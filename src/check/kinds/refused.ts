// An input that the action would refuse, or pass over, on every run.
import { FLAVOR, withoutMarkup } from '../../images/metadata-action';
import { readVersionFile } from '../../io/version-file';
import { nearMiss, quote } from '../../support/text';
import type { CheckedStep, Finding } from '../finding';
import { type InputError, inputErrorOf } from '../step-plan';
import { inputsOf, SLUG_ACTION, type SlugStep, withSwitchAdvice } from '../workflow';
import { at } from '../yaml';

export async function refusedInputs(checked: CheckedStep): Promise<Finding[]> {
  const { step, plan } = checked;
  const inputErrors = [...plan.inputErrors, ...(await versionFileErrors(checked))];
  return [
    ...unknownInputs(step),
    ...inputErrors.map((inputError) => ({
      line: lineOfError(step, inputError),
      problem: `The action refuses ${inputError.input || 'the step'}: ${inputError.message}`,
      examples: [],
    })),
  ];
}

export function lineOfError(
  step: SlugStep,
  { input, line }: Pick<InputError, 'input' | 'line'>,
): number {
  const node = inputsOf(step).get(input);
  if (!node || line === 0) return (node ?? at(step.node, 'uses')).line;
  const before = node.text.split('\n').slice(0, line - 1);
  return node.lineAt(before.reduce((sum, text) => sum + text.length + 1, 0));
}

/** The runner only warns of these. */
function unknownInputs(step: SlugStep): Finding[] {
  const { action } = step;
  return [...inputsOf(step)].flatMap(([name, { line }]) => {
    if (action.inputs.includes(name)) return [];
    const remedy =
      name === 'flavor'
        ? withoutMarkup(FLAVOR)
        : SLUG_ACTION.inputs.includes(name)
          ? withSwitchAdvice(step, 'keep the input.')
          : nearMiss(name, action.inputs).trim();
    // Another version of a replaced action may have it.
    if (!remedy && action !== SLUG_ACTION) return [];
    return {
      line,
      problem: `${action.name} has no input ${quote(name)}.`,
      examples: [],
      remedy: remedy || 'Leave it out.',
    };
  });
}

/** The job sees the same file as this checkout only if a plain checkout is all that ran before. */
async function versionFileErrors({ step, plan, repository }: CheckedStep): Promise<InputError[]> {
  const isPlain = step.earlier.every(
    (one) =>
      /^actions\/checkout@/i.test(at(one, 'uses').text) &&
      !['path', 'repository', 'ref', 'submodules'].some((key) => at(one, 'with').fields.has(key)),
  );
  if (
    !plan.settings.versionFile ||
    [...plan.unknown].some((input) => input.startsWith('version-')) ||
    !isPlain ||
    step.earlier.length === 0
  ) {
    return [];
  }
  return readVersionFile(plan.settings, repository.top).then(
    () => [],
    (error) => [inputErrorOf(error)],
  );
}
