// Finds a value made from GITHUB_REF on an event where that is the default or the base branch.
import type { Entry } from '../../registry/entries';
import { quote } from '../../support/text';
import { outputName, variableName } from '../../transforms/prefix';
import { withSwitchAdvice } from '../actions';
import { type CheckedStep, eventOf, type Finding } from '../finding';
import type { StepRun } from '../step-run';
import { type Trigger, triggersOf } from '../triggers';
import { lineOf, type Use } from '../uses';
import { at, textsOf } from '../yaml';

const OF_GITHUB_REF = [
  'GITHUB_REF',
  'GITHUB_REF_NAME',
  'GITHUB_REF_POINT',
  'formatted_name',
  'artifact_name',
];

/** A script that mentions one of these may well handle each event itself. */
const READS_THE_EVENT = /event_name|EVENT_REF|HEAD_REF|_SOURCE_|event\.(ref|action|pull_request)/i;

export function wrongBranch(checked: CheckedStep): Finding[] {
  const runs = checked.triggers
    .filter((trigger) => trigger.event !== 'workflow_run' || followsOtherBranches(trigger, checked))
    .flatMap((trigger) =>
      trigger.madeUp('branch', ['feat/x', 'x']).flatMap((branch) => trigger.runsOf(branch)),
    )
    .filter((run) => /^(delete|issue_comment|workflow_run)$|closed/.test(eventOf(run)))
    .filter(({ subject, context }) => subject.name !== context.defaultBranch)
    .map(checked.simulate);

  return checked.uses.flatMap((use) => {
    const entry = checked.entryOf(use);
    if (
      !entry ||
      !OF_GITHUB_REF.includes(entry.row.name) ||
      mayHandleEvent(use) ||
      use.scalar === at(use.step, 'name')
    ) {
      return [];
    }
    const examples = new Map<string, string>();
    for (const run of runs) {
      const value = checked.read(use, run)?.value;
      if (!value || !isValueOfGithubRef(value, entry, run, checked) || examples.has(eventOf(run))) {
        continue;
      }
      examples.set(
        eventOf(run),
        `On ${eventOf(run)} for the branch ${quote(run.subject.name)}, it is ${quote(value)}.`,
      );
    }
    if (examples.size === 0) return [];
    return {
      line: lineOf(use),
      problem: `${use.name} names the default or the base branch here, and not the branch that the event is about.`,
      examples: [...examples.values()],
      remedy: remedyFor(use, entry, [...examples.keys()], checked),
    };
  });
}

function remedyFor(use: Use, entry: Entry, events: string[], { step, plan }: CheckedStep): string {
  const suffix = entry.variant?.suffix ?? (entry.row.outputOnly ? '_SLUG_CS' : '');
  const inPlace = (name: string): string =>
    use.kind === 'output'
      ? outputName(name + suffix)
      : variableName(name + suffix, plan.settings.prefix);
  const isMerge = events.some((event) => event.includes('closed')) && !entry.row.outputOnly;
  return [
    withSwitchAdvice(step.action, `write ${inPlace('GITHUB_SOURCE_REF')}.`),
    events.includes('issue_comment') && 'For a comment, give the step token: ${{ github.token }}.',
    isMerge && `If the base branch is meant, write ${inPlace('GITHUB_BASE_REF')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function mayHandleEvent({ step, scalar }: Use): boolean {
  return scalar === at(step, 'run') && READS_THE_EVENT.test(scalar.text);
}

/** Whether a plain push of the branch that the run is on would give this very value. */
function isValueOfGithubRef(
  value: string,
  entry: Entry,
  run: StepRun,
  { simulate }: CheckedStep,
): boolean {
  if (!run.context.ref.startsWith('refs/heads/')) return false;
  const context = { ...run.context, eventName: 'push', payload: {}, headRef: '', baseRef: '' };
  const outcome = simulate({ ...run, context }).outcomeOf(entry);
  return 'value' in outcome && outcome.value === value;
}

/** False if all the workflows that it follows are known, and run on the default branch alone. */
function followsOtherBranches({ node }: Trigger, { workflows, repository }: CheckedStep): boolean {
  return textsOf(at(node, 'workflows')).some((name) => {
    const first = workflows.find(({ root }) => at(root, 'name').text === name);
    const isForOthers = (trigger: Trigger): boolean =>
      trigger.startsForEveryRef &&
      trigger
        .madeUp('branch', ['x'])
        .some(
          (branch) => branch.name !== repository.defaultBranch && trigger.runsOf(branch).length > 0,
        );
    return !first || triggersOf(first, repository).some(isForOthers);
  });
}
