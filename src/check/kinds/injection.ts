// A raw ref inside `${{ }}` in a script, where a branch's name becomes shell code.
import { groupBy } from '../../support/maps';
import { listInWords, quote } from '../../support/text';
import type { CheckedJob, CheckedStep } from '../checked';
import { textOf } from '../expressions';
import type { Finding } from '../finding';
import { passThroughEnv } from '../remedies/reads';
import { jobPasses, passes, scopeOf } from '../scope';
import { isPastedIntoScript } from '../scripts';
import type { EventRun, Trigger } from '../triggers';
import { lineOf, type Use } from '../uses';
import type { Job } from '../workflow';

const CODE = '$(id)';

/** One finding for each script, in any job of the workflow. */
export function injection({ job, slugSteps, otherUses, triggers }: CheckedJob): Finding[] {
  const runs = hostileRuns(triggers);
  const ofSteps = slugSteps.flatMap(({ uses, simulate, read }) => {
    const pasted = uses.filter(isPastedIntoScript);
    const own = pasted.length > 0 ? runs.map(simulate) : [];
    return pasted.map((use) => ({ use, reads: own.map((run) => read(use, run)) }));
  });
  const ofContext = otherUses
    .filter((use) => use.kind === 'github' && isPastedIntoScript(use))
    .map((use) => ({ use, reads: runs.map((run) => readContext(use, job, run)) }));
  const unsafe = [...ofSteps, ...ofContext].flatMap(({ use, reads }) => {
    const found = reads.find((one) => one?.value.includes(CODE) && one.result.includes(CODE));
    return found ? { use, value: found.value } : [];
  });

  return [...groupBy(unsafe, ({ use }) => use.scalar).values()].map((ofScript) => {
    const uses = ofScript.map(({ use }) => use);
    const names = uses.map(({ kind, name }) => (kind === 'github' ? `github.${name}` : name));
    return {
      line: Math.min(...uses.map(lineOf)),
      problem: `GitHub pastes ${listInWords([...new Set(names)], 3)} into this script, so a branch's or tag's name becomes shell code.`,
      examples: [`With the value ${quote(ofScript[0]!.value)}, the shell runs id.`],
      remedy: "Let the script read it from a variable, which the step's env: can set.",
      edits: passThroughEnv(uses, job),
    };
  });
}

function readContext(use: Use, job: Job, run: EventRun): ReturnType<CheckedStep['read']> {
  const scope = scopeOf(job, use.step, run);
  const [value, result] = [scope(['github', use.name]), textOf(use.expression!, scope)];
  const isRead = jobPasses(job, run) === true && passes(use.step, scope) === true;
  return isRead && typeof value === 'string' && result ? { value, result } : undefined;
}

/** The runs of refs that hold shell code, as far as the triggers' filters let them through. */
function hostileRuns(triggers: Trigger[]): EventRun[] {
  return triggers.flatMap((trigger) => {
    const tag = [CODE, `${CODE}-v1.2.3`, `v1.2.3-${CODE}`, `1.2.3${CODE}`];
    const intoOthers = trigger
      .madeUp({ branch: [CODE] })
      .flatMap(({ name }) => trigger.runsOf({ type: 'branch', name: 'x', number: 1 }, name));
    return [...trigger.madeUpRuns({ branch: [CODE], tag }), ...intoOthers];
  });
}
