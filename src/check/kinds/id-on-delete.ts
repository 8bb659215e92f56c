// `{id}` on `delete` is the branch, so a clean-up there misses the `pr-77` that a pull request made.
import { type CheckedStep, eventOf } from '../checked';
import type { Finding } from '../finding';
import { correctLine, lineInWorkflow, linesOf } from '../remedies/inputs';
import type { SlugStep } from '../workflow';

/** `all` has the steps of all workflows, since the one that deploys is often in another file. */
export function idOnDelete(all: CheckedStep[]): (Finding & { step: SlugStep })[] {
  const withId = all.filter(({ step }) => linesWithId(step).length > 0);
  const on = (pattern: RegExp): CheckedStep[] =>
    withId.filter((one) => eventsOf(one).some((event) => pattern.test(event)));
  const hasOnlyBranches = on(/^push/).length > 0 && on(/^pull_request/).length === 0;
  if (hasOnlyBranches || on(/closed/).length > 0) return [];
  const edits = withId.flatMap(({ step }) =>
    linesWithId(step).flatMap((place) => [
      ...correctLine(step, place, { typed: 'id', write: 'ref' }),
      ...(/\bhash=/.test(place.text)
        ? []
        : correctLine(step, place, { addOption: 'hash=changed' })),
    ]),
  );
  return on(/^delete/).map(({ step }) => ({
    step,
    line: lineInWorkflow(step, linesWithId(step)[0]!),
    problem:
      'On delete, {id} is the branch. It is never the pr-77 that a pull request has deployed.',
    remedy:
      'Name the deployments by their branch, and remove those with a number. To keep the numbers, clean up on pull_request with types: [closed] instead.',
    edits,
  }));
}

function linesWithId(step: SlugStep): { input: string; line: number; text: string }[] {
  return linesOf(step, 'names')
    .map((text, index) => ({ input: 'names', line: index + 1, text }))
    .filter(({ text }) => /^[^#]*\{id\}/.test(text) && !/\bif=/.test(text));
}

function eventsOf({ triggers, simulate }: CheckedStep): string[] {
  const runs = triggers.flatMap(({ madeUpRuns }) => madeUpRuns({ branch: ['x'] }));
  return runs.filter((run) => simulate(run).isStarted !== false).map(eventOf);
}
