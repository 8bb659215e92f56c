// Two of the repository's branches that get one name from a line, or one for which it fails.
import type { LineLabel } from '../../facts/trace';
import { DOCKER } from '../../names/targets/docker';
import { FILES } from '../../names/targets/files';
import { asInputError } from '../../support/input-error';
import { append, groupBy } from '../../support/maps';
import { type CheckedStep, runsAbout } from '../checked';
import type { Finding } from '../finding';
import type { Failure } from '../made-up-runs';
import { correctLine, lineInWorkflow } from '../remedies/inputs';
import { ownEntries } from '../step-plan';
import { sharing } from './sharing';

/** A line that gives several branches one name, and a sentence about them. */
export interface Clash {
  line: LineLabel;
  example: string;
}

export const HASH_RENAMES =
  'That renames what is deployed for each branch whose name is not valid as it is.';

/** Trying every branch is slow, so this also gives the branches for which a line fails. */
export function tryBranches(checked: CheckedStep): { clashes: Clash[]; failures: Failure[] } {
  const { plan, branches } = checked;
  const failures: Failure[] = [];
  if (ownEntries(plan).length === 0 && plan.unknown.size === 0) return { clashes: [], failures };
  const byVariable = new Map<string, { name: string; line: LineLabel; branch: string }[]>();

  for (const branch of branches) {
    // A name that is made from the branch is the same on every event.
    const settled = new Set<string>();
    for (const run of runsAbout(branch, checked)) {
      for (const error of run.inputErrors) failures.push({ run, error });
      for (const entry of ownEntries(run.plan).filter(({ row }) => !settled.has(row.name))) {
        const outcome = run.outcomeOf(entry);
        if ('error' in outcome) failures.push({ run, error: asInputError(outcome.error) });
        if ('error' in outcome || outcome.isUnknown) continue;
        for (const { name, line, hasBranch } of outcome.names ?? []) {
          // `staging`, a ticket and a file's name are meant to be shared.
          if (!hasBranch || line.template.target === FILES.filename) continue;
          // An image may have the same name as a tag, so the two are compared apart.
          const key =
            line.template.target === DOCKER['docker-image'] ? `${entry.row.name}/` : entry.row.name;
          // With `source-ref`, the runs of all branches may be about one branch.
          append(byVariable, key, { name, line, branch: run.facts().source.ref });
          settled.add(entry.row.name);
        }
      }
    }
  }

  const clashes = [...byVariable.values()].flatMap(sharing).map(([owners, example]) => {
    const { line } = owners.find(({ line }) => !line.template.hash) ?? owners.at(-1)!;
    return { line, example };
  });
  return { clashes, failures };
}

export function sharedNames({ step }: CheckedStep, clashes: Clash[]): Finding[] {
  return [...groupBy(clashes, ({ line }) => line.where).values()].map((all) => {
    const { line } = all[0]!;
    return {
      line: lineInWorkflow(step, line),
      problem:
        'This line gives several branches one name, so each would overwrite or delete what the other made.',
      examples: [...new Set(all.map(({ example }) => example))],
      remedy: line.template.hash
        ? 'Give each line that has {ref} a prefix of its own.'
        : `Add hash=changed to the line. ${HASH_RENAMES}`,
      edits: line.template.hash ? [] : correctLine(step, line, { addOption: 'hash=changed' }),
    };
  });
}
