// A raw ref inside `${{ }}` in a script, where a branch's name becomes shell code.
import { quote } from '../../support/text';
import { type CheckedStep, type Finding } from '../finding';
import { lineOf } from '../uses';
import { at } from '../yaml';

const CODE = '$(id)';

export function injection(checked: CheckedStep): Finding[] {
  const runs = checked.triggers
    .flatMap((trigger) => {
      const branches = trigger.madeUp('branch', [CODE]);
      const tags = trigger.madeUp('tag', [
        CODE,
        `${CODE}-v1.2.3`,
        `v1.2.3-${CODE}`,
        `1.2.3${CODE}`,
      ]);
      const intoOthers = branches.flatMap(({ name }) =>
        trigger.runsOf({ type: 'branch', name: 'x', number: 1 }, name),
      );
      return [
        ...[...branches, ...tags].flatMap((subject) => trigger.runsOf(subject)),
        ...intoOthers,
      ];
    })
    .map(checked.simulate);

  return checked.uses.flatMap((use) => {
    if (!use.expression || use.scalar !== at(use.step, 'run')) return [];
    const entry = checked.entryOf(use);
    const found = runs
      .map((run) => checked.read(use, run))
      .find((one) => one?.value.includes(CODE) && one.result.includes(CODE));
    if (!entry || !found) return [];
    const isVariable =
      use.kind === 'variable' ||
      (checked.plan.settings.publishEnv && checked.step.action.names(entry).variable);
    return {
      line: lineOf(use),
      problem: `GitHub pastes ${use.name} into this script, so a branch's or tag's name becomes shell code.`,
      examples: [`With the value ${quote(found.value)}, the shell runs id.`],
      remedy: isVariable
        ? `Write "$${entry.variable}" in place of the expression.`
        : "Pass it through the step's env:, and write that variable in double quotes.",
    };
  });
}
