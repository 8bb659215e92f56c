// No branch may take the name of another line: beside `production if=default`, the branch
// `production` gets a hash.
import { type Facts, onDefaultBranch, withoutRelease } from '../facts/facts';
import { chosenPlaceholders, type Line, valuesOf } from '../lines/line';
import type { IsTaken } from '../lines/look-alikes';
import { tryFit } from '../names/fit';
import { isDefaultBranch } from '../source/events';
import { answer, type ConditionalLine, holds } from './answer';
import { canGive } from './other-lines';
import { CONDITIONS } from './table';

/** The lines of one variable of `names`, or all lines of `images` or of `tags`. */
export interface Group {
  input: 'names' | 'images' | 'tags';
  lines: ConditionalLine[];
}

export function isTakenByOtherLine(line: ConditionalLine, group: Group, thisRun: Facts): IsTaken {
  /** The branch `main` needs no hash beside `main if=default`, which gives it the same name. */
  const givesItToSameRun = (other: ConditionalLine, name: string, facts: Facts): boolean =>
    !facts.source.isDeleted &&
    // A variable's last line, without an `if=`, is for the runs that no other line takes.
    (group.input !== 'names' || other.clauses.length > 0) &&
    // The branch `1.4` keeps its hash in a run that also releases `1.4.1`.
    givesName(other, name, withoutRelease(facts)) &&
    // With the lines `main if=false` and `{ref}`, the branch `main` stays `main` on its own run, and
    // a git tag `main` is `main-57cb2d31`. If the tag were compared with the branch by that same
    // exception, it would be renamed to `main-a6cf1979`, so there the plain answer counts.
    (facts === thisRun
      ? isSwitchedOffOnDefaultBranch(other, facts) || holds(other, withoutRelease(facts))
      : answer(other, withoutRelease(facts)) === true);

  return (name, facts) =>
    group.lines.some(
      (other) =>
        other !== line &&
        (canGive(other, name, facts, buildNumbersOf(line, facts)) ||
          givesItToDefaultBranch(other, name, facts)) &&
        !givesItToSameRun(other, name, facts),
    );
}

function buildNumbersOf(line: Line, facts: Facts): string[] {
  return chosenPlaceholders(line, facts).flatMap((one) => one?.buildNumber?.(facts) || []);
}

/** Beside `app-{ref} if=default`, the branch `app-main` would take the default branch's name. */
function givesItToDefaultBranch(line: ConditionalLine, name: string, facts: Facts): boolean {
  const run = onDefaultBranch(facts);
  if (!run || run.source.ref === facts.source.ref) return false;
  return answer(line, run) === true && givesName(line, name, run);
}

/**
 * `main if=${{ inputs.deploy }}` arrives as `main if=false` on most runs. The default branch keeps
 * its name on those runs, as it does when the expression is true. The same goes for `if=event:`.
 */
function isSwitchedOffOnDefaultBranch(line: ConditionalLine, facts: Facts): boolean {
  const others = line.clauses.filter((clause) =>
    clause.some(
      ({ condition }) => condition !== CONDITIONS.false && condition !== CONDITIONS.event,
    ),
  );
  return (
    others.length < line.clauses.length &&
    isDefaultBranch(facts.source, facts.context) &&
    answer(line, facts, others) === true
  );
}

function givesName(line: Line, name: string, facts: Facts): boolean {
  return tryFit(line.template, valuesOf(line, facts)) === name;
}
