// A line that fails on one of the workflow's triggers, or for some of its branches or releases.
import { asInputError, InputError } from '../../support/input-error';
import { groupBy } from '../../support/maps';
import { quote } from '../../support/text';
import { parseRelease } from '../../versions/release';
import { type CheckedStep, eventOf, runsAbout } from '../checked';
import { NEWEST_TAGS, subjectsOf } from '../events';
import { UNKNOWN } from '../expressions';
import type { Finding } from '../finding';
import { addToken, correct, lineInWorkflow } from '../remedies/inputs';
import { ownEntries } from '../step-plan';
import type { StepRun } from '../step-run';
import type { Trigger } from '../triggers';
import { inputsOf } from '../workflow';
import { at } from '../yaml';

const VERSIONS = ['1.2.3', 'v1.2.3', '1.2.3-rc.1', 'v1.2.3-rc.1', 'app-v1.2.3', 'app/v1.2.3'];

export interface Failure {
  run: StepRun;
  error: InputError;
}

/**
 * Tries each trigger on the newest releases and on made-up runs. Real branches are tried in
 * `shared-names.ts`, which gives `onBranches`.
 */
export function failingLines(checked: CheckedStep, onBranches: Failure[]): Finding[] {
  const { step, plan, triggers, repository } = checked;
  if (!['', 'false'].includes(at(step.node, 'continue-on-error').text)) return [];
  const releases = subjectsOf(
    'tag',
    repository.tags.filter((name) => parseRelease(name)),
  ).slice(0, NEWEST_TAGS);
  const failures = [
    ...onBranches,
    ...releases
      .flatMap((tag) => runsAbout(tag, checked))
      .flatMap((run) => errorsOn(run).map((error) => ({ run, error }))),
    ...triggers.flatMap((trigger) => madeUpRuns(checked, trigger)).flatMap(failuresOfAll),
  ].filter(({ error }) => !plan.inputErrors.some((known) => isSameLine(known, error)));

  return [...groupBy(failures, ({ error }) => lineInWorkflow(step, error))].map(([line, all]) => {
    const { run, error } = all[0]!;
    const token = run.context.eventName === 'issue_comment' ? addToken(step) : [];
    const edits =
      token.length === 0 && error.correction ? correct(step, error, error.correction) : token;
    return {
      line,
      problem: `The step fails here: ${error.problem}.`,
      examples: examplesOf(all),
      remedy: error.remedy,
      edits,
    };
  });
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

function isSameLine(one: InputError, other: InputError): boolean {
  return one.input === other.input && one.line === other.line;
}

function errorsOn(run: StepRun): InputError[] {
  const outcomes = ownEntries(run.plan).map((entry) => run.outcomeOf(entry));
  return [
    ...run.plan.inputErrors,
    ...outcomes.flatMap((one) => ('error' in one ? asInputError(one.error) : [])),
  ];
}

/** A manual run may be on a branch or on a tag, but a push of either starts a run by itself. */
export function madeUpRuns(
  { step, simulate, repository, plan }: CheckedStep,
  trigger: Trigger,
): StepRun[][] {
  const texts = [...inputsOf(step).values()].map(({ text }) => text).join();
  const tickets = [...texts.matchAll(/ticket:\s*(\w+)/gi)].map(([, project]) => `${project}-1`);
  const words = [repository.defaultBranch, 'x', '1', '1.2.3', 'ABC-1', ...tickets];
  const { component } = plan.settings;
  const ofComponent = component
    ? ['/v1.2.3', '/v1.2.3-rc.1', '-v1.2.3', '@1.2.3'].map((end) => component + end)
    : [];
  const groups = [
    trigger.madeUp('branch', words),
    trigger.madeUp('tag', [...VERSIONS, ...ofComponent, 'ABC-1', ...tickets]),
  ].map((subjects) => subjects.flatMap((subject) => trigger.runsOf(subject)).map(simulate));
  return trigger.startsForEveryRef ? groups : [groups.flat()];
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
