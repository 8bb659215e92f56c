// Whether a line's `if=` is true. If the event allows several cases, all must give one answer.
import { type Facts, isIgnored, isLiveStableRelease, releaseTagOf } from '../facts/facts';
import { remedyForMissingRef } from '../facts/reasons';
import type { Line } from '../lines/line';
import { defaultBranchOf } from '../source/context';
import type { Source } from '../source/source';
import { InputError, withPosition } from '../support/input-error';
import { quote } from '../support/text';
import { higherReleaseOf } from './highest';
import { type Clause, clausesAsText, has, readClauses, type TypedCondition } from './read';
import { type Answer, type Case, CONDITIONS } from './table';

export interface ConditionalLine extends Line {
  /** One for each `if=`. All must be true. */
  clauses: Clause[];
  /** The tag of the highest stable release above this run's that gets the same name, if any. */
  higherRelease: (facts: Facts) => string | undefined;
}

export function withConditions(line: Line): ConditionalLine {
  const clauses = withPosition(line, () => readClauses(line.conditions ?? []));
  // In `if=tag:v* if=highest`, a higher release counts only if it matches `v*`.
  const filters = clauses.filter((clause) => !has(clause, CONDITIONS.highest));
  const passes = (run: Facts): boolean => answerTo(filters, run, () => true) === true;
  const needs = clauses
    .flat()
    .flatMap(({ condition, typed }) =>
      (condition.needs ?? []).map((need) => ({ need, feature: `if=${typed}` })),
    );
  return {
    ...line,
    needs: [...line.needs, ...needs],
    clauses,
    higherRelease: higherReleaseOf(line, passes),
  };
}

export function hasHighest({ clauses }: ConditionalLine): boolean {
  return has(clauses.flat(), CONDITIONS.highest);
}

/** Throws where the event cannot tell: the next line might deploy to the wrong place. */
export function holds(line: ConditionalLine, facts: Facts): boolean {
  const known = answer(line, facts);
  if (known !== undefined) return known;
  const unknown = line.clauses.filter((clause) => answer(line, facts, [clause]) === undefined);
  const [reason, remedy] = whyUnknown(unknown, facts);
  throw new InputError(
    `this ${quote(facts.context.eventName)} event cannot tell whether ${clausesAsText(unknown)} is true, because ${reason}`,
    `${facts.settings.wording.beforeRemedy} ${remedy}.`,
  );
}

/** Whether the line's clauses, or these among them, are all true. */
export function answer(line: ConditionalLine, facts: Facts, clauses = line.clauses): Answer {
  return answerTo(clauses, facts, () => {
    if (isIgnored(releaseTagOf(facts), facts)) return false;
    // The tags are only asked for once the run is known to be about a release.
    return facts.tags && isLiveStableRelease(facts) ? !line.higherRelease(facts) : undefined;
  });
}

function answerTo(clauses: Clause[], facts: Facts, isHighest: () => Answer): Answer {
  if (clauses.length === 0) return true;
  const combine = (answerOf: (typed: TypedCondition) => Answer): Answer =>
    allTrue(clauses.map((clause) => anyTrue(clause.map(answerOf))));
  const answers = casesOf(facts).map((now) =>
    combine(({ condition, pattern }) =>
      now.kind === 'unknown' && !condition.needsNoRef
        ? undefined
        : condition.holds(now, { pattern: pattern?.matches, isHighest }),
    ),
  );
  return answers.every((one) => one === answers[0]) ? answers[0] : undefined;
}

function anyTrue(answers: Answer[]): Answer {
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** One false answer decides, even beside an unknown one. */
function allTrue(answers: Answer[]): Answer {
  return !answers.includes(false) && (answers.includes(undefined) ? undefined : true);
}

function casesOf(facts: Facts): Case[] {
  const { inPullRequest, ref, refType, isFork } = facts.source;
  if (inPullRequest) return [{ kind: 'pullRequest', facts, isTypeUnknown: false }];
  if (!ref) return [{ kind: 'unknown', facts, isTypeUnknown: false }];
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

function whyUnknown(clauses: Clause[], facts: Facts): [reason: string, remedy: string] {
  const { source, context, settings } = facts;
  const { give, giveDefaultBranch } = settings.wording;
  if (has(clauses.flat(), CONDITIONS.on) && !facts.git.commit) {
    return ['its commit is not known', give('source-sha')];
  }
  if (has(clauses.flat(), CONDITIONS.tip) && facts.git.isTip === undefined) {
    if (facts.git.origin === 'staleCheckout') return ['the server failed', 're-run the job'];
    if (!source.ref && !source.prNumber) {
      return ['it names no branch or tag', remedyForMissingRef(facts)];
    }
    return [
      'the newest commit of its pull request is not known',
      `${give('source-pr')} in a workflow`,
    ];
  }
  if (!source.ref) return ['it names no branch or tag', remedyForMissingRef(facts)];
  if (source.isFork === undefined) {
    return [
      'it does not say which repository the ref is in',
      'use the whole payload, as GitHub sends it',
    ];
  }
  const hasDefault = has(clauses.flat(), CONDITIONS.default);
  if (hasDefault && source.refType !== 'tag' && !defaultBranchOf(context)) {
    return ['the default branch is not known', giveDefaultBranch];
  }
  if (source.refType) return ["the repository's tags are not known", 'set run.tags'];
  return [
    `${quote(source.ref)} may be a branch or a tag`,
    `${give('source-ref')} as refs/heads/NAME or refs/tags/NAME`,
  ];
}
