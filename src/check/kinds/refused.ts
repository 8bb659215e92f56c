// An input that the action would refuse, ignore or warn about on every run.
import { changesInWords, translateStep } from '../../images/metadata-action';
import { hasLineInTheirSyntax } from '../../images/metadata-action/syntax';
import type { InputError } from '../../support/input-error';
import { nearWords, quote } from '../../support/text';
import { INPUTS_OF_V5, SLUG_ACTION } from '../actions';
import type { CheckedStep } from '../checked';
import type { Finding, Remedy } from '../finding';
import { correct, lineInWorkflow, linesOf, setInputs } from '../remedies/inputs';
import { withSwitch } from '../remedies/switch';
import { inputsOf, type SlugStep } from '../workflow';
import { at } from '../yaml';

export function refusedInputs(checked: CheckedStep): Finding[] {
  const { step, plan } = checked;
  const warnings = plan.warnings.map(({ position, text }) => ({
    line: lineInWorkflow(step, position),
    problem: `The action warns about ${position.input}: ${text}`,
  }));
  const moved = metadataActionInputs(step);
  const errors = plan.inputErrors.filter(
    ({ input }) => moved.length === 0 || !/^(images|tags)$/.test(input),
  );
  return [
    ...unknownInputs(checked),
    ...moved,
    ...errors.map((error) => refusal(step, error)),
    ...warnings,
  ];
}

export function refusal(step: SlugStep, error: InputError): Finding {
  return {
    line: lineInWorkflow(step, error),
    problem: `The action refuses ${error.input || 'the step'}: ${error.problem}.`,
    remedy: error.remedy,
    edits: error.correction && correct(step, error, error.correction),
  };
}

function metadataActionInputs(step: SlugStep): Finding[] {
  const [images = '', tags = '', flavor = ''] = ['images', 'tags', 'flavor'].map((input) =>
    linesOf(step, input).join('\n'),
  );
  const input = hasLineInTheirSyntax(images)
    ? 'images'
    : hasLineInTheirSyntax(tags)
      ? 'tags'
      : flavor && 'flavor';
  if (!input || step.action !== SLUG_ACTION) return [];
  const hasToken = inputsOf(step).has('token');
  const translation = translateStep({ images, tags, flavor, hasToken });
  return [
    {
      line: lineInWorkflow(step, { input, line: 0 }),
      problem: "The action refuses docker/metadata-action's syntax.",
      remedy: changesInWords(translation),
      edits: [
        setInputs(step, translation.inputs),
        ...(flavor ? [{ step: step.node, removeInput: 'flavor' }] : []),
      ],
    },
  ];
}

/** The runner only warns of these. */
function unknownInputs(checked: CheckedStep): Finding[] {
  const { action, node } = checked.step;
  // An input that an old version of github-slug-action ignores gets advice instead.
  const known = [...action.inputs, 'flavor', ...(action.differences ? INPUTS_OF_V5 : [])];
  return [...at(node, 'with').fields].flatMap(([typed, { line, text }]) => {
    const name = typed.toLowerCase();
    const remedy = !known.includes(name) && remedyForInput(typed, text, checked);
    return remedy
      ? { line, problem: `${action.name} has no input ${quote(name)}.`, ...remedy }
      : [];
  });
}

function remedyForInput(typed: string, text: string, checked: CheckedStep): Remedy | false {
  const [{ step }, name] = [checked, typed.toLowerCase()];
  if (SLUG_ACTION.inputs.includes(name)) return withSwitch(checked, 'keep the input.');
  if (name === 'annotations') {
    return { remedy: 'Put them into labels, since every label is an annotation too.' };
  }
  const near = nearWords(name, step.action.inputs).find((one) => !inputsOf(step).has(one));
  const removal = { step: step.node, removeInput: typed };
  // Another version of a replaced action may have it.
  if (!near) return step.action === SLUG_ACTION && { remedy: 'Leave it out.', edits: [removal] };
  const value = text.includes('\n') ? text.trimEnd().split('\n') : text;
  return {
    remedy: `Did you mean "${near}"?`,
    edits: [setInputs(step, { [near]: value }), removal],
  };
}
