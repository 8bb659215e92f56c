import * as core from '@actions/core';
import { emptyValues, labelOf, type Result } from '../registry/results';
import { printable, truncate } from '../support/text';

/** The runner drops a summary of over 1 MiB, so one long value must not fill it. */
const MAX_CELL_LENGTH = 256;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export async function writeSummary(results: Result[]): Promise<void> {
  const header = ['Name', 'Value'].map((data) => ({ data, header: true }));
  const rows = [
    ...results
      .filter(({ value }) => value)
      .map((result) => [labelOf(result), result.value].map(cell)),
    ...emptyValues(results).map(({ label, sentence }) => [cell(label), escaped(sentence)]),
  ];
  await core.summary
    .addHeading('slug-action', 3)
    .addTable([header, ...rows])
    .write();
}

function cell(text: string): string {
  return `<code>${escaped(truncate(text, MAX_CELL_LENGTH))}</code>`;
}

/** `core.summary` escapes nothing. Entities keep the text from being HTML or Markdown. */
function escaped(text: string): string {
  return printable(text).replace(
    /[&<>"'`|*~[\]\\$]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
