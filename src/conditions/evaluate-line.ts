// Evaluates one `if=` line: whether it applies to this run, and the name that it makes.
import { type Facts, isLiveStableRelease, onDefaultBranch } from '../lines/facts';
import { type Line, nameOf, valuesOf, withLocation } from '../lines/line';
import type { IsTaken } from '../lines/look-alikes';
import { warningsAbout } from '../lines/warnings';
import { fit, tryFit } from '../names/fit';
import { quote } from '../support/text';
import { answer, type ConditionalLine, hasHighest, holds, withConditions } from './answer';
import { canGive } from './other-lines';

export interface LineResult {
  line: ConditionalLine;
  /** The run that the line was evaluated for. */
  facts: Facts;
  holds: boolean;
  /** Empty if the line does not hold. */
  name: string;
  /** For the log: why there is no name where the user might expect one. */
  note?: string;
}

/** A line may apply only on release day, so fixed text is checked against its target on every run. */
export function readConditionalLine(line: Line): ConditionalLine {
  if (line.slots.length === 0) withLocation(line.where, () => fit(line.template, []));
  return withConditions(line);
}

/** `counts` is `first` for `names`, where only one line is used, and `all` for an image's tags. */
export function evaluateLine(
  line: ConditionalLine,
  all: ConditionalLine[],
  counts: 'first' | 'all',
  facts: Facts,
): LineResult {
  return withLocation(line.where, () => {
    if (!holds(line, facts)) return skippedLine(line, facts);
    if (facts.source.isDeleted && !isSafeToDelete(line, facts)) {
      const reason = 'is empty on a deletion, because other branches or tags may use its name.';
      facts.trace?.skipped(line, `It ${reason}`);
      return { line, facts, holds: true, name: '', note: `${line.where} ${reason}` };
    }
    return { line, facts, holds: true, name: nameAmongLines(line, all, counts, facts) };
  });
}

/** The line's name, with a hash if it would be that of another line. */
export function nameAmongLines(
  line: ConditionalLine,
  all: ConditionalLine[],
  counts: 'first' | 'all',
  facts: Facts,
): string {
  const others = all.filter((other) => other !== line);
  return nameOf(line, facts, isTakenByOtherLine(others, counts));
}

export function skippedLine(line: ConditionalLine, facts: Facts): LineResult {
  const higher = hasHighest(line) && isLiveStableRelease(facts) && line.higherRelease(facts);
  const reason =
    higher &&
    `${quote(tryFit(line.template, valuesOf(line, facts)))} does not move, because the release ${quote(higher)} is higher.`;
  facts.trace?.skipped(line, reason || 'Its if= does not hold.');
  const note = reason ? `${line.where}: ${reason}` : undefined;
  return { line, facts, holds: false, name: '', note };
}

/** Only the chosen placeholder matters: on a branch, `{release|'staging'}` gives a shared name. */
function isSafeToDelete({ slots }: Line, facts: Facts): boolean {
  return slots.some((slot) => {
    const chosen = slot.find(({ value }) => value(facts).text);
    return (chosen ? [chosen] : slot).some(({ isSafeToDelete }) => isSafeToDelete);
  });
}

function isTakenByOtherLine(others: ConditionalLine[], counts: 'first' | 'all'): IsTaken {
  const givesName = (line: Line, name: string, facts: Facts): boolean =>
    tryFit(line.template, valuesOf(line, facts)) === name;

  /** The branch `main` needs no hash beside `main if=default`, which gives it the same name. */
  const appliesToThisRun = (line: ConditionalLine, name: string, facts: Facts): boolean =>
    !facts.source.isDeleted &&
    (counts === 'all' || line.clauses.length > 0) &&
    givesName(line, name, facts) &&
    holds(line, facts);

  /** Beside `app-{ref} if=default`, the branch `app-main` would take the default branch's name. */
  const givesItToDefaultBranch = (line: ConditionalLine, name: string, facts: Facts): boolean => {
    const run = onDefaultBranch(facts);
    if (!run || run.source.ref === facts.source.ref) return false;
    return answer(line, run) === true && givesName(line, name, run);
  };

  return (name, facts) =>
    others.some(
      (line) =>
        (canGive(line, name, facts) || givesItToDefaultBranch(line, name, facts)) &&
        !appliesToThisRun(line, name, facts),
    );
}

/** `published` has the variables that this step makes for later steps. */
export function warningsAboutLines(
  lines: ConditionalLine[],
  results: LineResult[],
  facts: Facts,
  published: string[],
): string[] {
  return lines.flatMap((line) => {
    const isUsed = results.some((result) => result.line === line && result.name);
    return warningsAbout(line, facts, published, isUsed);
  });
}
