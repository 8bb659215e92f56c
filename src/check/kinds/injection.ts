// A raw ref inside `${{ }}` in a script, where a branch's name becomes shell code.
import { quote } from '../../support/text';
import { textOf } from '../expressions';
import type { CheckedJob, CheckedStep, Finding } from '../finding';
import { jobPasses, passes, scopeOf } from '../scope';
import type { Run, Trigger } from '../triggers';
import { lineOf, type Use } from '../uses';
import { type Job, runnerLabelsOf } from '../workflow';
import { at } from '../yaml';

const CODE = '$(id)';

/** For the variables and outputs of a step. */
export function injection(checked: CheckedStep): Finding[] {
  const uses = checked.uses.filter(isPastedIntoScript);
  const runs = uses.length > 0 ? hostileRuns(checked.triggers).map(checked.simulate) : [];
  return uses.flatMap((use) => {
    const entry = checked.entryOf(use);
    const found = runs
      .map((run) => checked.read(use, run))
      .find((one) => one?.value.includes(CODE) && one.result.includes(CODE));
    if (!entry || !found) return [];
    const variable =
      entry.variable && checked.published.variable.has(entry.variable) ? entry.variable : undefined;
    return findingOn(use, use.name, found.value, remedyFor(variable, use, checked.step.job));
  });
}

/** For `github.head_ref`, `github.ref_name` and `github.ref`, in any job of the workflow. */
export function rawRefInjection({ job, otherUses, triggers }: CheckedJob): Finding[] {
  const uses = otherUses.filter((use) => use.kind === 'github' && isPastedIntoScript(use));
  const runs =
    uses.length > 0 ? hostileRuns(triggers).filter((run) => jobPasses(job, run) === true) : [];
  return uses.flatMap((use) => {
    for (const run of runs) {
      const scope = scopeOf(job, use.step, run);
      const value = scope(['github', use.name]) as string;
      const isPasted = value.includes(CODE) && textOf(use.expression!, scope)?.includes(CODE);
      if (!isPasted || passes(use.step, scope) !== true) continue;
      const remedy = remedyFor(`GITHUB_${use.name.toUpperCase()}`, use, job);
      return findingOn(use, `github.${use.name}`, value, remedy);
    }
    return [];
  });
}

function isPastedIntoScript({ expression, scalar, step }: Use): boolean {
  return expression !== undefined && scalar === at(step, 'run');
}

/** The runs of refs that hold shell code, as far as the triggers' filters let them through. */
function hostileRuns(triggers: Trigger[]): Run[] {
  return triggers.flatMap((trigger) => {
    const branches = trigger.madeUp('branch', [CODE]);
    const tags = trigger.madeUp('tag', [CODE, `${CODE}-v1.2.3`, `v1.2.3-${CODE}`, `1.2.3${CODE}`]);
    const intoOthers = branches.flatMap(({ name }) =>
      trigger.runsOf({ type: 'branch', name: 'x', number: 1 }, name),
    );
    return [...[...branches, ...tags].flatMap((subject) => trigger.runsOf(subject)), ...intoOthers];
  });
}

function findingOn(use: Use, name: string, value: string, remedy: string): Finding {
  return {
    line: lineOf(use),
    problem: `GitHub pastes ${name} into this script, so a branch's or tag's name becomes shell code.`,
    examples: [`With the value ${quote(value)}, the shell runs id.`],
    remedy,
  };
}

function remedyFor(variable: string | undefined, { step }: Use, job: Job): string {
  if (!variable) {
    return "Pass it through the step's env:, and write that variable in double quotes.";
  }
  const defaults = [job.node, job.workflow.root].map((node) =>
    at(node, 'defaults', 'run', 'shell'),
  );
  const shell = [at(step, 'shell'), ...defaults].find(({ text }) => text)?.text;
  const isPowerShell = shell
    ? /^(pwsh|powershell)/.test(shell)
    : runnerLabelsOf(job).startsWith('windows');
  return `Write "$${isPowerShell ? 'env:' : ''}${variable}" in place of the expression.`;
}
