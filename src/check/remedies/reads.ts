// Changes what a step reads, or how it reads it.
import type { Entry } from '../../registry/entries';
import { isCommit } from '../../registry/variables';
import { firstOfEach, groupBy } from '../../support/maps';
import { readVariable } from '../../transforms/shell';
import { expressionsIn } from '../expressions';
import type { Edit, SetEdit } from '../finding';
import { ALWAYS_SET } from '../other-sources';
import { isPastedIntoScript } from '../scripts';
import { formOf, type Use, usesInText } from '../uses';
import { type Job, runnerLabelsOf, setsVariable, type Workflow } from '../workflow';
import { at } from '../yaml';

/** Each costs a pass over the script. A second check lists the rest. */
const MAX_EXPRESSIONS = 100;

/** Keeps the form of each use: `$A` becomes `$B`, and `${{ env.A }}` becomes `${{ env.B }}`. */
export function rename(
  uses: Use[],
  to: Pick<Entry, 'variable' | 'output'> & Partial<Entry>,
  job: Job,
): Edit[] {
  const isRawRef = to.row?.variants && !to.variant && !isCommit(to.row);
  const nameFor = ({ kind }: Use): string => (kind === 'output' ? to.output : to.variable)!;
  return [...groupBy(uses, ({ scalar }) => scalar).values()].flatMap((all) =>
    firstOfEach(all, formOf).flatMap((use) => {
      if (isRawRef && isPastedIntoScript(use)) {
        return passThroughEnv(all.filter(isPastedIntoScript), job, nameFor(use));
      }
      return withRepeats([use]).map(({ index }) =>
        use.scalar.replace(index, index + use.name.length, nameFor(use)),
      );
    }),
  );
}

/** A job lists only the first uses of a name in each script, and an edit must change them all. */
export function withRepeats(uses: Use[]): Use[] {
  return [...groupBy(uses, ({ scalar }) => scalar).values()]
    .flatMap((all) => firstOfEach(all, formOf))
    .flatMap((use) => usesInText(use).filter((other) => formOf(other) === formOf(use)));
}

/** Takes expressions out of one script, so that the shell gets their values as variables. */
export function passThroughEnv(uses: Use[], job: Job, newName?: string): Edit[] {
  const { step, scalar: script } = uses[0]!;
  const textOf = ({ start, end }: { start: number; end: number }): string =>
    script.text.slice(start, end);
  const defaults = [job.node, job.workflow.root].map((node) =>
    at(node, 'defaults', 'run', 'shell'),
  );
  const shell =
    [at(step, 'shell'), ...defaults].find(({ text }) => text)?.text ??
    (runnerLabelsOf(job).startsWith('windows') ? 'pwsh' : 'bash');

  const byText = new Map(uses.map((use) => [textOf(use.expression!), use]));
  const expressions = expressionsIn(script.text).filter((one) => byText.has(textOf(one)));
  const edits = expressions.slice(0, MAX_EXPRESSIONS).map((expression): Edit | undefined => {
    const { name: oldName } = byText.get(textOf(expression))!;
    const name = newName ?? oldName;
    const value = textOf(expression)
      .replace(/[\w-]+/g, (word) => (word === oldName ? name : word))
      .replace(/\s*\n\s*/g, ' ');
    // A shell gets the runner's own GITHUB_REF_NAME, which `env.GITHUB_REF_NAME` may not be.
    const isVariable = !setsVariable(name, { ...script, text: value }) && !ALWAYS_SET.test(name);
    const wanted = name.toUpperCase().replace(/^GITHUB_|^EVENT\./, '');
    const variable = isVariable
      ? name
      : newVariable(job.workflow, wanted.replace(/\W/g, '_'), value);
    const change = readVariable(variable, shell, script.text, expression);
    const set: SetEdit = { step, section: 'env', set: { [variable]: value } };
    const needs = isVariable ? undefined : set;
    return change && { ...script.replace(change.start, change.end, change.text), needs };
  });
  return edits.every((edit) => edit !== undefined) ? edits : [];
}

/** A name that the workflow does not have yet. One value always gets the same one. */
export function newVariable({ source, added }: Workflow, wanted: string, value: string): string {
  for (let count = 1; !added.has(value); count++) {
    const name = count === 1 ? wanted : `${wanted}_${count}`;
    if (!new RegExp(`\\b${name}\\b`).test(source) && ![...added.values()].includes(name)) {
      added.set(value, name);
    }
  }
  return added.get(value)!;
}
