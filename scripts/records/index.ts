// Adds the rows that the records lack. It never changes a row, since each is a released name.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { withMissingRows } from './add';
import { RECORDS, RECORDS_FOLDER } from './records';

for (const record of RECORDS) {
  const path = `${RECORDS_FOLDER}/${record.path}`;
  const before = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const after = withMissingRows(before, record);
  if (after === before) continue;
  writeFileSync(path, after);
  console.log(`added rows to ${path}`);
}
