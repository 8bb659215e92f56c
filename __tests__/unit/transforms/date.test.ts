import { valuesFor } from '../../../src/library';
import { checkDateFormat, dateFormatWarning, formatDate } from '../../../src/transforms/date';

const TIME = Date.parse('2026-01-05T08:03:09.900Z');

test.each([
  ['YYYYMMDD', '20260105'],
  ['YY.MM', '26.01'],
  ['YYYY-MM-DDTHH:mm:ss', '2026-01-05T08:03:09'],
  ['YYYY_MM DD/HH', '2026_01 05/08'],
  ['X', '1767600189'],
])('%s gives %s', (format, text) => {
  checkDateFormat(format);
  expect(formatDate(TIME, format)).toBe(text);
});

test.each([
  ['%Y%m%d', 'Write {date:YYYYMMDD}.'],
  ['+%y-%H%M%S', 'Write {date:YY-HHmmss}.'],
  ['%FT%T', 'Write {date:YYYY-MM-DDTHH:mm:ss}.'],
  ['%s', 'Write {date:X}.'],
  ['yyyy-mm-dd', 'Write {date:YYYY-MM-DD}.'],
  ['yymmdd', 'Write {date:YYMMDD}.'],
  ['yyyyMMddhhmmSS', 'Write {date:YYYYMMDDHHmmss}.'],
  ...['', '-', 'YYY', 'YYYY.M.D', 'MMM', 'YYYY-01', '%e', 'YYYY年', 'HHmmZ'].map((format) => [
    format,
    'Use YYYY, YY, MM, DD, DDDD, HH, mm, ss and X',
  ]),
])('"%s" is refused: %s', (format, remedy) => {
  expect(() => checkDateFormat(format)).toThrow(`"${format}" is not a date format. ${remedy}`);
});

test.each([
  ['YYYY-mm-DD', 'YYYY-MM-DD'],
  ['DD.mm.YY', 'DD.MM.YY'],
  ['YYmm', 'YYMM'],
  ['YYYYMMDDHHMM', 'YYYYMMDDHHmm'],
  ['YYYYmmDD-HHMMss', 'YYYYMMDD-HHmmss'],
  ['MMss', 'mmss'],
])('{date:%s} gets a warning', (format, meant) => {
  expect(dateFormatWarning(format)).toBe(
    `{date:${format}} mixes up MM, which is the month, and mm, which is the minutes. Write {date:${meant}}.`,
  );
});

test.each([
  'YYYYMMDDHHmmss',
  'HHmm-YYYYMMDD',
  'HHmmDD',
  'HH-MM-DD',
  'YYYYMMDDmm',
  'DDmmss',
  'mm',
  'MM',
  'X',
])('{date:%s} gets none', (format) => expect(dateFormatWarning(format)).toBeUndefined());

test.each([
  ['{date:dd-mm-yyyy}', '{date:DD-MM-YYYY}'],
  ['{date:yyyy-mm-dd_HH-MM}', '{date:YYYY-MM-DD_HH-mm}'],
  ['{date:%Y%M%d}', '{date:YYYYMMDD}'],
  ["{date:'YYYY-mm-DD'}", '{date:YYYY-MM-DD}'],
  ["type=raw,value={{date 'YYYYMMDDHHMM'}}", '{date:YYYYMMDDHHmm}'],
])('the error for %s suggests the format that was meant', (tags, meant) => {
  expect(() => valuesFor({ inputs: { tags } })).toThrow(meant);
});

test.each([
  ['2026-01-05T23:59:59Z', 'DDDD', '005'],
  ['2026-01-01T00:00:00Z', 'YYDDDD', '26001'],
  ['2028-12-31T00:00:00Z', 'YYYY.DDDD.DD', '2028.366.31'],
])('on %s, the day of the year in %s is %s', (time, format, text) => {
  checkDateFormat(format);
  expect(formatDate(Date.parse(time), format)).toBe(text);
});

test.each(['MMMM', 'YYYY-MMMM', 'HHHH', 'mmmm', 'ssss', 'XX', 'YYYYYY', 'YYYYYYYY', 'DDDDDD'])(
  'a token that is written twice is refused: %s',
  (format) => expect(() => checkDateFormat(format)).toThrow('is not a date format. Use'),
);

test('the day of the year is suggested for %j', () =>
  expect(() => checkDateFormat('%Y.%j')).toThrow('Write {date:YYYY.DDDD}.'));
