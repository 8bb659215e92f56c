// The variables of `names`. With `if=`, one variable can have several lines.
import { remember } from '../support/memoize';
import { doubtsAbout } from '../lines/warnings';
import type { Facts } from '../lines/facts';
import { type Line, locate } from '../lines/line';
import { type NamesLine, variableOf } from '../lines/names-input';
import type { Variable } from '../lines/variable';
import { type ConditionalLine, hasHighest } from './answer';
import { judge, prepare, type Verdict } from './evaluate-line';

export function variablesOf(lines: NamesLine[]): Variable[] {
  const groups: NamesLine[][] = [];
  for (const line of lines) {
    const group = groups.findLast(([first]) => first!.variable === line.variable);
    // After a line without `if=` the variable starts anew, and the plan refuses that.
    if (group?.at(-1)!.conditions) group.push(line);
    else groups.push([line]);
  }
  return groups.map((group) => {
    const first = group[0]!;
    return first.conditions ? conditionalVariable(first.variable, group) : variableOf(first);
  });
}

/** The first line that holds gives its value. If none does, it is empty. */
export function conditionalVariable(name: string, typed: Line[]): Variable {
  const lines = typed.map(prepare);
  const verdicts = remember((facts: Facts) => untilOneHolds(lines, facts));
  return {
    name,
    description: lines[0]!.where,
    value: (facts) => verdicts(facts).at(-1)!.name,
    doubts: (facts, published) =>
      lines.flatMap((line) => {
        const isUsed = verdicts(facts).some((verdict) => verdict.line === line && verdict.name);
        return locate(line.where, () => doubtsAbout(line, facts, published, isUsed));
      }),
    notes: (facts) => verdicts(facts).flatMap(({ note }) => note ?? []),
    needsTags: lines.find(hasHighest)?.where,
  };
}

function untilOneHolds(lines: ConditionalLine[], facts: Facts): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const line of lines) {
    if (verdicts.at(-1)?.holds) break;
    verdicts.push(judge(line, lines, 'first', facts));
  }
  return verdicts;
}
