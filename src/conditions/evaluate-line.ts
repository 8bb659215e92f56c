// Evaluates one `if=` line: whether it applies to this run, and the name that it makes.
import { type Facts, isIgnored, isLiveStableRelease, releaseTagOf } from '../facts/facts';
import { chosenPlaceholders, type Line, outcomeOf, valuesOf } from '../lines/line';
import type { HeldBack } from '../lines/variable';
import { fit, tryFit } from '../names/fit';
import { withPosition } from '../support/input-error';
import { textIn, type Why, whyIn } from '../support/outcome';
import { quote } from '../support/text';
import { answer, type ConditionalLine, hasHighest, holds, withConditions } from './answer';
import { clausesAsText, has } from './read';
import { CONDITIONS } from './table';
import { type Group, isTakenByOtherLine } from './taken';

const MAX_REASONS = 5;

export interface LineResult {
  line: ConditionalLine;
  /** The run that the line was evaluated for. */
  facts: Facts;
  holds: boolean;
  /** Empty if the line does not hold. */
  name: string;
  /** Undefined if there is a name. */
  whyEmpty?: Why;
  /** The user might expect a name, so the log says why there is none even if other lines give one. */
  isUnexpected?: boolean;
  heldBack?: HeldBack;
}

/** A line may apply only on release day, so its fixed text is checked on every run. */
export function readConditionalLine(line: Line): ConditionalLine {
  if (line.slots.length === 0) withPosition(line, () => fit(line.template, []));
  return withConditions(line);
}

export function evaluateLine(line: ConditionalLine, group: Group, run: Facts): LineResult {
  const facts = withReleaseAsRef(line, run);
  return withPosition(line, () => {
    const result = holds(line, facts) ? trueLine(line, group, facts) : falseLine(line, facts);
    if (!result.holds) facts.trace?.skipped?.(line, result.whyEmpty!);
    if (facts.trace?.ignored && hasHighest(line)) {
      const ignored = facts.tags?.filter((tag) => isIgnored(tag, facts)) ?? [];
      if (ignored.length > 0) facts.trace.ignored(ignored);
    }
    return result;
  });
}

/** `{ref} if=tag` was written for a git tag's own run, and gives the same in the run that makes it. */
function withReleaseAsRef(line: ConditionalLine, facts: Facts): Facts {
  const { release } = facts;
  const isForTag =
    release &&
    line.clauses
      .flat()
      .some(
        ({ condition, pattern }) =>
          condition === CONDITIONS.tag && (pattern?.matches(release.tag) ?? true),
      );
  return isForTag ? { ...facts, release: { ...release, isRef: true } } : facts;
}

function trueLine(line: ConditionalLine, group: Group, facts: Facts): LineResult {
  // Unlike a tag, an image keeps its name on a deletion, since the tag says what to delete.
  if (facts.source.isDeleted && group.input !== 'images' && !isSafeToDelete(line, facts)) {
    const whyEmpty = {
      because: 'on a deletion, other branches or git tags may still use its name',
    };
    facts.trace?.skipped?.(line, whyEmpty);
    return { line, facts, holds: true, name: '', whyEmpty, isUnexpected: true };
  }
  const outcome = outcomeOf(line, facts, isTakenByOtherLine(line, group, facts));
  const whyEmpty = whyIn(outcome);
  return { line, facts, holds: true, name: textIn(outcome), whyEmpty };
}

/** Only the chosen placeholder matters: on a branch, `{release|'staging'}` gives a shared name. */
function isSafeToDelete(line: Line, facts: Facts): boolean {
  return chosenPlaceholders(line, facts)
    .flatMap((chosen, index) => chosen ?? line.slots[index]!)
    .some(({ isSafeToDelete }) => isSafeToDelete);
}

function falseLine(line: ConditionalLine, facts: Facts): LineResult {
  const wrong = line.clauses.filter((clause) => answer(line, facts, [clause]) === false);
  // If a run may be a branch or a tag, `if=branch if=tag` is false though neither is by itself.
  const isFalse = `${clausesAsText(wrong.length > 0 ? wrong : line.clauses)} is false`;
  const result = { line, facts, holds: false, name: '', whyEmpty: { because: isFalse } };
  const lacksOnlyHighest =
    isLiveStableRelease(facts) && wrong.every((clause) => has(clause, CONDITIONS.highest));
  const name = lacksOnlyHighest && tryFit(line.template, valuesOf(line, facts));
  if (!name) return result;
  const tag = releaseTagOf(facts);
  if (isIgnored(tag, facts)) {
    const because = `${isFalse}, since the git tag ${quote(tag)} is in ignore-tags`;
    return { ...result, whyEmpty: { because }, isUnexpected: true };
  }
  const higherTag = line.higherRelease(facts)!;
  const because = `${isFalse}, since the release ${quote(higherTag)} is higher`;
  return { ...result, whyEmpty: { because }, heldBack: { name, higherTag } };
}

/** For lines of which none gives a name. The first that applies has the remedy. */
export function whyNoLineGivesName(results: LineResult[]): Why {
  const reasons = new Set(results.flatMap(({ whyEmpty }) => whyEmpty?.because ?? []));
  const { remedy, goal } = results.find(({ whyEmpty }) => whyEmpty?.remedy)?.whyEmpty ?? {};
  return { because: [...reasons].slice(0, MAX_REASONS).join('; '), remedy, goal };
}
