// The formats of `{date:FORMAT}`.
import { InputError } from '../support/input-error';
import { escapeRegExp, quote, truncate } from '../support/text';

export const DEFAULT_DATE_FORMAT = 'YYYYMMDD';

/** The year 10000, in milliseconds. */
export const END_OF_DATES = 253_402_300_800_000;

/** Where each token stands in `2026-09-15T08:30:00.000Z`. `X`, the Unix seconds, and `DDDD`, the day of the year, are not there. */
const TOKENS: Record<string, [start: number, end: number]> = {
  YYYY: [0, 4],
  YY: [2, 4],
  MM: [5, 7],
  DD: [8, 10],
  HH: [11, 13],
  mm: [14, 16],
  ss: [17, 19],
};
const TOKEN = /YYYY|YY|MM|DDDD|DD|HH|mm|ss|X/g;

/** Elsewhere `MMMM` is the month's name, and here it would be `0101`. */
const DOUBLED = /Y{5}|D{5}|MMM|HHH|mmm|sss|XX/;

const DAY = 86_400_000;

/** What the `date` command and other languages call our tokens. */
const SUGGESTIONS: Record<string, string> = {
  ...{
    '%Y': 'YYYY',
    '%y': 'YY',
    '%m': 'MM',
    '%d': 'DD',
    '%F': 'YYYY-MM-DD',
    '%s': 'X',
    '%j': 'DDDD',
  },
  ...{ '%H': 'HH', '%M': 'mm', '%S': 'ss', '%T': 'HH:mm:ss' },
  ...{ yyyy: 'YYYY', yy: 'YY', dd: 'DD', hh: 'HH', SS: 'ss' },
};

/** In UTC. */
export function formatDate(milliseconds: number, format: string): string {
  const iso = new Date(milliseconds).toISOString();
  return format.replace(TOKEN, (token) => {
    if (token === 'X') return String(Math.floor(milliseconds / 1000));
    if (token !== 'DDDD') return iso.slice(...TOKENS[token]!);
    const newYear = new Date(`${iso.slice(0, 4)}-01-01`).getTime();
    return String(Math.floor((milliseconds - newYear) / DAY) + 1).padStart(3, '0');
  });
}

export function checkDateFormat(format: string, name = 'date'): void {
  if (isFormat(format)) return;
  const meant = format
    .replace(/^\+/, '')
    .replace(/%.|yyyy|yy|dd|hh|SS/g, (typed) => SUGGESTIONS[typed] ?? typed);
  const remedy = isFormat(meant)
    ? `Write {${name}:${truncate(withMonthAndMinutesRight(meant), 100)}}.`
    : `Use YYYY, YY, MM, DD, DDDD, HH, mm, ss and X, with punctuation or T between them, as in {${name}:YYYY-MM-DD}.`;
  throw new InputError(`${quote(format)} is not a date format`, remedy);
}

export function dateFormatWarning(format: string, name = 'date'): string | undefined {
  const meant = withMonthAndMinutesRight(format);
  if (meant === format) return undefined;
  return `{${name}:${truncate(format, 100)}} mixes up MM, which is the month, and mm, which is the minutes. Write {${name}:${truncate(meant, 100)}}.`;
}

/** Goes by the tokens on both sides: `YYYY-mm-DD` means the month, and `HH:MM` the minutes. */
export function withMonthAndMinutesRight(format: string): string {
  const tokens = format.match(TOKEN) ?? [];
  let index = -1;
  return format.replace(TOKEN, (token) => {
    index++;
    if (token !== 'MM' && token !== 'mm') return token;
    const [before = '', after = ''] = [tokens[index - 1], tokens[index + 1]];
    const isInTime = before === 'HH' || after === 'ss';
    if (token === 'MM') return isInTime && !/^[YD]/.test(after) ? 'mm' : token;
    const hasMonth = tokens.some((one, at) => one === 'MM' && tokens[at - 1] !== 'HH');
    return !isInTime && !hasMonth && /[YD]/.test(before + after) ? 'MM' : token;
  });
}

function isFormat(format: string): boolean {
  const rest = format.replace(TOKEN, '');
  return rest !== format && !DOUBLED.test(format) && /^[ -$&-/:-@[-`~T]*$/.test(rest);
}

const VALUES: Record<string, string> = {
  ...{ YYYY: '\\d{4}', YY: '\\d\\d', MM: '0[1-9]|1[0-2]', DD: '0[1-9]|[12]\\d|3[01]' },
  ...{ DDDD: '[0-3]\\d\\d', HH: '[01]\\d|2[0-3]', mm: '[0-5]\\d', ss: '[0-5]\\d', X: '\\d+' },
};

/** Whether the format gives this text at some time. */
export function isDateIn(format: string, text: string): boolean {
  const pattern = escapeRegExp(format).replace(TOKEN, (token) => `(?:${VALUES[token]})`);
  return new RegExp(`^${pattern}$`).test(text);
}
