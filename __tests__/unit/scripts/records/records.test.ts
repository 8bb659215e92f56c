// A failure here renames somebody's deployment. See __tests__/records/README.md.
import { readFileSync } from 'node:fs';
import { withMissingRows } from '../../../../scripts/records/add';
import { parseRecord } from '../../../../scripts/records/format';
import { RECORDS, RECORDS_FOLDER } from '../../../../scripts/records/records';

describe.each(RECORDS)('$path', (record) => {
  const text = readFileSync(`${RECORDS_FOLDER}/${record.path}`, 'utf8');

  test('every row is what the source gives', () => {
    const changed = [...parseRecord(text)].flatMap(([heading, rows]) =>
      [...rows]
        .map(([input, was]) => ({ heading, input, was, is: record.result(heading, input) }))
        .filter(({ was, is }) => was !== is),
    );
    expect(changed).toEqual([]);
  });

  test('no row is missing: if one is, run `npm run record`', () => {
    expect(withMissingRows(text, record)).toBe(text);
  });
});

test('recording adds a row, and rewrites or drops none', () => {
  const record = { wanted: () => [['line', ['kept', 'added']]], result: () => 'new' };
  expect(withMissingRows('## line\nkept -> old\nunlisted -> old\n', record)).toBe(
    '## line\nkept -> old\nunlisted -> old\nadded -> new\n',
  );
});
