// Warns about a line that no run can use, whatever its expressions give.
import type { InputWarning } from '../support/input-error';
import type { ConditionalLine } from './answer';
import { type Clause, clausesAsText, type TypedCondition } from './read';
import { CONDITIONS, RUN_KINDS, type RunKind } from './table';

const OR = 'Each if= must be true. For "or", write one if= with commas between the conditions.';

export function contradictionWarnings(line: ConditionalLine): InputWarning[] {
  const { clauses } = line;
  if (possibleRuns(line).length > 0 && !clauses.some((clause) => isExcluded(clause, clauses))) {
    return [];
  }
  const remedy = remedyFor(clauses);
  return [
    {
      position: line,
      isRightWithReleaseTag: remedy !== OR,
      text: `the line can never apply, because no run has ${clausesAsText(clauses)}. ${remedy}`,
    },
  ];
}

/** In `names`, only the first line that is true counts: after `if=tag`, `if=highest` is never reached. */
export function unreachableLineWarnings(lines: ConditionalLine[]): InputWarning[] {
  const taken = new Set<RunKind>();
  return lines.flatMap((line) => {
    const runs = possibleRuns(line);
    const isUnreachable = runs.length > 0 && runs.every((kind) => taken.has(kind));
    const certain = runsOf(line, ({ condition, pattern }) =>
      condition.isTrueForAll && !pattern ? condition.runs : [],
    );
    certain.forEach((kind) => taken.add(kind));
    const text =
      'the line can never apply, because the lines above it take all its runs. Move it above them.';
    return isUnreachable ? { position: line, text } : [];
  });
}

/** `false` is what an expression gave in this run, and it may give `true` in the next. */
function possibleRuns(line: ConditionalLine): RunKind[] {
  return runsOf(line, ({ condition }) =>
    condition === CONDITIONS.false ? RUN_KINDS : condition.runs,
  );
}

function runsOf(
  { clauses }: ConditionalLine,
  kindsOf: (typed: TypedCondition) => readonly RunKind[],
): RunKind[] {
  return RUN_KINDS.filter((kind) =>
    clauses.every((clause) => clause.some((typed) => kindsOf(typed).includes(kind))),
  );
}

/** Whether the clause lists whole names, and another lets none through: `if=branch:a if=branch:b`. */
function isExcluded(clause: Clause, clauses: Clause[]): boolean {
  return clause.every((typed) => {
    const [subject, name] = [subjectOf(typed), typed.pattern?.text ?? '*'];
    const refuses = (other: TypedCondition): boolean =>
      subjectOf(other) === subject && !other.pattern!.matches(name);
    return (
      subject !== undefined && !name.includes('*') && clauses.some((one) => one.every(refuses))
    );
  });
}

/** A run has one ref and one event, but its commit can be on many branches. */
function subjectOf({ condition, pattern }: TypedCondition): 'ref' | 'event' | undefined {
  if (!pattern || condition === CONDITIONS.on) return undefined;
  return condition === CONDITIONS.event ? 'event' : 'ref';
}

function remedyFor(clauses: Clause[]): string {
  const isOnly = (kinds: RunKind[]) => (clause: Clause) =>
    clause.every(
      ({ condition }) =>
        condition.runs.some((kind) => kinds.includes(kind)) && !condition.runs.includes('other'),
    );
  const ofBranch = clauses.find(isOnly(['defaultBranch']));
  if (!ofBranch || !clauses.some(isOnly(['stable', 'prerelease']))) return OR;
  const branches = ofBranch.map(
    ({ condition, pattern }) =>
      pattern?.text ??
      (condition === CONDITIONS.default ? '${{ github.event.repository.default_branch }}' : '**'),
  );
  return `A run is about a git tag or a branch, and never both. For a git tag that was made on that branch, write if=${branches.map((name) => `on:${name}`).join()} in place of ${clausesAsText([ofBranch])}.`;
}
