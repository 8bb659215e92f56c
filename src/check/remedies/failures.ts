// What mends a line on each event where it fails. An input that gives the line its value comes
// before `optional`, which only leaves the name empty.
import { type InputError, isSameLine } from '../../support/input-error';
import { firstOfEach } from '../../support/maps';
import { quote } from '../../support/text';
import { type CheckedStep, usesByEntry } from '../checked';
import type { Edit, Remedy } from '../finding';
import { errorsOn, type Failure, triedRuns } from '../made-up-runs';
import { ownEntries } from '../step-plan';
import { simulateStep, type StepRun } from '../step-run';
import { hasUnknownTriggers } from '../triggers';
import { inputsOf, withInputs } from '../workflow';
import { addToken, remedyForError, setInputs, TOKEN } from './inputs';
import { sourcesInForm } from './manual-run';

export function remedyForFailures(failures: Failure[], checked: CheckedStep): Remedy {
  const onEach = firstOfEach(failures, ({ run }) => run.context.eventName);
  const supplied = onEach.map((one) => byToken(one, checked) ?? byForm(one, checked));
  const remedies = onEach.map(
    ({ error }, index) => supplied[index] ?? byCorrection(error, checked, supplied.some(Boolean)),
  );
  return {
    remedy: firstOfEach(remedies, ({ edits = [] }) => edits.map(kindOf).join())
      .map(({ remedy }) => remedy)
      .join(' '),
    edits: remedies.flatMap(({ edits = [] }) => edits),
  };
}

function kindOf(edit: Edit): string {
  return 'set' in edit ? Object.keys(edit.set).join() : 'line';
}

/** The same run, with these inputs too. Undefined if the line still fails. */
function mendedRun(
  { run, error }: Failure,
  inputs: Record<string, string>,
  { step }: CheckedStep,
): StepRun | undefined {
  const mended = simulateStep(withInputs(step, inputs)).simulate(run);
  return errorsOn(mended).some((one) => isSameLine(one, error)) ? undefined : mended;
}

function byToken(failure: Failure, checked: CheckedStep): Remedy | undefined {
  const edits = addToken(checked.step);
  const isMended = edits.length > 0 && mendedRun(failure, TOKEN, checked);
  return isMended ? { remedy: failure.error.remedy, edits } : undefined;
}

function byForm(failure: Failure, checked: CheckedStep): Remedy | undefined {
  const { step, triggers } = checked;
  const trigger = triggers.find(({ event }) => event === failure.run.context.eventName)!;
  if ([...inputsOf(step).keys()].some((input) => input.startsWith('source-'))) return undefined;
  for (const { field, input, value, example } of sourcesInForm(trigger)) {
    const mended = mendedRun(failure, { [input]: example }, checked);
    if (!mended) continue;
    // Without a token, only the pull request's number would be known.
    const token = input === 'source-pr' && changesOthers(failure.run, mended, checked);
    const permission = token ? ' The token needs "pull-requests: read", to find its branch.' : '';
    return {
      remedy: `Set ${input} from the manual run's input ${quote(field)}.${permission}`,
      edits: [setInputs(step, { [input]: value }), ...(token ? addToken(step) : [])],
    };
  }
  return undefined;
}

/** Whether a value that the workflow needs is lost, or is a fallback now. */
function changesOthers(before: StepRun, after: StepRun, checked: CheckedStep): boolean {
  const needed = [...ownEntries(before.plan), ...usesByEntry(checked).keys()];
  const isChanged = needed.some((entry) => {
    const value = checked.valueOf(entry, before);
    return value && value !== checked.valueOf(entry, after);
  });
  return isChanged || errorsOn(after).length > 0;
}

function byCorrection(
  error: InputError,
  checked: CheckedStep,
  isSuppliedOnOtherEvent: boolean,
): Remedy {
  const isOptional = error.correction && 'addOption' in error.correction;
  return isOptional && !isSuppliedOnOtherEvent && !mayGiveName(error, checked)
    ? { remedy: `${error.remedy} But it would be empty on every run of this workflow.` }
    : remedyForError(checked.step, error);
}

function mayGiveName(error: InputError, checked: CheckedStep): boolean {
  const givesName = (run: StepRun): boolean =>
    ownEntries(run.plan).some((entry) => {
      const outcome = run.outcomeOf(entry);
      const isOwn = entry.row.lines?.some((line) => isSameLine(line, error));
      return (
        isOwn &&
        'value' in outcome &&
        (outcome.isUnknown || outcome.names?.some(({ line }) => isSameLine(line, error)))
      );
    });
  return (
    hasUnknownTriggers(checked.step.job.workflow) ||
    checked.triggers
      .flatMap((trigger) => triedRuns(checked, trigger))
      .some((run) => run.isStarted !== false && (run.isStarted !== true || givesName(run)))
  );
}
