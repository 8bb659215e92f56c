// Two findings that change the same line or input get one remedy, or the second would undo the first.
import { groupBy } from '../../support/maps';
import { SLUG_ACTION } from '../actions';
import type { Edit, Finding } from '../finding';
import { at, type Node, NOTHING, scalarsIn } from '../yaml';

export function withJoinedEdits<T extends Finding>(findings: T[]): T[] {
  // Each finding points to an earlier one of its group, or to itself.
  const leaders = findings.map((_, index) => index);
  const leaderOf = (index: number): number =>
    leaders[index] === index ? index : (leaders[index] = leaderOf(leaders[index]!));
  const firstAt = new Map<string, number>();
  for (const [index, { edits = [] }] of findings.entries()) {
    for (const place of edits.flatMap(placesOf)) {
      const both = [leaderOf(index), leaderOf(firstAt.get(place) ?? index)];
      leaders[Math.max(...both)] = Math.min(...both);
      firstAt.set(place, index);
    }
  }
  const groups = groupBy([...findings.keys()], leaderOf);
  const editsOf = new Map(
    [...groups].map(([leader, all]) => [leader, all.flatMap((one) => findings[one]!.edits ?? [])]),
  );
  return findings.map((finding, index) => ({ ...finding, edits: editsOf.get(leaderOf(index)) }));
}

function placesOf(edit: Edit): string[] {
  if ('inNode' in edit) return lines(edit.file, edit.firstLine, edit.lastLine);
  if ('addStep' in edit) return [];
  const { step } = edit;
  const input = (name: string): string[] => [
    `${step.file}:${step.line} ${name}`,
    ...linesOf(at(step, 'with', name)),
  ];
  if ('removeInput' in edit) return input(edit.removeInput);
  if ('from' in edit) return [...input(edit.input), ...linesOf(edit.from)];
  if ('set' in edit) return edit.section === 'with' ? Object.keys(edit.set).flatMap(input) : [];
  if (edit.verb === 'Move') return [`${step.file}:${step.line} moves`];
  // The copy must have all that is mended in the step.
  return [...scalarsIn(step).flatMap(linesOf), ...SLUG_ACTION.inputs.flatMap(input)];
}

function linesOf(node: Node): string[] {
  return node === NOTHING
    ? []
    : lines(node.file, node.line, node.lineAt(node.text.trimEnd().length - 1));
}

function lines(file: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => `${file}:${first + index}`);
}
