// Whether a line's `if=` is true. If the event allows several cases, all must give one answer.
import { type Facts, isLiveStableRelease } from '../lines/facts';
import { type Line, withLocation } from '../lines/line';
import { remedyForMissingRef } from '../lines/remedies';
import { defaultBranchOf } from '../source/context';
import type { Source } from '../source/source';
import { quote } from '../support/text';
import { higherReleaseOf } from './highest';
import { readConditions, type TypedCondition } from './read';
import { type Answer, type Case, CONDITIONS } from './table';

export interface ConditionalLine extends Line {
  /** One must hold. Empty for a line without `if=`. */
  anyOf: TypedCondition[];
  /** The tag of the highest stable release above this run's that gets the same name, if any. */
  higherRelease: (facts: Facts) => string | undefined;
}

export function withConditions<T extends Line>(line: T): T & ConditionalLine {
  const { conditions, where } = line;
  const anyOf = conditions ? withLocation(where, () => readConditions(conditions)) : [];
  return { ...line, anyOf, higherRelease: higherReleaseOf(line) };
}

export function hasHighest({ anyOf }: ConditionalLine): boolean {
  return anyOf.some(({ condition }) => condition === CONDITIONS.highest);
}

/** Throws where the event cannot tell: the next line might deploy to the wrong place. */
export function holds(line: ConditionalLine, facts: Facts): boolean {
  const known = answer(line, facts);
  if (known !== undefined) return known;
  const [reason, remedy] = whyUnknown(line, facts);
  throw new Error(
    `this ${quote(facts.context.eventName)} event cannot tell whether if=${line.anyOf.map(({ typed }) => typed).join()} holds, because ${reason}. ${facts.settings.wording.beforeRemedy} ${remedy}.`,
  );
}

export function answer(line: ConditionalLine, facts: Facts): Answer {
  const { anyOf, higherRelease } = line;
  if (anyOf.length === 0) return true;
  const cases = casesOf(facts);
  if (cases.length === 0) return anyHolds(anyOf.map(({ condition }) => condition.always));
  // The tags are only asked for once the run is known to be about a release.
  const isHighest = (): Answer =>
    facts.tags && isLiveStableRelease(facts) ? !higherRelease(facts) : undefined;
  const answers = cases.map((now) =>
    anyHolds(anyOf.map(({ condition, pattern }) => condition.holds(now, { pattern, isHighest }))),
  );
  return answers.every((one) => one === answers[0]) ? answers[0] : undefined;
}

function anyHolds(answers: Answer[]): Answer {
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Empty if the event names no branch or tag, since the run may then be about anything. */
function casesOf(facts: Facts): Case[] {
  const { inPullRequest, ref, refType, isFork } = facts.source;
  if (inPullRequest) return [{ kind: 'pullRequest', facts, isTypeUnknown: false }];
  if (!ref) return [];
  const fork: Case = {
    kind: 'fork',
    facts: changed(facts, { isFork: true }),
    isTypeUnknown: false,
  };
  const own = (refType ? [refType] : (['branch', 'tag'] as const)).map((kind) => ({
    kind,
    facts: changed(facts, { refType: kind, isFork: false }),
    isTypeUnknown: !refType,
  }));
  return isFork === undefined ? [...own, fork] : isFork ? [fork] : own;
}

function changed(facts: Facts, change: Partial<Source>): Facts {
  return { ...facts, source: { ...facts.source, ...change } };
}

function whyUnknown(line: ConditionalLine, facts: Facts): [reason: string, remedy: string] {
  const { source, context, settings } = facts;
  const { give, giveDefaultBranch } = settings.wording;
  if (!source.ref) return ['it names no branch or tag', remedyForMissingRef(facts)];
  if (source.isFork === undefined) {
    return [
      'it does not say whose repository holds the ref',
      'use the whole payload, as GitHub sends it',
    ];
  }
  const hasDefault = line.anyOf.some(({ condition }) => condition === CONDITIONS.default);
  if (hasDefault && source.refType !== 'tag' && !defaultBranchOf(context)) {
    return ['the default branch is not known', giveDefaultBranch];
  }
  if (source.refType) return ["the repository's tags are not known", 'set run.tags'];
  return [
    `${quote(source.ref)} may be a branch or a tag`,
    `${give('source-ref')} as refs/heads/NAME or refs/tags/NAME`,
  ];
}
