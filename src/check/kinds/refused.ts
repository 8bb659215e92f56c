// An input that the action would refuse, ignore or warn about on every run.
import type { InputError } from '../../support/input-error';
import { listInWords, quote } from '../../support/text';
import { INPUTS_OF_V5, SLUG_ACTION } from '../actions';
import type { CheckedStep } from '../checked';
import type { Finding, Remedy } from '../finding';
import { lineInWorkflow, remedyForError } from '../remedies/inputs';
import { withSwitch } from '../remedies/switch';
import { nearInputs, type SlugStep } from '../workflow';
import { at, type Node } from '../yaml';

/** `errors` are those of the step that no other finding covers. */
export function refusedInputs(checked: CheckedStep, errors: InputError[]): Finding[] {
  const { step, plan } = checked;
  const warnings = plan.warnings.map(({ position, text }) => ({
    line: lineInWorkflow(step, position),
    problem: `The action warns about ${position.input}: ${text}`,
  }));
  return [...unknownInputs(checked), ...errors.map((error) => refusal(step, error)), ...warnings];
}

export function refusal(step: SlugStep, error: InputError): Finding {
  return {
    line: lineInWorkflow(step, error),
    problem: `The action refuses ${error.input || 'the step'}: ${error.problem}.`,
    ...remedyForError(step, error),
  };
}

/** The runner only warns of these. */
function unknownInputs(checked: CheckedStep): Finding[] {
  const { action, node } = checked.step;
  // An input that an old version of github-slug-action ignores gets advice instead.
  const known = [...action.inputs, 'flavor', ...(action.differences ? INPUTS_OF_V5 : [])];
  return [...at(node, 'with').fields].flatMap(([typed, value]) => {
    const name = typed.toLowerCase();
    const remedy = !known.includes(name) && remedyForInput(typed, value, checked);
    return remedy
      ? { line: value.line, problem: `${action.name} has no input ${quote(name)}.`, ...remedy }
      : [];
  });
}

function remedyForInput(typed: string, from: Node, checked: CheckedStep): Remedy | false {
  const [{ step }, name] = [checked, typed.toLowerCase()];
  if (SLUG_ACTION.inputs.includes(name)) return withSwitch(checked, 'keep the input.');
  if (name === 'annotations') {
    return { remedy: 'Put them into labels, since every label is an annotation too.' };
  }
  const near = nearInputs(typed, step);
  const removal = { step: step.node, removeInput: typed };
  // Another version of a replaced action may have it.
  if (near.length === 0) {
    return step.action === SLUG_ACTION && { remedy: 'Leave it out.', edits: [removal] };
  }
  if (near.length > 1) return { remedy: `Did you mean one of ${listInWords(near.map(quote))}?` };
  return {
    remedy: `Did you mean "${near[0]}"?`,
    edits: [{ step: step.node, input: near[0]!, from, add: [] }, removal],
  };
}
