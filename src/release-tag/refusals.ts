// A release that is due and cannot be made fails the step, since a green run would hide it.
import { type Facts, isIgnored } from '../facts/facts';
import { timeOf } from '../lines/time';
import type { Decision, Grounds } from '../release/decide';
import { remedyForLowPrerelease, remedyForTakenVersion } from '../release/warnings';
import { InputError } from '../support/input-error';
import { quote } from '../support/text';
import { compareWithPrereleases, isSameVersion } from '../versions/compare';
import { compareWithBranch } from '../versions/maintenance-branch';
import { nextVersion } from '../versions/next';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { ReleaseLine } from './lines';

/** `isWorkedOut` is false for a fixed version, and for the prerelease in `version-file`. */
export function refuseImpossibleRelease(
  { tag, release }: TaggedRelease,
  isWorkedOut: boolean,
  { pattern }: ReleaseLine,
  decision: Decision,
  grounds: Grounds,
  facts: Facts,
): void {
  const { tags, branch, range, file, settings } = grounds;
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(`${quote(tag)} cannot be released, because ${problem}`, remedy);
  };
  /** A line with this version in place of `{next}`. */
  function forOneRun(next: string): string {
    const date = (format: string): string => timeOf(facts, format);
    const fixed = pattern.has('next')
      ? pattern.tagWith({ next, counter: '1', date })
      : pattern.prefix + next;
    const condition = branch.name === branch.defaultBranch ? '' : ` if=branch:${branch.name}`;
    return `set release-tag to ${quote(fixed + condition)} for one run.`;
  }
  const leftOver = 'If that fixed version was left in the workflow, put {next} back in its place.';

  if (isWorkedOut && decision.takenBy) refuse(decision.reason, remedyForTakenVersion(branch));
  const taken = tags.all.find(
    (other) =>
      other.release.component === release.component &&
      isSameVersion(other.release.version, release.version),
  );
  if (taken) {
    const remedy = pattern.isFixed
      ? `${leftOver} Otherwise, name a version that is free.`
      : isWorkedOut
        ? 'Add {counter} to the line, so that each release has a name of its own. If the git tag is a mistake, delete it.'
        : `Raise the version in ${quote(settings.versionFile)}.`;
    refuse(`the git tag ${quote(taken.tag)} exists already`, remedy);
  }
  if (isIgnored(tag, facts)) refuse('it is in ignore-tags', 'Take it out of ignore-tags.');

  const current = range.current.found;
  if (current && compareWithPrereleases(release, current.release) <= 0) {
    const higher = nextVersion({ ...current.release, isStable: true }, 'patch');
    const remedy = pattern.isFixed
      ? `${leftOver} Otherwise, name a higher version.`
      : `If that git tag is a mistake, add ${quote(current.tag)} to ignore-tags. Otherwise, ${forOneRun(higher)}`;
    refuse(`it is not above the current release ${quote(current.tag)}`, remedy);
  }

  const { maintenance } = branch;
  if (
    maintenance &&
    maintenance.name !== branch.defaultBranch &&
    compareWithBranch(release, maintenance) !== 0
  ) {
    const order = compareWithBranch(range.currentRelease, maintenance);
    const inRange =
      order < 0
        ? [...maintenance.numbers, '0', '0'].slice(0, 3).join('.')
        : nextVersion(range.currentRelease, maintenance.numbers.length === 1 ? 'minor' : 'patch');
    refuse(
      `the branch ${quote(maintenance.name)} only makes releases that start with ${maintenance.numbers.join('.')}`,
      order > 0
        ? `The branch has the release ${quote(current!.tag)} already, so rename it, or reset it to before that release.`
        : `If its commits belong there, ${forOneRun(inRange)}`,
    );
  }

  const tooLow = isWorkedOut && pattern.has('next') && remedyForLowPrerelease(decision, grounds);
  if (tooLow) refuse(`the commits trigger a ${decision.level} release`, tooLow);
  if (file && settings.versionCheck && !isSameVersion(file.version, release.version)) {
    refuse(
      `${quote(settings.versionFile)} has the version ${file.version}`,
      `Write ${release.version} in that file, or set version-check to false.`,
    );
  }
}
