// The variables of `names`. With `if=`, one variable can have several lines.
import type { Facts } from '../facts/facts';
import type { Line } from '../lines/line';
import { type NamesLine, variableOf } from '../lines/names-input';
import type { Variable } from '../lines/variable';
import { memoizeLast } from '../support/memoize';
import { textOr } from '../support/outcome';
import type { ConditionalLine } from './answer';
import { componentWarnings } from './components';
import {
  evaluateLine,
  type LineResult,
  readConditionalLine,
  whyNoLineGivesName,
} from './evaluate-line';
import { inputWarningsForLines, messagesFor } from './messages';
import { unreachableLineWarnings } from './never-true';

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
    description: 'The first of its lines in `names` that applies',
    lines,
    outcome: (facts) =>
      textOr(results(facts).at(-1)!.name, () => whyNoLineGivesName(results(facts))),
    inputWarnings: [...inputWarningsForLines(lines), ...unreachableLineWarnings(lines)],
    messages: (facts, published) => {
      const messages = messagesFor(lines, results(facts), facts, published);
      return {
        ...messages,
        warnings: [...messages.warnings, ...componentWarnings(results(facts))],
      };
    },
  };
}

function evaluateUntilOneHolds(lines: ConditionalLine[], facts: Facts): LineResult[] {
  const results: LineResult[] = [];
  for (const line of lines) {
    if (results.at(-1)?.holds) break;
    results.push(evaluateLine(line, { input: 'names', lines }, facts));
  }
  return results;
}
