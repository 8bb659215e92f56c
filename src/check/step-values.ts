// What a later step gets when it reads one of a step's variables or outputs.
import type { Entry } from '../registry/entries';
import { REGISTRY } from '../registry/variables';
import { type LookUp, textOf, UNKNOWN } from './expressions';
import { passes, scopeOf } from './scope';
import type { StepPlan } from './step-plan';
import type { Simulation, StepRun } from './step-run';
import { isHidden } from './unknown-inputs';
import { type Reference, referenceAt, type Use } from './uses';
import { setsVariable } from './workflow';
import { at } from './yaml';

/** What the later steps get from one step. */
export interface StepValues {
  /** Undefined if it is not this step's value, or may not be. */
  entryOf: (use: Reference & Pick<Use, 'step' | 'scalar' | 'expression'>) => Entry | undefined;
  /** Undefined if only a real run can tell. */
  valueOf: (entry: Entry, run: StepRun) => string | undefined;
  /** The use's value, and that of its whole expression. Undefined unless the run surely reads it. */
  read: (use: Use, run: StepRun) => { value: string; result: string } | undefined;
}

export function stepValuesOf({ step, plan, published }: Simulation): StepValues {
  const id = at(step.node, 'id').text.toLowerCase();

  const entryOf: StepValues['entryOf'] = ({ kind, name, ...use }) => {
    if (kind === 'github') return undefined;
    if (kind === 'output') {
      return use.id === id ? published.output.get(name.toUpperCase()) : undefined;
    }
    // A shell gets the runner's own GITHUB_REF_NAME, whatever an old github-slug-action makes of it.
    const isRenamed = name === 'GITHUB_REF_NAME' && step.action.differences?.includes('nameIsHead');
    if (isRenamed && !use.expression) return undefined;
    // After `X: ${{ env.X }}`, that line is the use, and not the script's `$X`.
    const own = at(use.step, 'env').fields.get(name);
    const isReplaced =
      (use.expression ? own !== use.scalar && setsVariable(name, own) : own !== undefined) ||
      (step.job.setByScripts.get(name) ?? -1) > step.position;
    return isReplaced || plan.unknown.has('prefix')
      ? undefined
      : published.variable.get(name.toUpperCase());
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

  function read(use: Use, run: StepRun): ReturnType<StepValues['read']> {
    const scope = scopeOf(step.job, use.step, run);
    let reached = new Set<Entry>();
    const lookUp: LookUp = (path) => {
      const found = referenceAt(path);
      const entry = found && entryOf({ ...use, ...found });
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
  return { entryOf, valueOf, read };
}

/** The version file is not read here, and an unknown line is replaced, so their values are made up. */
function isStandIn({ row }: Entry, { unknown }: StepPlan): boolean {
  if (row.name === 'GITHUB_FILE_VERSION') return true;
  return !REGISTRY.includes(row) && isHidden('ownValues', unknown);
}
