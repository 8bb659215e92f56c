// Two of the repository's branches that get one name from a line, or one for which it fails.
import type { Shown, Trace } from '../../lines/trace';
import { DOCKER } from '../../names/targets/docker';
import { FILES } from '../../names/targets/files';
import { ask } from '../../names/value';
import type { Entry } from '../../registry/entries';
import type { Subject } from '../events';
import type { Checked, Finding } from '../finding';
import { ownEntries, refusalOf } from '../step-plan';
import type { StepRun } from '../step-run';
import type { Failures } from './failures';
import { lineOfRefusal } from './refused';
import { Owners, sharingInWords } from './sharing';

interface Owner {
  branch: string;
  line: Shown;
}

export function sharedNames(checked: Checked, failures: Failures): Finding[] {
  const { step, plan, branches } = checked;
  if (ownEntries(plan).length === 0 && plan.open.size === 0) return [];
  const byVariable = new Map<string, Owners<Owner>>();
  const { trace, take } = namesFromBranches();

  for (const branch of branches) {
    // A name that is made from the branch is the same on every event.
    const settled = new Set<string>();
    for (const run of runsAbout(branch, checked)) {
      for (const refusal of run.plan.refusals) failures.add(run, refusal);
      for (const entry of ownEntries(run.plan).filter(({ row }) => !settled.has(row.name))) {
        const outcome = run.outcomeOf(entry, trace);
        const names = take();
        if ('error' in outcome) failures.add(run, refusalOf(outcome.error));
        else if (!outcome.isOpen) {
          for (const { name, line } of names) {
            ownersOf(entry, line).add(name, { branch: branch.name, line });
          }
          if (names.length > 0) settled.add(entry.row.name);
        }
      }
    }
  }

  /** An image and a tag may well be spelt alike. */
  function ownersOf({ row }: Entry, { template }: Shown): Owners<Owner> {
    const key = template.target === DOCKER['docker-image'] ? `${row.name}'s images` : row.name;
    if (!byVariable.has(key)) byVariable.set(key, new Owners());
    return byVariable.get(key)!;
  }

  const findings = new Map<string, Finding>();
  for (const [name, owners] of [...byVariable.values()].flatMap(({ shared }) => [...shared])) {
    const lines = [...owners.values()].map(({ line }) => line);
    const loose = lines.find(({ template }) => !template.hash);
    const { where } = loose ?? lines.at(-1)!;
    const finding = findings.get(where) ?? {
      line: lineOfRefusal(step, refusalOf(`${where}: `)),
      problem:
        'This line gives several branches one name, so each would overwrite or delete what the other made.',
      examples: [],
      remedy: loose
        ? 'Add hash=changed to the line.'
        : 'Start each line that has {ref} with a text of its own.',
    };
    findings.set(where, finding);
    finding.examples.push(sharingInWords(name, [...owners.keys()]));
  }
  return [...findings.values()];
}

/** One run for each trigger that surely starts the step for this branch. */
export function runsAbout(branch: Subject, { triggers, play }: Checked): StepRun[] {
  return triggers
    .filter(({ isForEach }) => isForEach)
    .flatMap((trigger) => {
      for (const run of trigger.runsOf(branch)) {
        const played = play(run);
        if (played.happens === true) return played;
      }
      return [];
    });
}

/** Hears the names that hold a branch. `staging`, a ticket and a file's name are meant to be shared. */
function namesFromBranches(): { trace: Trace; take: () => { name: string; line: Shown }[] } {
  const heard: { name: string; line: Shown }[] = [];
  let line: Shown | undefined;
  const trace: Trace = {
    passedOver: () => undefined,
    lookAlike: () => undefined,
    filled(shown, values) {
      const counts =
        shown.template.target !== FILES.filename && values.some((value) => ask(value, 'isBranch'));
      line = counts ? shown : undefined;
    },
    named(name) {
      if (line) heard.push({ name, line });
    },
  };
  return { trace, take: () => heard.splice(0) };
}
