// A line that fails on one of the workflow's triggers, or for some of its branches or releases.
import { parseRelease } from '../../versions/release';
import type { Subject } from '../events';
import { OPEN } from '../expressions';
import type { Checked } from '../finding';
import { ownEntries, type Refusal, refusalOf } from '../step-plan';
import type { StepRun } from '../step-run';
import type { Trigger } from '../triggers';
import { inputsOf } from '../workflow';
import type { Failures } from './failures';

/** Older releases will not be pushed again. */
const NEWEST_RELEASES = 20;

const VERSIONS = ['1.2.3', 'v1.2.3', '1.2.3-rc.1', 'v1.2.3-rc.1', 'app-v1.2.3', 'app/v1.2.3'];

/** The real branches are tried where their names are compared. These are all other runs. */
export function tryTriggers(checked: Checked, failures: Failures): void {
  const releases = checked.repository.tags
    .filter((name) => parseRelease(name))
    .slice(0, NEWEST_RELEASES)
    .map((name, index): Subject => ({ type: 'tag', name, number: index + 1 }));
  for (const trigger of checked.triggers) {
    const real = trigger.isForEach ? releases.flatMap((tag) => trigger.runsOf(tag)) : [];
    for (const run of real.map(checked.play).filter(({ happens }) => happens === true)) {
      for (const refusal of refusalsOn(run)) failures.add(run, refusal);
    }
    for (const group of madeUpRuns(checked, trigger)) failIfAllDo(group, failures);
  }
}

function refusalsOn(run: StepRun): Refusal[] {
  const outcomes = ownEntries(run.plan).map((entry) => run.outcomeOf(entry));
  return [
    ...run.plan.refusals,
    ...outcomes.flatMap((one) => ('error' in one ? refusalOf(one.error) : [])),
  ];
}

/** A manual run may be on a branch or on a tag, but a push of either starts a run by itself. */
function madeUpRuns({ step, play, repository }: Checked, trigger: Trigger): StepRun[][] {
  const texts = [...inputsOf(step).values()].map(({ text }) => text).join();
  const tickets = [...texts.matchAll(/ticket:\s*(\w+)/gi)].map(([, project]) => `${project}-1`);
  const branches = trigger.madeUp('branch', [
    repository.defaultBranch,
    'x',
    '1',
    '1.2.3',
    'ABC-1',
    ...tickets,
  ]);
  const groups = [branches, trigger.madeUp('tag', [...VERSIONS, 'ABC-1', ...tickets])].map(
    (subjects) => subjects.flatMap((subject) => trigger.runsOf(subject)).map(play),
  );
  return trigger.isForEach ? groups : [groups.flat()];
}

/** Where a made-up ref passes, the real ones may too. */
function failIfAllDo(runs: StepRun[], failures: Failures): void {
  const possible = runs.filter(({ happens }) => happens !== false);
  if (possible.some(({ happens }) => happens === OPEN)) return;
  const [first = [], ...others] = possible.map(refusalsOn);
  for (const refusal of first) {
    const isSame = ({ input, line }: Refusal): boolean =>
      input === refusal.input && line === refusal.line;
    if (others.every((refusals) => refusals.some(isSame))) failures.add(possible[0]!, refusal);
  }
}
