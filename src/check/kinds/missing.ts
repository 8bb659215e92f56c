// An output or variable that is read but not published: a typo, the wrong case, too early, or
// in another job.
import { distance } from 'fastest-levenshtein';
import type { Entry } from '../../registry/entries';
import { REGISTRY } from '../../registry/variables';
import { append, groupBy } from '../../support/maps';
import { listInWords, nearWords, quote } from '../../support/text';
import { SLUG_ACTION } from '../actions';
import type { CheckedJob, CheckedStep } from '../checked';
import type { Finding, Remedy } from '../finding';
import { type OtherSources, otherSourcesIn } from '../other-sources';
import { rename } from '../remedies/reads';
import { withSwitch } from '../remedies/switch';
import { isOnlyPrinted } from '../scripts';
import { type Published, publishedBy } from '../step-run';
import { lineOf, type Use } from '../uses';
import { inputsOf, type Job } from '../workflow';
import { NOTHING, scalarsIn } from '../yaml';

/** No variable of the runner's own has such a name. */
const SLUG_LIKE =
  /GITHUB_(\w*_(SLUG|SHORT)|(SLUG|SHORT|SOURCE|DOCKER)_|(BUILD|CURRENT|NEXT)_VERSION|VERSION_BUMP|REF_POINT|\w*_PART$)/;

/** docker/metadata-action's outputs. Ours have `docker_` in front. */
const OF_METADATA_ACTION = ['version', 'tags', 'labels', 'json', 'annotations'];

/** A typo is looked for among this many steps before it, so that a long job stays quick. */
const NEAREST_STEPS = 10;

export function missingOutputs(checked: CheckedStep): Finding[] {
  const { plan, published, uses } = checked;
  if (plan.hasUnknownNames) return [];
  const missing = uses.filter(
    ({ kind, name }) => kind === 'output' && !published.output.has(name.toUpperCase()),
  );
  return [...groupBy(missing, ({ name }) => name).values()].map((all) =>
    notPublished(all, checked),
  );
}

export function missingVariables(jobs: CheckedJob[]): Finding[] {
  const publishers = new Map<string, CheckedStep>();
  for (const slugStep of jobs.flatMap(({ slugSteps }) => slugSteps)) {
    const { published, plan } = slugStep;
    for (const name of plan.unknown.has('prefix') ? [] : published.variable.keys()) {
      // `variables: STAGE` only passes STAGE on.
      if (!plan.settings.variables.includes(name)) publishers.set(name, slugStep);
    }
  }
  return jobs.flatMap((job) => missingIn(job, publishers));
}

function missingIn(checked: CheckedJob, publishers: Map<string, CheckedStep>): Finding[] {
  const { slugSteps, otherUses } = checked;
  if (slugSteps.some(({ plan }) => plan.hasUnknownNames)) return [];
  const others = otherSourcesIn(checked);
  /** The uses of each step's values that come too early, or in a job that lacks the step. */
  const unset = new Map<CheckedStep, Use[]>();
  const ofNames = groupBy(
    otherUses.filter(
      (use) => use.kind === 'output' || (use.kind === 'variable' && !others.has(use)),
    ),
    ({ id, name }) => `${id} ${name}`,
  );

  const findings = [...ofNames.values()].flatMap((uses): Finding | [] => {
    const use = uses[0]!;
    const name = use.name.toUpperCase();
    const own = slugSteps.find(({ entryOf }) => entryOf(use));
    const publisher = own ?? (use.kind === 'variable' ? publishers.get(name) : undefined);
    if (own && own.step.position < use.position) return wrongCase(uses, checked);
    if (publisher) {
      const isSure = (one: Use): boolean =>
        (one.kind === 'output' || !others.maySetAnything(one)) && !(own && isOnlyPrinted(one));
      for (const one of uses.filter(isSure)) append(unset, publisher, one);
      return [];
    }
    const earlier = slugSteps
      .filter(({ step }) => step.position < use.position)
      .slice(-NEAREST_STEPS);
    const meant =
      use.kind === 'variable' && earlier.findLast((one) => looksLikeVariableOf(one, use, others));
    return meant ? notPublished(uses, meant) : [];
  });
  return [
    ...findings,
    ...[...unset].map(([publisher, uses]) => notSetYet(uses, publisher, checked)),
  ];
}

function looksLikeVariableOf({ plan }: CheckedStep, use: Use, others: OtherSources): boolean {
  const name = use.name.toUpperCase();
  const near = plan.entries.filter(({ variable }) => isTypo(name, variable));
  const isNearBuiltIn = near.some(({ row }) => REGISTRY.includes(row));
  if (isNearBuiltIn) return name.includes('GITHUB_') && !others.maySetSlugs(use);
  return (
    (SLUG_LIKE.test(name) || near.some(({ variant }) => !variant)) && !others.maySetAnything(use)
  );
}

/** `IMAGES` is not a typo of `IMAGE`, and a short name is never taken for a typo. */
function isTypo(typed: string, known = ''): boolean {
  if (typed === `${known}S` || known === `${typed}S`) return false;
  const allowed = typed.length >= 12 ? 2 : typed.length >= 5 ? 1 : 0;
  return Math.abs(typed.length - known.length) <= allowed && distance(typed, known) <= allowed;
}

function wrongCase(uses: Use[], { job }: CheckedJob): Finding {
  const { name } = uses[0]!;
  return {
    line: lineOf(uses[0]!),
    problem: `${name} is empty, because the letter case of a variable matters on Linux and macOS.`,
    ...write(name.toUpperCase(), uses, job),
  };
}

function write(name: string, uses: Use[], job: Job, entry?: Entry): Remedy {
  const to = { ...entry, variable: name, output: name };
  return { remedy: `Write ${name}.`, edits: rename(uses, to, job) };
}

function notSetYet(uses: Use[], { step }: CheckedStep, { job }: CheckedJob): Finding {
  const first = uses.reduce((one, other) => (other.position < one.position ? other : one));
  const names = [...new Set(uses.map(({ name }) => name))];
  const isHere = step.job === job;
  // What it needs from the steps before it would be missing in its new place.
  const needsOthers = scalarsIn(step.node).some(({ text }) =>
    /\b(steps|env|matrix|needs)\./.test(text),
  );
  const canMove =
    !needsOthers &&
    !inputsOf(step).has('version-file') &&
    first.step !== step.node &&
    first.step !== NOTHING;
  return {
    line: lineOf(first),
    problem: `${listInWords(names, 3)} ${names.length > 1 ? 'are' : 'is'} empty ${isHere ? 'here' : 'in this job'}. The ${step.action.name} step that sets ${names.length > 1 ? 'them' : 'it'} ${isHere ? 'has not run yet' : `is in the job ${quote(step.job.id)}`}.`,
    remedy: isHere ? 'Run that step first.' : 'Add that step to this job too.',
    edits: canMove ? [{ step: step.node, verb: isHere ? 'Move' : 'Copy', before: first.step }] : [],
  };
}

function notPublished(uses: Use[], checked: CheckedStep): Finding {
  const { kind, name } = uses[0]!;
  return {
    line: lineOf(uses[0]!),
    problem: `The ${checked.step.action.name} step has no ${kind} ${name}, so it is empty.`,
    ...remedyFor(uses, kind === 'output' ? 'output' : 'variable', name.toUpperCase(), checked),
  };
}

function remedyFor(uses: Use[], kind: keyof Published, name: string, checked: CheckedStep): Remedy {
  const { step, plan, published } = checked;
  if (publishedBy(SLUG_ACTION, plan.entries, true)[kind].has(name)) {
    if (step.action !== SLUG_ACTION) return withSwitch(checked, 'keep this line.');
    const edits = [{ step: step.node, removeInput: 'publish-env' }];
    return { remedy: 'Leave out publish-env: false.', edits };
  }
  if (kind === 'output' && OF_METADATA_ACTION.includes(name.toLowerCase())) {
    const ours = `docker_${name.toLowerCase()}`;
    return published.output.has(ours.toUpperCase())
      ? write(ours, uses, step.job)
      : { remedy: `Write ${ours}, which slug-action has with the images input.` };
  }
  const known = [...published[kind].keys()];
  const [near] = known.length > 0 ? nearWords(name, known) : [];
  if (!near) return { remedy: 'The values are listed in docs/reference.md.' };
  const typed = kind === 'output' ? near.toLowerCase() : near;
  return write(typed, uses, step.job, published[kind].get(near));
}
