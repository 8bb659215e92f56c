// A workflow's jobs, and their steps that use this action or one that it replaces.
import type { Entry } from '../registry/entries';
import { INPUTS } from '../settings/inputs';
import { at, type Node } from './yaml';

export interface Workflow {
  file: string;
  root: Node;
}

export interface Job {
  workflow: Workflow;
  node: Node;
}

export interface Action {
  name: string;
  uses: RegExp;
  inputs: string[];
  /** The names under which it publishes one of this action's values, if it has that value. */
  names: (entry: Entry) => Pick<Entry, 'variable' | 'output'>;
}

export const SLUG_ACTION: Action = {
  name: 'slug-action',
  uses: /^[^/]+\/slug-action@/i,
  inputs: Object.keys(INPUTS),
  names: (entry) => entry,
};

export const GITHUB_SLUG_ACTION: Action = {
  name: 'github-slug-action',
  uses: /^rlespinasse\/github-slug-action@/i,
  inputs: ['prefix', 'slug-maxlength', 'short-length'],
  names: ({ variable, row }) => ({
    variable: /_SOURCE_|_DOCKER_/.test(row.name) ? undefined : variable,
    output: undefined,
  }),
};

export const EVENT_UTILITIES: Action = {
  name: 'event-utilities',
  uses: /^SchoofsKelvin\/event-utilities@/i,
  inputs: ['artifact_prefix', 'artifact_extension', 'append_sha'],
  names: ({ output, row }) => ({ variable: undefined, output: row.outputOnly && output }),
};

const ACTIONS = [SLUG_ACTION, GITHUB_SLUG_ACTION, EVENT_UTILITIES];

export interface SlugStep {
  job: Job;
  node: Node;
  action: Action;
  earlier: Node[];
  later: Node[];
}

/** `isOwnRepository` says that `uses: ./` is this action. */
export function slugStepsIn(workflow: Workflow, isOwnRepository: boolean): SlugStep[] {
  return [...at(workflow.root, 'jobs').fields.values()].flatMap((jobNode) => {
    const [job, steps] = [{ workflow, node: jobNode }, at(jobNode, 'steps').items];
    return steps.flatMap((node, index) => {
      const uses = at(node, 'uses').text.trim();
      const action =
        isOwnRepository && uses === './' ? SLUG_ACTION : ACTIONS.find((one) => one.uses.test(uses));
      return action
        ? { job, node, action, earlier: steps.slice(0, index), later: steps.slice(index + 1) }
        : [];
    });
  });
}

/** An input's name counts in any letter case. */
export function inputsOf({ node }: SlugStep): Map<string, Node> {
  return new Map([...at(node, 'with').fields].map(([name, value]) => [name.toLowerCase(), value]));
}

/** The remedy as a sentence. A step of another action is first told to switch to this one. */
export function withSwitchAdvice({ action }: SlugStep, remedy: string): string {
  const sentence = action === SLUG_ACTION ? remedy : `change uses: to slug-action, and ${remedy}`;
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}`;
}
