// Runs for branches and git tags that need not exist, chosen to fit a step's lines and the filters.
import { asInputError, type InputError } from '../support/input-error';
import type { CheckedStep } from './checked';
import { ownEntries } from './step-plan';
import type { StepRun } from './step-run';
import type { Trigger } from './triggers';
import { inputsOf } from './workflow';

const VERSIONS = ['1.2.3', 'v1.2.3', '1.2.3-rc.1', 'v1.2.3-rc.1', 'app-v1.2.3', 'app/v1.2.3'];

export interface Failure {
  run: StepRun;
  error: InputError;
}

export function triedRuns(
  { step, simulate, repository, plan }: CheckedStep,
  trigger: Trigger,
): StepRun[] {
  const texts = [...inputsOf(step).values()].map(({ text }) => text).join();
  const tickets = [...texts.matchAll(/ticket:\s*(\w+)/gi)].map(([, project]) => `${project}-1`);
  const words = [repository.defaultBranch, 'x', '1', '1.2.3', 'ABC-1', ...tickets];
  const { component } = plan.settings;
  const ofComponent = component
    ? ['/v1.2.3', '/v1.2.3-rc.1', '-v1.2.3', '@1.2.3'].map((end) => component + end)
    : [];
  const tag = [...VERSIONS, ...ofComponent, 'ABC-1', ...tickets];
  return trigger.madeUpRuns({ branch: words, tag }).map(simulate);
}

export function errorsOn(run: StepRun): InputError[] {
  const outcomes = ownEntries(run.plan).map((entry) => run.outcomeOf(entry));
  return [
    ...run.inputErrors,
    ...outcomes.flatMap((one) => ('error' in one ? asInputError(one.error) : [])),
  ];
}
