import type { EventFacts } from '../facts/facts';
import { InputError } from '../support/input-error';
import { textAt } from '../support/json';
import { isWholeNumber } from '../support/syntax';
import { END_OF_DATES, formatDate } from '../transforms/date';

/** The time of the run, or the one that a reproducible build asks for. Empty if there is none. */
export function timeOf({ context: { env, now } }: EventFacts, format: string): string {
  const seconds = textAt(env, 'SOURCE_DATE_EPOCH').trim();
  if (!seconds) return now === undefined ? '' : formatDate(now, format);
  const milliseconds = Number(seconds) * 1000;
  if (isWholeNumber(seconds, 0) && milliseconds < END_OF_DATES) {
    return formatDate(milliseconds, format);
  }
  throw new InputError(
    'SOURCE_DATE_EPOCH is not a time',
    'Set it to the seconds since 1970, as git log -1 --format=%ct prints them.',
  );
}
