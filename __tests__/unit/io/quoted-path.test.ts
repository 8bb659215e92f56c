import { pathsIn, unquotePath } from '../../../src/io/quoted-path';

test.each([
  ['src/a b.ts', 'src/a b.ts'],
  [String.raw`"gr\303\266\303\237e"`, 'größe'],
  [String.raw`"\360\237\230\2001"`, '😀1'],
  // With core.quotePath=false, only the control character is escaped.
  [String.raw`"größe\t"`, 'größe\t'],
  [String.raw`"\a\b\t\n\v\f\r\001\177"`, '\x07\b\t\n\v\f\r\x01\x7f'],
  [String.raw`"say \"a\""`, 'say "a"'],
  [String.raw`"a\\303\\n"`, String.raw`a\303\n`],
  [String.raw`"not-utf8-\377"`, 'not-utf8-\ufffd'],
])('git prints %s for %j', (printed, path) => {
  expect(unquotePath(printed)).toBe(path);
});

test.each([
  ['', []],
  ['a b\n"c\\nd"\n"\\303\\266"', ['a b', 'c\nd', 'ö']],
])('the list %j has the files %j', (printed, paths) => {
  expect(pathsIn(printed)).toEqual(paths);
});
