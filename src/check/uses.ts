// Where the later steps of a job read a variable or an output.
import { conditionIn, type Expression, expressionsIn, pathsIn } from './expressions';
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

/** The limit for one name in one script. More would say nothing new, and each costs a pass over the script. */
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

/** The variable, or the output of the step `id`, that an expression's path names. */
export function readBy(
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
