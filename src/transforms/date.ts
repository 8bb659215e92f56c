// The formats of `{date:FORMAT}`.
import { quote, truncate } from '../support/text';

export const DEFAULT_DATE_FORMAT = 'YYYYMMDD';

/** The year 10000, in milliseconds. */
export const END_OF_DATES = 253_402_300_800_000;

/** Where each token stands in `2026-09-15T08:30:00.000Z`. `X`, the Unix seconds, is not there. */
const TOKENS: Record<string, [start: number, end: number]> = {
  YYYY: [0, 4],
  YY: [2, 4],
  MM: [5, 7],
  DD: [8, 10],
  HH: [11, 13],
  mm: [14, 16],
  ss: [17, 19],
};
const TOKEN = /YYYY|YY|MM|DD|HH|mm|ss|X/g;

/** What the `date` command and other languages call our tokens. */
const SUGGESTIONS: Record<string, string> = {
  ...{ '%Y': 'YYYY', '%y': 'YY', '%m': 'MM', '%d': 'DD', '%F': 'YYYY-MM-DD', '%s': 'X' },
  ...{ '%H': 'HH', '%M': 'mm', '%S': 'ss', '%T': 'HH:mm:ss' },
  ...{ yyyy: 'YYYY', yy: 'YY', dd: 'DD', hh: 'HH', SS: 'ss' },
};

/** In UTC. */
export function formatDate(milliseconds: number, format: string): string {
  const iso = new Date(milliseconds).toISOString();
  return format.replace(TOKEN, (token) =>
    token === 'X' ? String(Math.floor(milliseconds / 1000)) : iso.slice(...TOKENS[token]!),
  );
}

export function checkDateFormat(format: string): void {
  if (isFormat(format)) return;
  const meant = format
    .replace(/^\+/, '')
    .replace(/(?<=y[\W_]?)mm/, 'MM')
    .replace(/%.|yyyy|yy|dd|hh|SS/g, (typed) => SUGGESTIONS[typed] ?? typed);
  const remedy = isFormat(meant)
    ? `Write {date:${truncate(meant, 100)}}.`
    : 'Use YYYY, YY, MM, DD, HH, mm, ss and X, with punctuation or T between them, as in {date:YYYY-MM-DD}.';
  throw new Error(`${quote(format)} is not a date format. ${remedy}`);
}

function isFormat(format: string): boolean {
  const rest = format.replace(TOKEN, '');
  return rest !== format && /^[ -$&-/:-@[-`~T]*$/.test(rest);
}
