// What the checks know of a workflow, a job and a step.
import type { Repository } from '../io/repository';
import type { Entry } from '../registry/entries';
import { textAt } from '../support/json';
import { groupBy } from '../support/maps';
import type { SimulatedRef } from './events';
import { passes, scopeOf } from './scope';
import type { Simulation, StepRun } from './step-run';
import type { StepValues } from './step-values';
import type { EventRun, Trigger } from './triggers';
import type { Use } from './uses';
import type { Job, Workflow } from './workflow';

/** What the checks know of one workflow. */
export interface CheckedWorkflow {
  repository: Repository;
  /** The repository's branches. */
  branches: SimulatedRef[];
  triggers: Trigger[];
  /** All that are being checked. */
  workflows: Workflow[];
}

/** What the checks know of one step of this action, or of one that it replaces. */
export interface CheckedStep extends CheckedWorkflow, Simulation, StepValues {
  /** Where later steps read its values. */
  uses: Use[];
}

/** What the checks know of one job. */
export interface CheckedJob extends CheckedWorkflow {
  job: Job;
  slugSteps: CheckedStep[];
  /** Every use that is not of a value of one of those steps. */
  otherUses: Use[];
}

/** As in `pull_request (closed)`. */
export function eventOf({ context }: EventRun): string {
  const isClosed = textAt(context.payload, 'action') === 'closed';
  return `${context.eventName}${isClosed ? ' (closed)' : ''}`;
}

/** Those of a step's uses that surely read one of its values. */
export function usesByEntry({ uses, entryOf }: CheckedStep): Map<Entry, Use[]> {
  return groupBy(uses.filter(entryOf), (use) => entryOf(use)!);
}

/** One run for each trigger that surely starts the step for this branch or tag. */
export function runsAbout(subject: SimulatedRef, { triggers, simulate }: CheckedStep): StepRun[] {
  return triggers
    .filter(({ startsForEveryRef }) => startsForEveryRef)
    .flatMap(
      ({ runsOf }) =>
        runsOf(subject)
          .map(simulate)
          .find(({ isStarted }) => isStarted === true) ?? [],
    );
}

/** Whether the run may get to one of these uses. */
export function mayRead(uses: Use[], run: StepRun, { step }: CheckedStep): boolean {
  return (
    run.isStarted !== false &&
    uses.some((use) => passes(use.step, scopeOf(step.job, use.step, run)) !== false)
  );
}
