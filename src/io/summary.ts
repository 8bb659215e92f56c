import * as core from '@actions/core';
import { printable, truncate } from '../text';
import { labelOf, type Value } from '../values';

/** The runner drops a summary of over 1 MiB, so one long value must not fill it. */
const MAX_CELL_LENGTH = 256;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export async function writeSummary(values: Value[]): Promise<void> {
  const header = ['Name', 'Value'].map((data) => ({ data, header: true }));
  const rows = values.map((value) => [labelOf(value), value.value].map(cell));
  await core.summary
    .addHeading('slug-action', 3)
    .addTable([header, ...rows])
    .write();
}

/** `core.summary` escapes nothing. Entities keep the text from being HTML or Markdown. */
function cell(text: string): string {
  const escaped = printable(truncate(text, MAX_CELL_LENGTH)).replace(
    /[&<>"'`|*~[\]\\$]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
  return escaped && `<code>${escaped}</code>`;
}
