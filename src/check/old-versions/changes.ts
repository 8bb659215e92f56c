// Which of the values that a job reads would change with a switch from github-slug-action.
import type { Entry } from '../../registry/entries';
import { firstOfEach } from '../../support/maps';
import { memoizeLast } from '../../support/memoize';
import { quote } from '../../support/text';
import { type CheckedStep, mayRead, usesByEntry } from '../checked';
import { NEWEST_TAGS, simulatedRefs } from '../events';
import type { StepRun } from '../step-run';
import { possibleTriggers } from '../triggers';
import type { Use } from '../uses';
import { type Difference, type DifferenceName, DIFFERENCES, plainName } from './differences';
import { differencesFor, oldValue } from './values';

export interface Change {
  entry: Entry;
  uses: Use[];
  /** For each difference that shows, the branches and tags on which it does. */
  examples: [DifferenceName, string[]][];
  /** The value to read after the switch, so that fewer names change and no further one does. */
  keptBy: Entry;
}

export const changesOf = memoizeLast((checked: CheckedStep): Change[] =>
  [...usesByEntry(checked)].flatMap(([entry, uses]) => {
    const names = differencesFor(entry, checked.step.action.differences ?? []);
    return names.length > 0 ? changeOf(entry, uses, names, checked) : [];
  }),
);

function changeOf(
  entry: Entry,
  uses: Use[],
  names: DifferenceName[],
  checked: CheckedStep,
): Change {
  const { branches, repository, step, plan } = checked;
  const rows = names.map((name): Difference => DIFFERENCES[name]);
  const triggers = possibleTriggers(step.job.workflow, repository);
  const tags = simulatedRefs('tag', repository.tags.slice(0, NEWEST_TAGS));
  const samples = rows.flatMap(({ sample }) => sample ?? []);
  const madeUp = triggers.flatMap(({ madeUp }) => madeUp({ branch: samples, tag: samples }));
  // Unlike a finding, advice also counts a run that only may happen, and may read the value.
  const runs = [...branches, ...tags, ...madeUp]
    .flatMap((subject) => triggers.flatMap(({ runsOf }) => runsOf(subject).slice(0, 1)))
    .map(checked.simulate)
    .filter((run) => mayRead(uses, run, checked));
  const before = (run: StepRun, some = names): string => oldValue(entry, run.facts(), some);
  const after = (run: StepRun, read = entry): string => oldValue(read, run.facts(), []);

  const examples = names.flatMap((name, index): Change['examples'] => {
    const changed = runs.filter((run) => before(run, [name]) !== after(run));
    const real = firstOfEach(
      changed.filter(({ subject }) => !subject.isMadeUp),
      ({ subject }) => subject.name,
    );
    const shown = real.length === 0 && rows[index]!.sample ? changed.slice(0, 1) : real;
    const texts = shown.map(
      (run) =>
        `For ${quote(run.subject.name)}, ${quote(before(run))} would become ${quote(after(run))}.`,
    );
    return shown.length > 0 ? [[name, texts]] : [];
  });
  const keptBy = rows.reduce((best, { rename }) => {
    const other =
      plan.entries.find((one) => rename && plainName(one) === plainName(best).replace(...rename)) ??
      best;
    const gains = runs.map(
      (run) => Number(after(run, other) === before(run)) - Number(after(run, best) === before(run)),
    );
    return gains.includes(1) && !gains.includes(-1) ? other : best;
  }, entry);
  return { entry, uses, examples, keptBy };
}
