import { formatRecord, parseRecord } from './format';
import type { RecordFile } from './records';

/** The record's text with the rows that it lacks. A row that is there stays as it is. */
export function withMissingRows(text: string, { wanted, result }: RecordFile): string {
  const sections = parseRecord(text);
  for (const [heading, inputs] of wanted()) {
    const rows = sections.get(heading) ?? new Map<string, string>();
    sections.set(heading, rows);
    for (const input of inputs) {
      if (!rows.has(input)) rows.set(input, result(heading, input));
    }
  }
  return formatRecord(sections);
}
