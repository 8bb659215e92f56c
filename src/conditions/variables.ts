// The variables of `names`. With `if=`, one variable can have several lines.
import { memoizeLast } from '../support/memoize';
import { warningsAbout } from '../lines/warnings';
import type { Facts } from '../lines/facts';
import { type Line, withLocation } from '../lines/line';
import { type NamesLine, variableOf } from '../lines/names-input';
import type { Variable } from '../lines/variable';
import { type ConditionalLine, hasHighest } from './answer';
import { evaluateLine, readConditionalLine, type LineResult } from './evaluate-line';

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
  const lines = typed.map(readConditionalLine);
  const results = memoizeLast((facts: Facts) => evaluateUntilOneHolds(lines, facts));
  return {
    name,
    description: lines[0]!.where,
    value: (facts) => results(facts).at(-1)!.name,
    warnings: (facts, published) =>
      lines.flatMap((line) => {
        const isUsed = results(facts).some((result) => result.line === line && result.name);
        return withLocation(line.where, () => warningsAbout(line, facts, published, isUsed));
      }),
    notes: (facts) => results(facts).flatMap(({ note }) => note ?? []),
    needsTags: lines.find(hasHighest)?.where,
  };
}

function evaluateUntilOneHolds(lines: ConditionalLine[], facts: Facts): LineResult[] {
  const results: LineResult[] = [];
  for (const line of lines) {
    if (results.at(-1)?.holds) break;
    results.push(evaluateLine(line, lines, 'first', facts));
  }
  return results;
}
