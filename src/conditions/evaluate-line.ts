// Evaluates one `if=` line: whether it applies to this run, and the name that it makes.
import { type Facts, isIgnored, isLiveStableRelease, releaseTagOf } from '../facts/facts';
import { chosenPlaceholders, type Line, nameOf, valuesOf } from '../lines/line';
import type { HeldBack } from '../lines/variable';
import { fit, tryFit } from '../names/fit';
import { withPosition } from '../support/input-error';
import { quote } from '../support/text';
import { answer, type ConditionalLine, hasHighest, holds, withConditions } from './answer';
import { clausesAsText, has } from './read';
import { CONDITIONS } from './table';
import { type Group, isTakenByOtherLine } from './taken';

export interface LineResult {
  line: ConditionalLine;
  /** The run that the line was evaluated for. */
  facts: Facts;
  holds: boolean;
  /** Empty if the line does not hold. */
  name: string;
  /** Which `if=` is false, in words. */
  whyFalse?: string;
  /** For the log: why there is no name where the user might expect one. */
  note?: string;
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
    const reason = 'is empty on a deletion, because other branches or tags may use its name.';
    facts.trace?.skipped?.(line, `It ${reason}`);
    return { line, facts, holds: true, name: '', note: `${line.where} ${reason}` };
  }
  return {
    line,
    facts,
    holds: true,
    name: nameOf(line, facts, isTakenByOtherLine(line, group, facts)),
  };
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
  const whyFalse = `${clausesAsText(wrong.length > 0 ? wrong : line.clauses)} is false.`;
  const result = { line, facts, holds: false, name: '', whyFalse };
  const lacksOnlyHighest =
    isLiveStableRelease(facts) && wrong.every((clause) => has(clause, CONDITIONS.highest));
  const name = lacksOnlyHighest && tryFit(line.template, valuesOf(line, facts));
  if (!name) {
    facts.trace?.skipped?.(line, whyFalse);
    return result;
  }
  if (isIgnored(releaseTagOf(facts), facts)) {
    const note = `${whyFalse} This run's tag ${quote(releaseTagOf(facts))} is in ignore-tags.`;
    facts.trace?.skipped?.(line, note);
    return { ...result, note: `${line.where}: ${note}` };
  }
  const higherTag = line.higherRelease(facts)!;
  facts.trace?.skipped?.(line, `${whyFalse} The release ${quote(higherTag)} is higher.`);
  return { ...result, heldBack: { name, higherTag } };
}
