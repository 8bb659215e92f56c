// An output or variable that looks like the step's and is not, and so is empty.
import { distance } from 'fastest-levenshtein';
import { nearWords } from '../../../support/text';
import { REGISTRY } from '../../../registry/variables';
import type { Checked, Finding } from '../finding';
import { ownEntries } from '../step-plan';
import { lineOf, publishedBy, type Use } from '../uses';
import { SLUG_ACTION, toSwitch } from '../workflow';
import { at, type Node, scalarsIn } from '../yaml';

/** No variable of the runner's own has such a name. */
const OF_THIS_KIND = /GITHUB_(\w*_(SLUG|SHORT)|(SLUG|SHORT|SOURCE|DOCKER)_|REF_POINT|\w*_PART$)/;

/** The runner's and the shell's, where they are one slip from a name that a step may have. */
const ALWAYS_SET =
  /^(GITHUB_(REF(_NAME|_TYPE)?|(HEAD|BASE)_REF|SHA|REPOSITORY(_ID|_OWNER)?|EVENT_(NAME|PATH))|HOSTNAME|SHELL|RANDOM|SECONDS|BASH)$/;

export function misspelt(checked: Checked): Finding[] {
  const { step, plan, uses } = checked;
  const published = publishedBy(step, plan);
  const ours = publishedBy(
    { ...step, action: SLUG_ACTION },
    { ...plan, settings: { ...plan.settings, publishEnv: true } },
  );
  const ofSiblings = checked.siblings.flatMap((one) => [
    ...publishedBy(one.step, one.plan).variable.keys(),
  ]);
  const isOpen = [checked, ...checked.siblings].some((one) => one.plan.hasOpenNames);

  return uses.flatMap((use) => {
    const name = use.name.toUpperCase();
    const known = [...published[use.kind].keys()];
    if (known.includes(name) || plan.hasOpenNames) return [];
    if (
      use.kind === 'variable' &&
      (isOpen || ofSiblings.includes(name) || !looksLikeOurs(use, checked))
    ) {
      return [];
    }

    const [near] = known.length > 0 ? nearWords(name, known) : [];
    const asUsed = (word: string): string => (use.kind === 'output' ? word.toLowerCase() : word);
    const asVariable =
      use.kind === 'output' && known.length === 0 && ours.output.get(name)?.variable;
    const remedy = !ours[use.kind].has(name)
      ? near
        ? `Write ${asUsed(near)}.`
        : 'The values are listed in docs/reference.md.'
      : step.action === SLUG_ACTION
        ? 'Leave out publish-env: false, or use the output.'
        : asVariable && published.variable.has(asVariable)
          ? `Write env.${asVariable}.`
          : toSwitch(step, 'keep this line.');
    return {
      line: lineOf(use),
      problem: `The ${step.action.name} step has no ${use.kind} ${use.name}, so it is empty.`,
      examples: [],
      remedy,
    };
  });
}

function looksLikeOurs(use: Use, checked: Checked): boolean {
  const { step, plan, siblings } = checked;
  const name = use.name.toUpperCase();
  if (ALWAYS_SET.test(name) || isMentioned(use.name, step.job.workflow.root)) return false;
  const steps = at(step.job.node, 'steps').items;
  const others = steps
    .slice(0, steps.includes(use.step) ? steps.indexOf(use.step) + 1 : undefined)
    .filter((one) => one !== step.node && !siblings.some((sibling) => sibling.step.node === one));
  const isSlip = (known: string | undefined): boolean =>
    known === name ||
    (known !== undefined &&
      name.length >= 5 &&
      distance(name, known) <= (name.length >= 12 ? 2 : 1) &&
      name !== `${known}S` &&
      known !== `${name}S`);

  const builtIn = plan.entries.filter(({ row }) => REGISTRY.includes(row));
  if (
    name.includes('GITHUB_') &&
    (OF_THIS_KIND.test(name) || builtIn.some(({ variable }) => isSlip(variable)))
  ) {
    return !others.some(maySetSlugs);
  }
  return ownEntries(plan).some(({ variable }) => isSlip(variable)) && !others.some(maySetAnything);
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

/** Any action may, and so may any script that an earlier step starts. */
function maySetAnything(step: Node): boolean {
  const uses = at(step, 'uses').text;
  return (
    maySetSlugs(step) ||
    (uses !== '' && !/^(actions\/(checkout|setup-)|docker\/)/i.test(uses)) ||
    /GITHUB_ENV|\.(sh|ps1)\b/.test(at(step, 'run').text)
  );
}
