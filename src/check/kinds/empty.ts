// A built-in value that is empty on every run that reads it, as `GITHUB_HEAD_REF_SLUG` is on a push.
import { REGISTRY } from '../../registry/variables';
import { whyIn } from '../../support/outcome';
import { listInWords } from '../../support/text';
import { type CheckedStep, mayRead, usesByEntry } from '../checked';
import { triedRuns } from '../made-up-runs';
import { ofTheSource, type ValueFinding } from '../remedies/other-values';
import { hasDefault, isCompared, isOnlyPrinted } from '../scripts';
import type { StepRun } from '../step-run';
import { hasUnknownTriggers } from '../triggers';
import { lineOf, type Use } from '../uses';

export function emptyValues(checked: CheckedStep): ValueFinding[] {
  if (hasUnknownTriggers(checked.step.job.workflow) || checked.uses.length === 0) return [];
  const runs = checked.triggers.flatMap((trigger) => triedRuns(checked, trigger));
  const builtIn = [...usesByEntry(checked)].filter(([{ row }]) => REGISTRY.includes(row));
  return builtIn.flatMap(([entry, uses]) => {
    // A step that tests the value may well handle an empty one.
    const careful = new Set(
      uses.filter((use) => isCompared(use) || hasDefault(use)).map(({ step }) => step),
    );
    const possible = (use: Use): StepRun[] => runs.filter((run) => mayRead([use], run, checked));
    const use = uses.find(
      (one) =>
        !careful.has(one.step) &&
        !isOnlyPrinted(one) &&
        possible(one).every(
          (run) => run.isStarted === true && checked.valueOf(entry, run) === '',
        ) &&
        runs.some((run) => checked.read(one, run)?.result === ''),
    );
    if (!use) return [];
    const events = [...new Set(possible(use).map(({ context }) => context.eventName))];
    const hasOther =
      /HEAD_REF|EVENT_REF/.test(entry.row.name) ||
      (entry.row.name.endsWith('HEAD_SHA') && !events.includes('delete')) ||
      (/SOURCE_(REF|SHA)$/.test(entry.row.name) && events.join() === 'issue_comment');
    return {
      line: lineOf(use),
      problem: `${use.name} is always empty here, because it has no value on ${listInWords(events)}.`,
      remedy: hasOther
        ? 'use the value for what the event is about.'
        : `It is empty because ${whyIn(entry.row.outcome(possible(use)[0]!.facts()))?.because ?? 'these events do not have it'}. Read it only on an event that has it.`,
      replacements: hasOther ? [[entry, ofTheSource(entry, checked)]] : [],
    };
  });
}
