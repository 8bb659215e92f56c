// `{counter}`: one above the highest number with which a line gives the name of a git tag.
import { type Facts, headOf } from '../facts/facts';
import type { TypedLine } from '../names/syntax/line';
import { placeIn, type Template } from '../names/template';
import type { Value } from '../names/value';
import { attempt } from '../support/attempt';
import { InputError } from '../support/input-error';
import { memoizeEach } from '../support/memoize';
import { quote, truncate } from '../support/text';
import { plusOne } from '../versions/next';
import { type Comparison, numberedTags } from '../history/numbered-tags';
import { fill, type Slots } from './fill';
import { distinctName } from './look-alikes';
import type { FromGathered, Placeholder } from './placeholders';

export interface Count {
  /** Empty if the run has none. */
  number: string;
  /** Completes "{counter} …". */
  reason: string;
  /** The git tag that has this number, or the one before it. */
  tag?: string;
  /** No git tag matches the line. */
  startsAnew?: true;
}

const NO_COUNT: Count = { number: '', reason: '' };

function isCounter(placeholder: Placeholder): placeholder is Placeholder & FromGathered {
  return placeholder.countsFrom !== undefined;
}

export function withCounter<T extends Slots>(line: T, number: (facts: Facts) => string): T {
  const value = (facts: Facts): Value => ({ text: number(facts), kind: 'counter' });
  const slots = line.slots.map((slot) =>
    slot.map((one) => (isCounter(one) ? { ...one, value } : one)),
  );
  return { ...line, slots };
}

/** Undefined for a line without a counter. Throws if the counter could never find a git tag. */
export function counterOf(line: TypedLine & Slots): ((facts: Facts) => Count) | undefined {
  const [counter, second] = line.slots.flat().filter(isCounter);
  if (!counter) return undefined;
  if (second) throw new InputError('the line has two counters', 'Keep one.');
  const index = line.slots.findIndex((slot) => slot.includes(counter));
  const unique = line.slots.findIndex(
    (slot, at) => at !== index && slot[0]!.isUnique && !followsPlus(line.template, at),
  );
  if (unique >= 0) {
    const typed = truncate(line.placeholders[unique]!.typed, 100);
    throw new InputError(
      `${typed} differs from run to run, so no git tag would match the line, and {counter} would never rise`,
      `Leave ${typed} out. In a version, you can put it after a +.`,
    );
  }
  const comparison = comparisonFor(line.template, index);
  return memoizeEach((facts: Facts) => count(line, counter.countsFrom!, comparison, facts));
}

function followsPlus({ ownText }: Template, index: number): boolean {
  return ownText.slice(0, index + 1).some((text) => text.includes('+'));
}

function comparisonFor(template: Template, index: number): Comparison {
  const { target, ownText, punctuation = target.punctuation } = template;
  const { startsName, endsName, previous, next } = placeIn(template, index);
  const isVersion = target.version !== undefined;
  const isApart = (startsName || /\D$/.test(previous)) && (endsName || /^\D/.test(next));
  return {
    isVersion,
    ignoresBuild: (isVersion || ownText.join('').includes('+')) && !followsPlus(template, index),
    mayTouchDigits: !isApart || !punctuation,
  };
}

function count(
  line: TypedLine & Slots,
  start: string,
  comparison: Comparison,
  facts: Facts,
): Count {
  const [{ source, settings }, { history, origin }, head] = [facts, facts.git, headOf(facts)];
  if (source.inPullRequest || source.isFork || !head) return NO_COUNT;
  if (origin === 'staleCheckout') {
    throw new InputError(
      "{counter} needs the server's git tags, since the checkout may lack the newest",
      'Re-run the job.',
    );
  }
  const names = (number: string): string[] =>
    namesOf(
      withCounter(line, () => number),
      facts,
    );
  const found = numberedTags(history!, settings.component ?? '', comparison, names);
  const own = found.find(({ tag }) => history!.tags.get(tag) === head);
  if (own) {
    return {
      ...own,
      reason: `is that of the git tag ${quote(own.tag)}, which is at this commit`,
    };
  }
  const [highest] = found;
  if (highest) {
    return {
      tag: highest.tag,
      number: plusOne(highest.number),
      reason: `follows the git tag ${quote(highest.tag)}`,
    };
  }
  const reason = `starts at ${start}, because no git tag matches the line. It counts only what is pushed as a git tag`;
  return { number: start, reason, startsAnew: true };
}

/** A git tag may have the line's name, or its text as it is before the target changes it. */
function namesOf(line: TypedLine & Slots, facts: Facts): string[] {
  const { template } = line;
  const texts = fill(line, facts).map(({ value }) => value.text);
  if (texts.includes('')) return [];
  const untraced = facts.trace ? withoutTrace(facts) : facts;
  const name = attempt(() => distinctName(template, (run) => fill(line, run), untraced));
  return [
    template.ownText.map((text, index) => text + (texts[index] ?? '')).join(''),
    name ?? [],
  ].flat();
}

const withoutTrace = memoizeEach((facts: Facts): Facts => ({ ...facts, trace: undefined }));
