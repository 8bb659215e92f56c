// Two of the repository's branches that get one slug, or one that gets none, where a step uses it.
import { nameOf, readLine } from '../../lines/line';
import type { Entry } from '../../registry/entries';
import { REGISTRY } from '../../registry/variables';
import { counted, listInWords, quote } from '../../support/text';
import { type CheckedStep, runsAbout, usesByEntry } from '../checked';
import { NEWEST_TAGS, type SimulatedRef, simulatedRefs } from '../events';
import { distinctLine, type ValueFinding } from '../remedies/other-values';
import { planOf } from '../step-plan';
import type { StepRun } from '../step-run';
import { lineOf, type Use } from '../uses';
import { mustBeDistinct, sharing, wordAround } from './sharing';

/** A made-up branch that no slug changes. A value that contains it is made from the branch. */
const PROBE: SimulatedRef = { type: 'branch', name: 'zq1zq', number: 1 };

interface Fault {
  use: Use;
  /** Sentences about the branches that share a value, and about those that get none. */
  shared: string[];
  empty: string[];
  renamed: string[];
  replacements: ValueFinding['replacements'];
}

interface Read {
  use: Use;
  run: StepRun;
  value: string;
  result: string;
}

export function sharedSlugs(checked: CheckedStep): ValueFinding[] {
  const faults = [...usesByEntry(checked)]
    .filter(
      ([{ row, variant }]) => (variant ?? REGISTRY.includes(row)) && row.name !== 'artifact_name',
    )
    .flatMap(([entry, uses]) => faultOf(entry, uses.filter(mustBeDistinct), checked));
  if (faults.length === 0) return [];
  const kinds = [
    faults.some(({ shared }) => shared.length > 0) && 'the same for several branches',
    faults.some(({ empty }) => empty.length > 0) && 'empty for a branch',
  ];
  const renamed = new Set(faults.flatMap(({ renamed }) => renamed));
  const replacements = faults.flatMap((fault) => fault.replacements);
  return [
    {
      line: Math.min(...faults.map(({ use }) => lineOf(use))),
      problem: `${listInWords(faults.map(({ use }) => use.name))} ${faults.length > 1 ? 'are' : 'is'} ${kinds.filter(Boolean).join(', and ')}.`,
      examples: [...new Set(faults.flatMap(({ shared, empty }) => [...shared, ...empty]))],
      remedy:
        replacements.length > 0
          ? `give each branch a name of its own. That renames what is deployed for ${counted(renamed.size, 'branch', 'branches')}, so remove those deployments first.`
          : 'Raise slug-maxlength, which leaves no room for a hash, and check again.',
      replacements,
    },
  ];
}

function faultOf(entry: Entry, uses: Use[], checked: CheckedStep): Fault | [] {
  const probes = checked.triggers
    .flatMap(({ unfiltered }) => unfiltered(PROBE))
    .map(checked.simulate);
  const isBranch = (run: StepRun): boolean =>
    checked.valueOf(entry, run)?.includes(PROBE.name) ?? false;
  const events = probes.filter(isBranch).map(({ context }) => context.eventName);
  const firstRead = (runs: StepRun[]): Read[] => {
    for (const run of runs) {
      for (const use of uses) {
        const found = checked.read(use, run);
        if (found) return [{ use, run, ...found }];
      }
    }
    return [];
  };
  const readsOf = (subjects: SimulatedRef[]): Read[] =>
    subjects.flatMap((one) =>
      firstRead(
        runsAbout(one, checked).filter(({ context }) => events.includes(context.eventName)),
      ),
    );

  const reads = uses.length > 0 && events.length > 0 ? readsOf(checked.branches) : [];
  const named = reads.map(({ use, run, value }) => ({
    use,
    name: value,
    branch: run.subject.name,
  }));
  const shared = sharing(named.filter(({ name }) => name));
  const empty = reads.filter(({ value, result }) => !value && !result);
  const first = shared[0]?.[0][0] ?? empty[0];
  if (!first) return [];

  // `77-merge` is not the branch's deployment, and `{id}` keeps the two apart as well. A deletion has no number.
  const hasOwnName =
    !probes.some((run) => run.context.eventName === 'delete' && run.isStarted !== false) &&
    firstRead(probes.filter((run) => run.context.headRef && !isBranch(run))).some(
      ({ value }) => value,
    );
  const isBuiltIn = REGISTRY.some(({ name }) => name === entry.row.name);
  const placeholder = isBuiltIn ? (hasOwnName ? 'id' : 'ref') : `env.${entry.row.name}`;
  const line = distinctLine(placeholder, checked);
  const hasRoom = planOf(new Map([['names', `A = ${line}`]])).inputErrors.length === 0;
  const optional = hasRoom && readLine(`${line} optional`);
  const newName = (run: StepRun): string => (optional ? nameOf(optional, run.facts()) : '');
  const mayBeEmpty = probes.some(
    (run) => run.isStarted !== false && run.context.eventName !== 'issue_comment' && !newName(run),
  );
  // The image tag `v1.2.3` must keep its dots, and a host name is better without them.
  const tags = simulatedRefs('tag', checked.repository.tags.slice(0, NEWEST_TAGS));
  const keepsDots = readsOf(tags).some(
    ({ use, value }) => value.includes('.') && !/^\w+[}_"]*\.\w/.test(wordAround(use)[1]),
  );
  const lines = [
    ...(keepsDots ? [`${distinctLine(placeholder, checked, 'docker-tag')} if=tag`] : []),
    mayBeEmpty ? `${line} optional` : line,
  ];
  return {
    use: first.use,
    shared: shared.map(([, sentence]) => sentence),
    empty: empty.map(({ run }) => `${quote(run.subject.name)} gets nothing.`),
    renamed: reads.flatMap(({ run, value }) => (value === newName(run) ? [] : run.subject.name)),
    replacements: hasRoom ? [[entry, { placeholder, lines }]] : [],
  };
}
