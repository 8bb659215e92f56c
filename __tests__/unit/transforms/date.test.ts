import { checkDateFormat, formatDate } from '../../../src/transforms/date';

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
  ...['', '-', 'YYY', 'YYYY.M.D', 'MMM', 'YYYY-01', '%j', 'YYYY年', 'HHmmZ'].map((format) => [
    format,
    'Use YYYY, YY, MM, DD, HH, mm, ss and X',
  ]),
])('"%s" is refused: %s', (format, remedy) => {
  expect(() => checkDateFormat(format)).toThrow(`"${format}" is not a date format. ${remedy}`);
});
