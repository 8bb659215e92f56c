// A workflow's jobs, and their steps that use this action or one that it replaces.
import { memoizeEach } from '../support/memoize';
import { nearWords } from '../support/text';
import { type Action, actionOf, SLUG_ACTION } from './actions';
import { at, type Node, NOTHING, scalarsIn, textsOf } from './yaml';

export interface Workflow {
  file: string;
  source: string;
  root: Node;
  /** The variables that remedies add, by their values. */
  added: Map<string, string>;
}

export interface Job {
  id: string;
  workflow: Workflow;
  node: Node;
  /** The `if:` of the job, and of each job that it needs. All must be true for it to run. */
  conditions: string[];
  /** In the file's order, with the steps of a `parallel:` group in its place. */
  steps: Node[];
  /** Each variable that a script may write to `GITHUB_ENV`, with the position of the last such step. */
  setByScripts: Map<string, number>;
}

export interface SlugStep {
  job: Job;
  node: Node;
  /** Its index in `job.steps`. */
  position: number;
  action: Action;
}

export function jobsIn(workflow: Workflow): Job[] {
  const jobs = at(workflow.root, 'jobs');
  const conditionsOf = conditionsIn(jobs);
  return [...jobs.fields].map(([id, node]) => {
    const steps = flattened(at(node, 'steps'));
    const setByScripts = new Map(
      steps.flatMap((step, position) =>
        variablesSetBy(step).map((name) => [name, position] as const),
      ),
    );
    return { id, workflow, node, conditions: conditionsOf(id), steps, setByScripts };
  });
}

/** A job is also skipped if one that it needs is, unless it asks about their status. */
function conditionsIn(jobs: Node): (id: string) => string[] {
  const known = new Map<string, string[]>();
  return function conditionsOf(id): string[] {
    if (!known.has(id)) {
      // This ends a circle of `needs`.
      known.set(id, []);
      const own = at(jobs, id, 'if').text;
      const needs = /\b(always|cancelled|failure)\(/i.test(own)
        ? []
        : textsOf(at(jobs, id, 'needs'));
      known.set(id, [...new Set([own, ...needs.flatMap(conditionsOf)])]);
    }
    return known.get(id)!;
  };
}

function flattened(steps: Node): Node[] {
  return steps.items.flatMap((step) =>
    step.fields.has('parallel') ? flattened(at(step, 'parallel')) : step,
  );
}

/** Every word that the script has, other than where it reads a variable. */
function variablesSetBy(step: Node): string[] {
  const { text } = at(step, 'run');
  return text.includes('GITHUB_ENV') ? wordsNotRead(text) : [];
}

/** `NAME` in `NAME=1` or `read NAME`, but not in `$NAME`, `${NAME}` or `env.NAME`. */
export function wordsNotRead(text: string): string[] {
  return text.match(/(?<![\w$]|\$\{|env[.:]|env\[')\w+/gi) ?? [];
}

export function slugStepsIn(job: Job, isOwnRepository: boolean): SlugStep[] {
  return job.steps.flatMap((node, position) => {
    const action = actionOf(at(node, 'uses'), isOwnRepository);
    return action ? { job, node, position, action } : [];
  });
}

/**
 * An input's name counts in any letter case. A misspelled one counts as the input that is meant, so
 * that one check also finds the faults behind it.
 */
export const inputsOf = memoizeEach((step: SlugStep): Map<string, Node> => {
  const typed = [...at(step.node, 'with').fields];
  return new Map(
    typed.map(([name, value]) => {
      const near = nearInputs(name, step);
      return [near.length === 1 ? near[0]! : name.toLowerCase(), value];
    }),
  );
});

/** The inputs that an unknown one may stand for. */
export function nearInputs(typed: string, { action, node }: SlugStep): string[] {
  const name = typed.toLowerCase();
  if ([...SLUG_ACTION.inputs, 'flavor', 'annotations'].includes(name)) return [];
  const given = [...at(node, 'with').fields.keys()].map((one) => one.toLowerCase());
  return nearWords(name, action.inputs).filter((one) => !given.includes(one));
}

/** The step as it would be with these inputs, to try a remedy before it is given. */
export function withInputs(step: SlugStep, inputs: Record<string, string | string[]>): SlugStep {
  const added = Object.entries(inputs).map(
    ([name, value]) => [name, { ...NOTHING, text: [value].flat().join('\n') }] as const,
  );
  const own = { ...NOTHING, fields: new Map([...inputsOf(step), ...added]) };
  return { ...step, node: { ...step.node, fields: new Map(step.node.fields).set('with', own) } };
}

/** The labels in `runs-on`, in lower case. For an expression, they are those of the whole matrix. */
export function runnerLabelsOf({ node }: Job): string {
  const textOf = (key: string): string =>
    scalarsIn(at(node, key))
      .map(({ text }) => text)
      .join(' ');
  const labels = textOf('runs-on');
  return (labels.includes('${{') ? `${labels} ${textOf('strategy')}` : labels).toLowerCase();
}

/** Whether this line of an `env:` gives the variable a new value. `X: ${{ env.X }}` only passes it on. */
export function setsVariable(name: string, value: Node | undefined): boolean {
  return value !== undefined && value.text.replace(/\s/g, '') !== `\${{env.${name}}}`;
}
