// Finds a value made from GITHUB_REF on an event where that is the default or the base branch.
import type { Entry } from '../../registry/entries';
import { firstOfEach } from '../../support/maps';
import { listInWords, quote } from '../../support/text';
import { type CheckedStep, eventOf } from '../checked';
import { ofTheSource, type ValueFinding } from '../remedies/other-values';
import { mayNameSomething } from '../scripts';
import type { StepRun } from '../step-run';
import { type Trigger, triggersOf } from '../triggers';
import { lineOf, type Use } from '../uses';
import { at, textsOf } from '../yaml';

const OF_GITHUB_REF = /^(GITHUB_REF(_NAME|_POINT)?|(formatted|artifact)_name)$/;

/** A script that mentions one of these may well handle each event itself. */
const READS_THE_EVENT = /event_name|EVENT_REF|HEAD_REF|_SOURCE_|event\.(ref|action|pull_request)/i;

export function wrongBranch(checked: CheckedStep): ValueFinding[] {
  const runs = checked.triggers
    .filter((trigger) => trigger.event !== 'workflow_run' || followsOtherBranches(trigger, checked))
    .flatMap(({ madeUpRuns }) => madeUpRuns({ branch: ['feat/x', 'x'] }))
    .filter((run) => /^(delete|issue_comment|workflow_run)$|closed/.test(eventOf(run)))
    .filter(({ subject, context }) => subject.name !== context.defaultBranch)
    .map(checked.simulate);

  const wrong = checked.uses.flatMap((use) => {
    const entry = checked.entryOf(use);
    if (!entry || !OF_GITHUB_REF.test(entry.row.name)) return [];
    if (mayHandleEvent(use) || !mayNameSomething(use)) return [];
    return runs.flatMap((run) => {
      const value = checked.read(use, run)?.value;
      return value && value === valueOnPush(entry, run, checked) ? { use, entry, run, value } : [];
    });
  });
  if (wrong.length === 0) return [];
  const names = [...new Set(wrong.map(({ use }) => use.name))];
  const isMerge = wrong.some(({ run }) => eventOf(run).includes('closed'));
  return [
    {
      line: lineOf(wrong[0]!.use),
      problem: `${listInWords(names)} ${names.length > 1 ? 'name' : 'names'} the default or the base branch here, and not the branch that the event is about.`,
      examples: firstOfEach(wrong, ({ run }) => eventOf(run)).map(
        ({ run, value }) =>
          `On ${eventOf(run)} for the branch ${quote(run.subject.name)}, it is ${quote(value)}.`,
      ),
      remedy: `name the event's own branch, here and wherever it is deployed.${isMerge ? ' If the base branch is meant, use GITHUB_BASE_REF or one of its slugs instead.' : ''}`,
      replacements: [...new Set(wrong.map(({ entry }) => entry))].map((entry) => [
        entry,
        ofTheSource(entry, checked),
      ]),
    },
  ];
}

function mayHandleEvent({ step, scalar }: Use): boolean {
  const script = at(step, 'run');
  const parts = script.text ? [script, ...at(step, 'env').fields.values()] : [];
  return parts.includes(scalar) && parts.some(({ text }) => READS_THE_EVENT.test(text));
}

/** The value for a plain push of the branch that the run is on. */
function valueOnPush(entry: Entry, run: StepRun, checked: CheckedStep): string | undefined {
  const context = { ...run.context, eventName: 'push', payload: {}, headRef: '', baseRef: '' };
  return context.ref.startsWith('refs/heads/')
    ? checked.valueOf(entry, checked.simulate({ ...run, context }))
    : undefined;
}

/** False if all the workflows that it follows are known, and run on the default branch alone. */
function followsOtherBranches({ node }: Trigger, { workflows, repository }: CheckedStep): boolean {
  const isForOthers = ({ startsForEveryRef, madeUpRuns }: Trigger): boolean =>
    startsForEveryRef &&
    madeUpRuns({ branch: ['x'] }).some(({ subject }) => subject.name !== repository.defaultBranch);
  return textsOf(at(node, 'workflows')).some((name) => {
    const first = workflows.find(({ root }) => at(root, 'name').text === name);
    return !first || triggersOf(first, repository).some(isForOthers);
  });
}
