// A line that fails on one of the workflow's triggers, or for some of its branches or releases.
import { isSameLine, type Position } from '../../support/input-error';
import { groupBy } from '../../support/maps';
import { quote } from '../../support/text';
import { parseRelease } from '../../versions/release';
import { type CheckedStep, eventOf, runsAbout } from '../checked';
import { NEWEST_TAGS, simulatedRefs } from '../events';
import { UNKNOWN } from '../expressions';
import type { Finding } from '../finding';
import { errorsOn, type Failure, triedRuns } from '../made-up-runs';
import { remedyForFailures } from '../remedies/failures';
import { lineInWorkflow } from '../remedies/inputs';
import type { StepRun } from '../step-run';
import type { Trigger } from '../triggers';
import { at } from '../yaml';

/**
 * Tries each trigger on the newest releases and on made-up runs. Real branches are tried in
 * `shared-names.ts`, which gives `onBranches`. `isNotReplaced` is false for a line that another remedy replaces.
 */
export function failingLines(
  checked: CheckedStep,
  onBranches: Failure[],
  isNotReplaced: (line: Position) => boolean,
): Finding[] {
  const { step, triggers, repository } = checked;
  if (!['', 'false'].includes(at(step.node, 'continue-on-error').text)) return [];
  const releases = simulatedRefs(
    'tag',
    repository.tags.filter((name) => parseRelease(name)),
  ).slice(0, NEWEST_TAGS);
  const failures = [
    ...onBranches,
    ...releases
      .flatMap((tag) => runsAbout(tag, checked))
      .flatMap((run) => errorsOn(run).map((error) => ({ run, error }))),
    ...triggers.flatMap((trigger) => kindsOfRun(checked, trigger)).flatMap(failuresOfAll),
  ].filter(({ error }) => isNotReplaced(error));

  return [...groupBy(failures, ({ error }) => lineInWorkflow(step, error))].map(([line, all]) => ({
    line,
    problem: `The step fails here: ${all[0]!.error.problem}.`,
    examples: examplesOf(all),
    ...remedyForFailures(all, checked),
  }));
}

/** If a made-up branch fails on a push, every branch does, so the real ones are not listed. */
function examplesOf(failures: Failure[]): string[] {
  const runs = failures.map(({ run }) => run);
  const byKind = groupBy(runs, ({ context, subject }) => `${context.eventName} ${subject.type}`);
  const shown = [...byKind.values()].flatMap(
    (all) => all.find(({ subject }) => subject.isMadeUp) ?? all,
  );
  const texts = shown.map((run) => {
    const { type, name, isMadeUp } = run.subject;
    return `It fails on ${eventOf(run)} for ${isMadeUp ? `any ${type}, such as` : `the ${type}`} ${quote(name)}.`;
  });
  return [...new Set(texts)];
}

/**
 * A push of a branch or of a git tag starts a run by itself, so each must pass. A manual run must
 * pass on a branch, which is what its form offers first.
 */
function kindsOfRun(checked: CheckedStep, trigger: Trigger): StepRun[][] {
  const all = triedRuns(checked, trigger);
  const byType = [...groupBy(all, ({ subject }) => subject.type).values()];
  if (trigger.startsForEveryRef) return byType;
  return trigger.event === 'workflow_dispatch' ? [...byType.slice(0, 1), all] : [all];
}

/** If even one made-up ref passes, the real ones may pass too, so nothing is reported. */
function failuresOfAll(runs: StepRun[]): Failure[] {
  const possible = runs.filter(({ isStarted }) => isStarted !== false);
  if (possible.some(({ isStarted }) => isStarted === UNKNOWN)) return [];
  const [first = [], ...others] = possible.map(errorsOn);
  return first
    .filter((error) => others.every((errors) => errors.some((one) => isSameLine(one, error))))
    .map((error) => ({ run: possible[0]!, error }));
}
