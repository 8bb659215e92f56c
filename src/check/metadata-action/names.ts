// docker/metadata-action's outputs and variables, where a workflow still has them.
import { groupBy } from '../../support/maps';
import type { CheckedStep } from '../checked';
import type { Finding, Remedy } from '../finding';
import { setInputs } from '../remedies/inputs';
import { rename } from '../remedies/reads';
import { lineOf, type Use } from '../uses';
import { inputsOf, type Job } from '../workflow';
import { at } from '../yaml';

const OUTPUT = /^(version|tags|labels|json|annotations|tag-names|bake-file(-\w+)?)$/i;

/** That action sets a variable for each of its outputs. */
export const OUTPUT_AS_VARIABLE = /^DOCKER_METADATA_OUTPUT_/;

/** The variables that configure that action, and our input for each. */
const SETTINGS = {
  DOCKER_METADATA_ANNOTATIONS_LEVELS: 'annotation-levels',
  DOCKER_METADATA_SHORT_SHA_LENGTH: 'short-length',
};

export function hasMetadataAction({ steps }: Job): boolean {
  return steps.some((step) => /^docker\/metadata-action@/i.test(at(step, 'uses').text));
}

export function readsTheirName({ kind, name }: Use, { published }: CheckedStep): boolean {
  if (kind !== 'output') return OUTPUT_AS_VARIABLE.test(name);
  return OUTPUT.test(name) && !published.output.has(name.toUpperCase());
}

export function theirNames(checked: CheckedStep): Finding[] {
  const { step, plan, uses } = checked;
  const reads = plan.hasUnknownNames ? [] : uses.filter((use) => readsTheirName(use, checked));
  return [
    ...[...groupBy(reads, ({ name }) => name).values()].map((all) => ({
      line: lineOf(all[0]!),
      problem: `The ${step.action.name} step has no ${all[0]!.kind} ${all[0]!.name}, so it is empty.`,
      ...ourName(all, checked),
    })),
    ...theirSettings(checked),
  ];
}

function ourName(uses: Use[], { step, plan, published }: CheckedStep): Remedy {
  const { kind, name } = uses[0]!;
  const theirs = name.replace(OUTPUT_AS_VARIABLE, '').toLowerCase();
  if (theirs.startsWith('bake')) {
    return {
      remedy:
        'In your own Bake file, declare variable "GITHUB_DOCKER_JSON" {}, and take the tags and labels from jsondecode(GITHUB_DOCKER_JSON).',
    };
  }
  if (/^tag.names$/.test(theirs)) return { remedy: 'Take "tag-names" from docker_json.' };
  const output = `docker_${theirs}`;
  const entry = published.output.get(output.toUpperCase());
  const ours = kind === 'output' ? output : (entry?.variable ?? `GITHUB_${output.toUpperCase()}`);
  if (!entry) return { remedy: `Write ${ours}, which slug-action has with the images input.` };
  const needsEnv = kind === 'variable' && !plan.settings.publishEnv;
  return {
    remedy: `Write ${ours}.`,
    edits: [
      ...rename(uses, entry, step.job),
      ...(needsEnv ? [{ step: step.node, removeInput: 'publish-env' }] : []),
    ],
  };
}

function theirSettings({ step, published }: CheckedStep): Finding[] {
  const { node, job } = step;
  if (!published.output.has('DOCKER_TAGS')) return [];
  // A variable of the job or the workflow may be meant for a step that still uses that action.
  const isStillUsed = /uses: *["']?docker\/metadata-action@/i.test(job.workflow.source);
  const parents = isStillUsed ? [node] : [node, job.node, job.workflow.root];
  return Object.entries(SETTINGS).flatMap(([variable, input]) => {
    const value = parents.map((parent) => at(parent, 'env', variable)).find(({ text }) => text);
    if (!value || inputsOf(step).has(input)) return [];
    return {
      line: value.line,
      problem: `slug-action does not read ${variable}.`,
      remedy: `Set the input ${input} instead.`,
      edits: [setInputs(step, { [input]: value.text.trim() })],
    };
  });
}
