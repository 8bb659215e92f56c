// The current release, the last stable one, and the commits since each.
import { type CurrentRelease, currentRelease, type Exclusion } from '../history/current-release';
import type { Commit, History } from '../history/graph';
import type { Settings } from '../settings/settings';
import { InputError } from '../support/input-error';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { type Release, ZERO } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { RunBranch } from './branch';
import type { ReleaseTags } from './tags';

export interface Range {
  /** The run's commit. */
  head: Commit;
  current: CurrentRelease;
  /** `{current}`, which is 0.0.0 before the first release. */
  currentRelease: Release;
  /** The same as `current`, unless that is a prerelease. Undefined if it is not known. */
  stable: CurrentRelease | undefined;
  /** For the commits between those two releases, the git tag of the lowest prerelease that has each. */
  firstReleasedIn: Map<Commit, string>;
}

/** Undefined if it depends on the default branch, and the history does not have that. */
export function findRange(
  history: History,
  head: Commit,
  { counted }: ReleaseTags,
  { defaultBranch, maintenance }: RunBranch,
): Range | undefined {
  const limit = maintenance?.name === defaultBranch ? undefined : maintenance;
  const among = (releases: TaggedRelease[]): CurrentRelease | undefined =>
    currentRelease(history, head, releases, defaultBranch, limit);
  const current = among(counted);
  if (!current) return undefined;
  const release = current.found?.release ?? ZERO;
  const stable = release.isStable ? current : among(counted.filter((one) => one.release.isStable));
  const sinceCurrent = new Set(stable === current ? [] : current.since);
  const between = stable === current ? [] : stable?.since.filter((one) => !sinceCurrent.has(one));
  const firstReleasedIn = firstReleases(between ?? [], counted, history);
  return { head, current, currentRelease: release, stable, firstReleasedIn };
}

function firstReleases(
  commits: Commit[],
  highestFirst: TaggedRelease[],
  history: History,
): Map<Commit, string> {
  const [left, found] = [new Set<Commit | undefined>(commits), new Map<Commit, string>()];
  for (const { tag } of highestFirst.toReversed()) {
    const open = [history.tags.get(tag)];
    for (const commit of open) {
      if (!commit || !left.delete(commit)) continue;
      found.set(commit, tag);
      open.push(...commit.parents);
    }
  }
  return found;
}

export function missingDefaultBranch(
  branch: string,
  { wording }: Pick<Settings, 'wording'>,
): InputError {
  return new InputError(
    `a release on another branch counts only if it is not later on the default branch, and ${branch ? `the history has no branch ${quote(branch)}` : 'that branch is not known'}`,
    'Name it with --default-branch on the command line, or with run.defaultBranch in the library. In a workflow, set version-from to tags.',
    positionOf(wording, 'version-from'),
  );
}

const EXCLUSIONS: Record<Exclusion, string> = {
  noCommit: 'is not a git tag of a commit',
  descends: 'was made from a later commit',
  aboveBranch: 'is above the versions that this maintenance branch is for',
  laterOnDefaultBranch: 'has commits of the default branch that this commit lacks',
  prereleaseElsewhere: 'is a prerelease that this commit does not have',
};

/** Completes `"v2.0.0" …` for a git tag that is higher than the current release, or no release. */
export function whyNotCurrent({ current }: Range, tags: ReleaseTags): (tag: string) => string {
  const reasons = new Map(current.passedOver.map(({ tag, reason }) => [tag, EXCLUSIONS[reason]]));
  return (tag) =>
    reasons.get(tag) ?? (tags.whyLeftOut(tag) || 'starts with a year, and no stable release does');
}
