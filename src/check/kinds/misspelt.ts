// Finds an output or variable that is read but that the step does not publish, as with a typo.
import { distance } from 'fastest-levenshtein';
import { REGISTRY } from '../../registry/variables';
import { nearWords } from '../../support/text';
import type { CheckedStep, Finding } from '../finding';
import { publishedBy } from '../reader';
import { ownEntries } from '../step-plan';
import { lineOf, type Use } from '../uses';
import { SLUG_ACTION, withSwitchAdvice } from '../workflow';
import { at, type Node, scalarsIn } from '../yaml';

/** No variable of the runner's own has such a name. */
const SLUG_LIKE = /GITHUB_(\w*_(SLUG|SHORT)|(SLUG|SHORT|SOURCE|DOCKER)_|REF_POINT|\w*_PART$)/;

/** Variables of the runner and the shell that could be mistaken for a typo of a step's variable. */
const ALWAYS_SET =
  /^(GITHUB_(REF(_NAME|_TYPE)?|(HEAD|BASE)_REF|SHA|REPOSITORY(_ID|_OWNER)?|EVENT_(NAME|PATH))|HOSTNAME|SHELL|RANDOM|SECONDS|BASH)$/;

export function misspelt(checked: CheckedStep): Finding[] {
  const { step, plan, uses, siblings } = checked;
  if (plan.hasUnknownNames) return [];
  const { output: outputs } = publishedBy(step, plan);
  const variables = [checked, ...siblings].map((one) => publishedBy(one.step, one.plan).variable);
  const maySiblingHaveIt = siblings.some((one) => one.plan.hasUnknownNames);

  function isMissing(use: Use): boolean {
    const name = use.name.toUpperCase();
    if (use.kind === 'output') return !outputs.has(name);
    return (
      !maySiblingHaveIt &&
      !variables.some((known) => known.has(name)) &&
      looksLikeStepVariable(use, checked)
    );
  }

  return uses.filter(isMissing).map((use) => ({
    line: lineOf(use),
    problem: `The ${step.action.name} step has no ${use.kind} ${use.name}, so it is empty.`,
    examples: [],
    remedy: remedyFor(use, checked),
  }));
}

function remedyFor({ kind, name }: Use, { step, plan }: CheckedStep): string {
  const published = publishedBy(step, plan);
  const settings = { ...plan.settings, publishEnv: true };
  const afterSwitch = publishedBy({ ...step, action: SLUG_ACTION }, { ...plan, settings });
  const entry = afterSwitch[kind].get(name.toUpperCase());
  if (!entry) {
    const known = [...published[kind].keys()];
    const [near] = known.length > 0 ? nearWords(name, known) : [];
    if (!near) return 'The values are listed in docs/reference.md.';
    return `Write ${kind === 'output' ? near.toLowerCase() : near}.`;
  }
  if (step.action === SLUG_ACTION) return 'Leave out publish-env: false, or use the output.';
  const isVariable = entry.variable !== undefined && published.variable.has(entry.variable);
  return isVariable ? `Write env.${entry.variable}.` : withSwitchAdvice(step, 'keep this line.');
}

function looksLikeStepVariable(use: Use, checked: CheckedStep): boolean {
  const { step, plan, siblings } = checked;
  const name = use.name.toUpperCase();
  if (ALWAYS_SET.test(name) || isMentioned(use.name, step.job.workflow.root)) return false;
  const steps = at(step.job.node, 'steps').items;
  // The steps up to the one that reads it, which might have set it.
  const others = steps
    .slice(0, steps.includes(use.step) ? steps.indexOf(use.step) + 1 : undefined)
    .filter((one) => one !== step.node && !siblings.some((sibling) => sibling.step.node === one));

  const builtIn = plan.entries.filter(({ row }) => REGISTRY.includes(row));
  if (
    name.includes('GITHUB_') &&
    (SLUG_LIKE.test(name) || builtIn.some(({ variable }) => isTypo(name, variable)))
  ) {
    return !others.some(maySetSlugs);
  }
  return (
    ownEntries(plan).some(({ variable }) => isTypo(name, variable)) && !others.some(maySetAnything)
  );
}

/** `IMAGES` is not a typo of `IMAGE`, and a short name is never taken for a typo. */
function isTypo(typed: string, known = ''): boolean {
  if (typed === `${known}S` || known === `${typed}S`) return false;
  const allowed = typed.length >= 12 ? 2 : typed.length >= 5 ? 1 : 0;
  return distance(typed, known) <= allowed;
}

/** Whether the file has the word anywhere but where it is read, as in `NAME=`, `NAME:` or `read NAME`. */
function isMentioned(name: string, node: Node): boolean {
  const word = new RegExp(
    `(?<![\\w$]|\\$\\{|env[.:]|env\\[')${name.replace(/\W/g, '.')}(?!\\w)`,
    'i',
  );
  const hasKey = (one: Node): boolean =>
    one.fields.has(name) || [...one.items, ...one.fields.values()].some(hasKey);
  return hasKey(node) || scalarsIn(node).some(({ text }) => word.test(text));
}

function maySetSlugs(step: Node): boolean {
  return (
    /^\.\/|slug|env|sha|var|branch/i.test(at(step, 'uses').text.split('@')[0]!) ||
    /\bsource |\beval |^\s*\. /m.test(at(step, 'run').text)
  );
}

/** Almost any action can set variables, and so can any script file that a step starts. */
function maySetAnything(step: Node): boolean {
  const uses = at(step, 'uses').text;
  return (
    maySetSlugs(step) ||
    (uses !== '' && !/^(actions\/(checkout|setup-)|docker\/)/i.test(uses)) ||
    /GITHUB_ENV|\.(sh|ps1)\b/.test(at(step, 'run').text)
  );
}
