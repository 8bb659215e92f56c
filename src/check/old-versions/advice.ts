// What would change if a step of github-slug-action were switched to this action.
import type { Entry } from '../../registry/entries';
import { append } from '../../support/maps';
import { quote, withoutMarkup } from '../../support/text';
import { INPUTS_OF_V5 } from '../actions';
import { NEWEST_TAGS, type Subject } from '../events';
import type { CheckedStep, Finding } from '../finding';
import { passes, scopeOf } from '../scope';
import type { StepRun } from '../step-run';
import { possibleTriggers } from '../triggers';
import { lineOf, type Use } from '../uses';
import { inputsOf } from '../workflow';
import { at } from '../yaml';
import { type Difference, DIFFERENCES, type Rule } from './differences';
import { rulesFor } from './values';

export function adviceOnSwitch(checked: CheckedStep): Finding[] {
  const { rules } = checked.step.action;
  if (!rules || rules === 'unknown') return [];
  const usesByEntry = new Map<Entry, Use[]>();
  for (const use of checked.uses) {
    const entry = checked.entryOf(use);
    if (entry) append(usesByEntry, entry, use);
  }
  const onValues = [...usesByEntry].flatMap(([entry, uses]) =>
    adviceOnValue(entry, uses, rules, checked),
  );
  return [...ignoredInputs(checked), ...onValues];
}

export function adviceOnUnknownVersion({ step }: CheckedStep): Finding[] {
  if (step.action.rules !== 'unknown') return [];
  const uses = at(step.node, 'uses');
  return [
    {
      line: uses.line,
      problem: `The version of ${quote(uses.text)} is unknown, so it is checked as v5. Older versions give other values.`,
      examples: [],
      remedy: 'Put its version in a comment after it, as in # v4.5.0.',
    },
  ];
}

function ignoredInputs({ step }: CheckedStep): Finding[] {
  return [...inputsOf(step)].flatMap(([name, { line, text }]) => {
    const isIgnored = INPUTS_OF_V5.includes(name) && !step.action.inputs.includes(name);
    if (!isIgnored || (name === 'short-length' && text === '8')) return [];
    const problem = `This version of github-slug-action ignores ${name}, and slug-action does not.`;
    return { line, problem, examples: [], remedy: 'To keep the values, leave it out.' };
  });
}

function adviceOnValue(entry: Entry, uses: Use[], all: Rule[], checked: CheckedStep): Finding[] {
  const { branches, repository, step } = checked;
  const isLengthKept = inputsOf(step).get('short-length')?.text === '8';
  const rules = rulesFor(entry, all).filter(
    (rule) => !(rule === 'eightCharacters' && isLengthKept),
  );
  if (rules.length === 0) return [];
  const triggers = possibleTriggers(step.job.workflow, repository);

  /** Unlike a finding, advice also counts a run that only may happen, and may read the value. */
  const runsOf = (subject: Subject): StepRun[] =>
    triggers
      .flatMap((trigger) => trigger.runsOf(subject).slice(0, 1).map(checked.simulate))
      .filter((run) => run.isStarted !== false)
      .filter((run) =>
        uses.some((use) => passes(use.step, scopeOf(step.job, use.step, run)) !== false),
      );

  const madeUpRuns = (name: string): StepRun[] =>
    (['branch', 'tag'] as const)
      .flatMap((type) => triggers.flatMap((trigger) => trigger.madeUp(type, [name])))
      .flatMap(runsOf);

  function changesBy(rule: Rule, runs: StepRun[]): string[] {
    const run = runs.find(({ valueUnder }) => valueUnder([rule], entry) !== valueUnder([], entry));
    if (!run) return [];
    const [before, after] = [run.valueUnder(rules, entry), run.valueUnder([], entry)];
    return [`For ${quote(run.subject.name)}, ${quote(before)} would become ${quote(after)}.`];
  }

  const changes = new Map(rules.map((rule): [Rule, string[]] => [rule, []]));
  const tags = repository.tags
    .slice(0, NEWEST_TAGS)
    .map((name): Subject => ({ type: 'tag', name, number: 1 }));
  for (const subject of [...branches, ...tags]) {
    const runs = runsOf(subject);
    for (const rule of rules) changes.get(rule)!.push(...changesBy(rule, runs));
  }

  return [...changes].flatMap(([rule, real]) => {
    const { description, toKeep, sample }: Difference = DIFFERENCES[rule];
    const examples = real.length === 0 && sample ? changesBy(rule, madeUpRuns(sample)) : real;
    if (examples.length === 0) return [];
    return {
      line: lineOf(uses[0]!),
      problem: withoutMarkup(
        `A switch to slug-action would change ${uses[0]!.name}. In the pinned version, ${withLowerCaseStart(description)}`,
      ),
      // The commits are made up, so a short SHA has no real example.
      examples: rule === 'eightCharacters' ? [] : examples,
      remedy: withoutMarkup(toKeep),
    };
  });
}

function withLowerCaseStart(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}
