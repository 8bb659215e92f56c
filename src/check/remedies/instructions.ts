// A remedy's edits, as the lines that tell a person what to paste where.
import { firstOfEach, groupBy } from '../../support/maps';
import { asYamlLines } from '../../support/yaml-lines';
import type { Edit, LineEdit, RewriteEdit, SetEdit } from '../finding';
import { at, type Node, withChanges } from '../yaml';

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** `file` is that of the finding. */
export function instructionsFor(edits: Edit[], file: string): string[] {
  const inTexts = withoutOverlaps(edits.filter((edit) => 'inNode' in edit));
  const rewrites = edits.filter((edit) => 'from' in edit);
  const sets = [
    ...inTexts.flatMap(({ needs }) => needs ?? []),
    ...[...groupBy(rewrites, ({ step, input }) => `${idOf(step)} ${input}`).values()].map((all) =>
      rewritten(all, inTexts),
    ),
    ...edits.filter((edit) => 'set' in edit),
  ];
  const replaced = new Set([
    ...rewrites.map(({ from }) => from),
    ...sets.flatMap(({ step, section, set }) =>
      Object.keys(set).map((key) => at(step, section, key)),
    ),
  ]);
  // Of two moves of one step, the first is to the earlier place.
  const moves = firstOfEach(
    edits.filter((edit) => 'before' in edit),
    (edit) =>
      'verb' in edit && edit.verb === 'Move' ? idOf(edit.step) : changedStep(edit, file).join(),
  );
  return [
    ...byLine(inTexts.filter(({ inNode }) => !replaced.has(inNode.node))).flatMap((all) =>
      changedLine(all, file),
    ),
    ...[...groupBy(sets, ({ step, section }) => `${idOf(step)} ${section}`).values()].flatMap(
      (all) => newSettings(all, file),
    ),
    ...new Set(
      edits
        .filter((edit) => 'removeInput' in edit)
        .map(
          ({ step, removeInput }) => `In ${stepIn(step, file)}, remove the input ${removeInput}.`,
        ),
    ),
    ...moves.flatMap((edit) => changedStep(edit, file)),
  ];
}

function idOf({ file, line }: Node): string {
  return `${file}:${line}`;
}

function stepIn({ file, line }: Node, ownFile: string): string {
  return `the step on line ${line}${file === ownFile ? '' : ` of ${file}`}`;
}

function rewritten(all: RewriteEdit[], inTexts: LineEdit[]): SetEdit {
  const { step, input, from } = all[0]!;
  const changes = inTexts.flatMap(({ inNode }) => (inNode.node === from ? inNode : []));
  const kept = withChanges(from.text, changes).split('\n').filter(Boolean);
  const added = new Set(all.flatMap(({ add }) => add));
  const isOneValue = kept.length <= 1 && added.size === 0;
  return {
    step,
    section: 'with',
    set: { [input]: isOneValue ? kept.join() : [...kept, ...added] },
  };
}

function newSettings(all: SetEdit[], file: string): string[] {
  const { step, section } = all[0]!;
  const values = Object.fromEntries(all.flatMap(({ set }) => Object.entries(set)));
  return [
    `In ${stepIn(step, file)}, set:`,
    ...indented([`${section}:`, ...indented(asYamlLines(values))]),
  ];
}

function changedStep(edit: Extract<Edit, { before: Node }>, file: string): string[] {
  const before = stepIn(edit.before, file);
  return 'addStep' in edit
    ? [`Before ${before}, add:`, `  - ${edit.addStep}`]
    : [`${edit.verb} ${stepIn(edit.step, file)} before ${before}.`];
}

/** In the order of the files. Of two edits of the same text, the first counts. */
function withoutOverlaps(edits: LineEdit[]): LineEdit[] {
  const distinct = firstOfEach(edits, ({ file, start, end, text }) =>
    [file, start, end, text].join(),
  );
  const kept: LineEdit[] = [];
  for (const edit of distinct.sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start)) {
    const last = kept.at(-1);
    if (last?.file !== edit.file || last.end <= edit.start) kept.push(edit);
  }
  return kept;
}

function byLine(edits: LineEdit[]): LineEdit[][] {
  const groups: LineEdit[][] = [];
  for (const edit of edits) {
    const last = groups.at(-1)?.at(-1);
    if (last?.file !== edit.file || last.lastLine < edit.firstLine) groups.push([edit]);
    else groups.at(-1)!.push(edit);
  }
  return groups;
}

function changedLine(edits: LineEdit[], ownFile: string): string[] {
  const [{ file, source, start, firstLine }, { end, lastLine }] = [edits[0]!, edits.at(-1)!];
  const lineStart = source.lastIndexOf('\n', start - 1) + 1;
  const parts = edits.map(
    (edit, index) => source.slice(edits[index - 1]?.end ?? lineStart, edit.start) + edit.text,
  );
  const lines = firstLine === lastLine ? `line ${firstLine}` : `lines ${firstLine} to ${lastLine}`;
  const text = parts.join('') + source.slice(end).split('\n', 1)[0];
  return [`Change ${lines}${file === ownFile ? '' : ` of ${file}`} to:`, `  ${text.trim()}`];
}
