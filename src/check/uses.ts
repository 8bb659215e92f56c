// Where the steps of a job read a variable, an output, or the ref in the `github` context.
import { firstOfEach } from '../support/maps';
import { conditionIn, type Expression, expressionsIn, pathsIn } from './expressions';
import type { Job } from './workflow';
import { at, type Node, NOTHING, scalarsIn } from './yaml';

/** What is read: `env.NAME` or `$NAME`, `steps.ID.outputs.NAME`, or `github.NAME`. */
export interface Reference {
  kind: 'variable' | 'output' | 'github';
  /** As typed. */
  name: string;
  /** For an output, its step's `id` in lower case. */
  id?: string;
}

export interface Use extends Reference {
  /** `NOTHING` for the job's `outputs` and `environment`, which are read after its steps. */
  step: Node;
  /** The step's index in the job. */
  position: number;
  scalar: Node;
  index: number;
  /** Undefined where a shell reads it. */
  expression?: Expression;
}

/** `$NAME`, `${NAME}`, PowerShell's `$env:NAME`, and a script's `process.env.NAME`. */
const IN_SCRIPT =
  /(?:(?<!\\)\$(?:\{|[Ee]nv:)?|\bprocess\.env\.)([A-Z_][A-Z\d_]*|github_\w+)(?!\w)/g;

/** The limit for one name in one script. More would say nothing new, and each costs a pass over it. */
const MAX_USES = 10;

/** In the order of the steps. */
export function usesIn({ node, steps }: Job): Use[] {
  const ofJob = ['outputs', 'environment'].flatMap((key) => scalarsIn(at(node, key)));
  return [
    ...steps.flatMap((step, position) =>
      scalarsIn(step).flatMap((scalar) => usesInText({ scalar, step, position })),
    ),
    ...ofJob.flatMap((scalar) => usesInText({ scalar, step: NOTHING, position: steps.length })),
  ];
}

function usesInText(place: Pick<Use, 'scalar' | 'step' | 'position'>): Use[] {
  const { scalar, step } = place;
  const { text } = scalar;
  const expressions = scalar === at(step, 'if') ? [conditionIn(text)] : expressionsIn(text);
  const inExpressions = expressions.flatMap((expression) =>
    pathsIn(expression.tree).flatMap((path): Use[] => {
      const reference = referenceAt(path);
      if (!reference) return [];
      const offset = text.slice(expression.start, expression.end).indexOf(reference.name);
      return [
        { ...reference, ...place, index: expression.start + Math.max(offset, 0), expression },
      ];
    }),
  );
  if (scalar !== at(step, 'run') && scalar !== at(step, 'with', 'script')) return inExpressions;

  // Comments become spaces, so that all else keeps its index.
  const code = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
  const inShell = [...code.matchAll(IN_SCRIPT)].map(({ 1: name = '', index }): Use => ({
    kind: 'variable',
    name,
    ...place,
    index,
  }));
  const uses = [...inExpressions.filter(({ index }) => code[index] !== ' '), ...inShell];
  return firstOfEach(uses, ({ name, expression }) => `${name} ${Boolean(expression)}`, MAX_USES);
}

/** What an expression's path names. */
export function referenceAt([context, first = '*', second, third = '*']: string[]):
  Reference | undefined {
  if (context === 'env' && first !== '*') return { kind: 'variable', name: first };
  if (context === 'github' && /^(head_ref|ref_name|ref)$/i.test(first)) {
    return { kind: 'github', name: first };
  }
  const isOutput = context === 'steps' && second === 'outputs' && third !== '*';
  return isOutput ? { kind: 'output', name: third, id: first.toLowerCase() } : undefined;
}

export function lineOf({ scalar, index }: Use): number {
  return scalar.lineAt(index);
}
