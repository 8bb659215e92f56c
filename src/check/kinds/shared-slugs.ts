// Two of the repository's branches that get one slug, or one that gets none, where a step uses it.
import type { Entry } from '../../registry/entries';
import { REGISTRY } from '../../registry/variables';
import { append } from '../../support/maps';
import { quote } from '../../support/text';
import { withSwitchAdvice } from '../actions';
import type { CheckedStep, Finding } from '../finding';
import { isOnlyPrinted } from '../scripts';
import type { StepRun } from '../step-run';
import { lineOf, type Use } from '../uses';
import { at } from '../yaml';
import { runsAbout } from './shared-names';
import { BranchesByName, sharingInWords } from './sharing';

/** A made-up branch that no slug changes. A value that contains it is made from the branch. */
const PROBE = 'zq1zq';

export function sharedSlugs(checked: CheckedStep): Finding[] {
  const byEntry = new Map<Entry, Use[]>();
  for (const use of checked.uses.filter((one) => mustBeDistinct(one) && !isOnlyPrinted(one))) {
    const entry = checked.entryOf(use);
    const isSlug =
      entry &&
      (entry.variant ?? REGISTRY.includes(entry.row)) &&
      entry.row.name !== 'artifact_name';
    if (isSlug) append(byEntry, entry, use);
  }
  const slugs = [...byEntry]
    .map(([entry, uses]) => ({
      entry,
      uses,
      events: eventsOnWhichItIsTheBranch(entry, checked),
      owners: new BranchesByName<{ branch: string; use: Use }>(),
      empty: new Map<string, Use>(),
    }))
    .filter(({ events }) => events.length > 0);
  if (slugs.length === 0) return [];

  for (const branch of checked.branches) {
    const runs = runsAbout(branch, checked);
    for (const { uses, events, owners, empty } of slugs) {
      const found = firstRead(
        uses,
        runs.filter(({ context }) => events.includes(context.eventName)),
        checked,
      );
      if (found?.value) owners.add(found.value, { branch: branch.name, use: found.use });
      else if (found && !found.result) empty.set(branch.name, found.use);
    }
  }

  return slugs.flatMap(({ entry, owners: { shared }, empty }) => {
    const [use] = [
      ...[...shared.values()].flatMap((all) => [...all.values()].map((one) => one.use)),
      ...empty.values(),
    ];
    if (!use) return [];
    const faults = [
      shared.size > 0 && 'is the same for several branches',
      empty.size > 0 && 'is empty for a branch',
    ];
    const target = /_URL|DNS|GITLAB/.test(entry.row.name + entry.variant?.suffix)
      ? 'dns-label'
      : 'docker-tag';
    return {
      line: lineOf(use),
      problem: `${use.name} ${faults.filter(Boolean).join(', and ')}.`,
      examples: [
        ...[...shared].map(([name, all]) => sharingInWords(name, [...all.keys()])),
        ...[...empty.keys()].map((branch) => `${quote(branch)} gets nothing.`),
      ],
      remedy: withSwitchAdvice(
        checked.step.action,
        `use $NAME from names: NAME = ${target} {ref} hash=changed`,
      ),
    };
  });
}

function firstRead(
  uses: Use[],
  runs: StepRun[],
  { read }: CheckedStep,
): { use: Use; value: string; result: string } | undefined {
  for (const run of runs) {
    for (const use of uses) {
      const found = read(use, run);
      if (found) return { use, ...found };
    }
  }
  return undefined;
}

function eventsOnWhichItIsTheBranch(entry: Entry, { triggers, simulate }: CheckedStep): string[] {
  return triggers
    .filter((trigger) =>
      trigger.unfiltered({ type: 'branch', name: PROBE, number: 1 }).some((run) => {
        const outcome = simulate(run).outcomeOf(entry);
        return 'value' in outcome && outcome.value.includes(PROBE);
      }),
    )
    .map(({ event }) => event);
}

/** Sharing is harmless in an `if:` or a step's name, an artifact or a cache, or in `$SLUG-$SHA`. */
function mustBeDistinct({ step, scalar, index }: Use): boolean {
  if (
    [at(step, 'if'), at(step, 'name')].includes(scalar) ||
    /^actions\/((up|down)load-artifact|cache)\b/i.test(at(step, 'uses').text)
  ) {
    return false;
  }
  const start = Math.max(index - 200, 0);
  const near = scalar.text
    .slice(start, index + 200)
    .replace(/\$\{\{.*?\}\}/g, (one) => one.replaceAll(' ', '_'));
  const word =
    /[^\s,]*$/.exec(near.slice(0, index - start))![0] +
    /^[^\s,]*/.exec(near.slice(index - start))![0];
  return !/(\b|_)(sha|run_(id|number)|number)(\b|_)/i.test(word);
}
