// What a later step gets when it reads one of a step's variables or outputs.
import type { Entry } from '../registry/entries';
import { REGISTRY } from '../registry/variables';
import { type LookUp, textOf, UNKNOWN } from './expressions';
import { passes, scopeOf } from './scope';
import type { StepPlan } from './step-plan';
import type { StepRun } from './step-run';
import { readBy, type Use } from './uses';
import type { SlugStep } from './workflow';
import { at } from './yaml';

/** The variables and outputs that the step really has, by the action's own entries. */
export function publishedBy(
  { action }: SlugStep,
  { entries, settings }: StepPlan,
): Record<Use['kind'], Map<string, Entry>> {
  const byName = (kind: Use['kind']): Map<string, Entry> =>
    new Map(
      entries.flatMap((entry) => {
        const name = action.names(entry)[kind];
        return name ? [[name.toUpperCase(), entry]] : [];
      }),
    );
  return {
    variable: settings.publishEnv ? byName('variable') : new Map<string, Entry>(),
    output: byName('output'),
  };
}

/** What the later steps get from one step. */
export interface Reader {
  /** Undefined if it is not this step's value, or may not be. */
  entryOf: (use: Pick<Use, 'kind' | 'name' | 'step'>) => Entry | undefined;
  /** The use's value, and that of its whole expression. Undefined unless the run surely reads it. */
  read: (use: Use, run: StepRun) => { value: string; result: string } | undefined;
}

export function readerOf(step: SlugStep, plan: StepPlan): Reader {
  const published = publishedBy(step, plan);
  const id = at(step.node, 'id').text.toLowerCase();
  const envScripts = step.later
    .map((one) => at(one, 'run').text)
    .filter((text) => text.includes('GITHUB_ENV'));

  const entryOf: Reader['entryOf'] = ({ kind, name, step: reader }) => {
    const isReplaced =
      at(reader, 'env').fields.has(name) ||
      envScripts.some((text) => new RegExp(`["'\\s]${name.replace(/\W/g, '.')}(=|<<)`).test(text));
    const isUnknown = kind === 'variable' && (plan.unknown.has('prefix') || isReplaced);
    return isUnknown ? undefined : published[kind].get(name.toUpperCase());
  };

  function valueOf(entry: Entry, run: StepRun): string | undefined {
    const own = run.plan.entries.find(
      ({ variable, output }) => variable === entry.variable && output === entry.output,
    );
    const outcome = own && run.outcomeOf(own);
    const isKnown =
      outcome && 'value' in outcome && !outcome.isUnknown && !isStandIn(own, run.plan);
    return isKnown ? outcome.value : undefined;
  }

  function read(use: Use, run: StepRun): ReturnType<Reader['read']> {
    const scope = scopeOf(step.job, use.step, run);
    let reached = new Set<Entry>();
    const lookUp: LookUp = (path) => {
      const found = readBy(path, id);
      const entry = found && entryOf({ ...found, step: use.step });
      if (!entry) return scope(path);
      reached.add(entry);
      return valueOf(entry, run) ?? UNKNOWN;
    };
    const entry = entryOf(use);
    const isCondition = use.scalar === at(use.step, 'if');
    if (!entry || run.isStarted !== true || (!isCondition && passes(use.step, lookUp) !== true)) {
      return undefined;
    }
    // In `HEAD_REF_SLUG || REF_SLUG`, a pull request never gets to the second.
    reached = new Set(use.expression ? [] : [entry]);
    const value = valueOf(entry, run);
    const result = use.expression ? textOf(use.expression, lookUp) : value;
    return value !== undefined && result !== undefined && reached.has(entry)
      ? { value, result }
      : undefined;
  }
  return { entryOf, read };
}

/** The version file is not read here, and an unknown line is replaced, so their values are made up. */
function isStandIn({ row }: Entry, { unknown }: StepPlan): boolean {
  if (row.name === 'GITHUB_FILE_VERSION') return true;
  const inputs = ['names', 'images', 'tags', 'labels', 'version-file', 'version-from'];
  return !REGISTRY.includes(row) && inputs.some((input) => unknown.has(input));
}
