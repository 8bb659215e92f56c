// An output or variable that is read but not published: a typo, the wrong case, too early, or
// in another job.
import { distance } from 'fastest-levenshtein';
import { addedValues } from '../../registry/added-values';
import type { Entry } from '../../registry/entries';
import { REGISTRY } from '../../registry/variables';
import { append, groupBy } from '../../support/maps';
import { memoizeLast } from '../../support/memoize';
import { listInWords, nearWords, quote } from '../../support/text';
import { SLUG_ACTION } from '../actions';
import type { CheckedJob, CheckedStep } from '../checked';
import type { Edit, Finding, Remedy } from '../finding';
import { readsTheirName } from '../metadata-action/names';
import { type OtherSources, otherSourcesIn } from '../other-sources';
import { addToken } from '../remedies/inputs';
import { publishing } from '../remedies/publish';
import { rename } from '../remedies/reads';
import { withSwitch } from '../remedies/switch';
import { isOnlyPrinted } from '../scripts';
import { tokenErrors } from '../step-plan';
import { type Published, publishedBy } from '../step-run';
import { lineOf, type Use } from '../uses';
import type { Job } from '../workflow';
import { NOTHING, scalarsIn } from '../yaml';

/** No variable of the runner's own has such a name. */
const SLUG_LIKE =
  /GITHUB_(\w*_(SLUG|SHORT)|(SLUG|SHORT|SOURCE|DOCKER)_|(BUILD|CURRENT|NEXT)_VERSION|VERSION_BUMP|REF_POINT|\w*_PART$)/;

const LIST_VALUES = 'To list the values, run slug-action without --check.';

/** A typo is looked for among this many steps before it, so that a long job stays quick. */
const NEAREST_STEPS = 10;

const addedWith = memoizeLast((prefix: string) => addedValues(prefix));

export function missingOutputs(checked: CheckedStep): Finding[] {
  const { plan, published, uses } = checked;
  if (plan.hasUnknownNames) return [];
  const missing = uses.filter(
    (use) =>
      use.kind === 'output' &&
      !published.output.has(use.name.toUpperCase()) &&
      !readsTheirName(use, checked),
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
  const all = [...plan.entries, ...addedWith(plan.settings.prefix)];
  const near = all.filter(({ variable }) => isTypo(name, variable));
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
  if (Math.abs(typed.length - known.length) > allowed) return false;
  return distance(typed, known) <= allowed || (allowed > 0 && hasTwoSwapped(typed, known));
}

function hasTwoSwapped(typed: string, known: string): boolean {
  const index = [...typed].findIndex((letter, place) => letter !== known[place]);
  return known === typed.slice(0, index) + typed[index + 1] + typed[index] + typed.slice(index + 2);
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

function notSetYet(uses: Use[], { step, plan }: CheckedStep, { job }: CheckedJob): Finding {
  const first = uses.reduce((one, other) => (other.position < one.position ? other : one));
  const names = [...new Set(uses.map(({ name }) => name))];
  const isHere = step.job === job;
  // What it needs from the steps before it would be missing in its new place.
  const needsOthers = scalarsIn(step.node).some(({ text }) =>
    /\b(steps|env|matrix|needs)\./.test(text),
  );
  const canMove =
    !needsOthers && !plan.needs.file && first.step !== step.node && first.step !== NOTHING;
  // With a token, it does not need the checkout that may come before it now.
  const token = tokenErrors(plan, 'nothing').length > 0 ? addToken(step) : [];
  const move: Edit = { step: step.node, verb: isHere ? 'Move' : 'Copy', before: first.step };
  return {
    line: lineOf(first),
    problem: `${listInWords(names, 3)} ${names.length > 1 ? 'are' : 'is'} empty ${isHere ? 'here' : 'in this job'}. The ${step.action.name} step that sets ${names.length > 1 ? 'them' : 'it'} ${isHere ? 'has not run yet' : `is in the job ${quote(step.job.id)}`}.`,
    remedy: isHere ? 'Run that step first.' : 'Add that step to this job too.',
    edits: canMove ? [...token, move] : [],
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
  // Only a name that no step publishes is a typo: GITHUB_NEXT_VERSION is none of GITHUB_FILE_VERSION.
  const added = new Map(
    addedWith(plan.settings.prefix)
      .filter((value) => value[kind])
      .map((value) => [value[kind]!.toUpperCase(), value]),
  );
  const near = nearWords(name, [...new Set([...published[kind].keys(), ...added.keys()])]);
  const typed = near.map((one) => (kind === 'output' ? one.toLowerCase() : one));
  if (near.length === 0) return { remedy: LIST_VALUES };
  const meant = near[0]!;
  // A guess that is pasted would end in a clean check, and a value that nobody meant.
  if (near.length > 1 || !(isTypo(name, meant) || differsInPrefix(name, meant, checked))) {
    return {
      remedy: `Did you mean ${typed.slice(0, 3).join(' or ')}? ${LIST_VALUES}`,
    };
  }
  const entry = published[kind].get(meant);
  return entry
    ? write(typed[0]!, uses, step.job, entry)
    : publishing(added.get(meant)!, uses, checked);
}

function differsInPrefix(typed: string, known: string, { plan }: CheckedStep): boolean {
  const fromGitHub = (name: string): string => name.replace(/^.*?(?=GITHUB_)/, '');
  return (
    known === plan.settings.prefix.toUpperCase() + typed || fromGitHub(typed) === fromGitHub(known)
  );
}
