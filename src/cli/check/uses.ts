// Where the later steps of a job read a variable or an output.
import type { Entry } from '../../registry/plan';
import { REGISTRY } from '../../registry/variables';
import {
  conditionIn,
  type Expression,
  expressionsIn,
  type LookUp,
  OPEN,
  pathsIn,
  textOf,
} from './expressions';
import { passes, scopeOf } from './scope';
import type { StepPlan } from './step-plan';
import type { StepRun } from './step-run';
import type { SlugStep } from './workflow';
import { at, type Node, NOTHING, scalarsIn } from './yaml';

export interface Use {
  kind: 'variable' | 'output';
  /** As typed. */
  name: string;
  /** `NOTHING` for the job's `outputs` and `environment`, which are read after its steps. */
  step: Node;
  scalar: Node;
  index: number;
  /** Undefined where a shell reads it. */
  expression?: Expression;
}

/** `$NAME`, `${NAME}`, PowerShell's `$env:NAME`, and a script's `process.env.NAME`. */
const IN_SCRIPT = /(?:(?<!\\)\$(?:\{|[Ee]nv:)?|\bprocess\.env\.)([A-Z_][A-Z\d_]*)(?!\w)/g;

/** Of one name in one script. More would say nothing new, and each costs a pass over the script. */
const MAX_USES = 10;

export function usesAfter({ job, node, later }: SlugStep): Use[] {
  const id = at(node, 'id').text.toLowerCase();
  const ofJob = ['outputs', 'environment'].flatMap((key) => scalarsIn(at(job.node, key)));
  return [
    ...later.flatMap((step) => scalarsIn(step).flatMap((scalar) => usesIn(scalar, step, id))),
    ...ofJob.flatMap((scalar) => usesIn(scalar, NOTHING, id)),
  ];
}

function usesIn(scalar: Node, step: Node, id: string): Use[] {
  const { text } = scalar;
  const expressions = scalar === at(step, 'if') ? [conditionIn(text)] : expressionsIn(text);
  const inExpressions = expressions.flatMap((expression) =>
    pathsIn(expression.tree).flatMap((path): Use[] => {
      const read = readBy(path, id);
      const offset = text.slice(expression.start, expression.end).indexOf(read?.name ?? '');
      return read
        ? [{ ...read, step, scalar, index: expression.start + Math.max(offset, 0), expression }]
        : [];
    }),
  );
  if (scalar !== at(step, 'run') && scalar !== at(step, 'with', 'script')) return inExpressions;

  // Blanks keep the places of all else.
  const code = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
  const inShell = [...code.matchAll(IN_SCRIPT)].map(({ 1: name = '', index }): Use => ({
    kind: 'variable',
    name,
    step,
    scalar,
    index,
  }));
  return firstOfEach([...inExpressions.filter(({ index }) => code[index] !== ' '), ...inShell]);
}

function firstOfEach(uses: Use[]): Use[] {
  const counts = new Map<string, number>();
  return uses.filter(({ name, expression }) => {
    const key = `${name} ${Boolean(expression)}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key)! <= MAX_USES;
  });
}

function readBy(
  [context, first = '', second, third]: string[],
  id: string,
): Pick<Use, 'kind' | 'name'> | undefined {
  if (context === 'env' && first && first !== '*') return { kind: 'variable', name: first };
  const isOutput = context === 'steps' && first.toLowerCase() === id && second === 'outputs';
  return isOutput && third && third !== '*' ? { kind: 'output', name: third } : undefined;
}

export function lineOf({ scalar, index }: Use): number {
  return scalar.lineAt(index);
}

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
  const setting = step.later
    .map((one) => at(one, 'run').text)
    .filter((text) => text.includes('GITHUB_ENV'));

  const entryOf: Reader['entryOf'] = ({ kind, name, step: reader }) => {
    const isReplaced =
      at(reader, 'env').fields.has(name) ||
      setting.some((text) => new RegExp(`["'\\s]${name.replace(/\W/g, '.')}(=|<<)`).test(text));
    const isOpen = kind === 'variable' && (plan.open.has('prefix') || isReplaced);
    return isOpen ? undefined : published[kind].get(name.toUpperCase());
  };

  function valueOf(entry: Entry, run: StepRun): string | undefined {
    const own = run.plan.entries.find(
      ({ variable, output }) => variable === entry.variable && output === entry.output,
    );
    const outcome = own && run.outcomeOf(own);
    const isKnown = outcome && 'value' in outcome && !outcome.isOpen && !isStandIn(own, run.plan);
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
      return valueOf(entry, run) ?? OPEN;
    };
    const entry = entryOf(use);
    const isCondition = use.scalar === at(use.step, 'if');
    if (!entry || run.happens !== true || (!isCondition && passes(use.step, lookUp) !== true)) {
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

/** A value of open lines is not what the run would give. */
function isStandIn({ row }: Entry, { open }: StepPlan): boolean {
  return (
    (!REGISTRY.includes(row) &&
      ['names', 'images', 'tags', 'version-file'].some((input) => open.has(input))) ||
    row.name === 'GITHUB_FILE_VERSION'
  );
}
