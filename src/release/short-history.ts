// Whether the newest commits give the same values and warnings as the whole history would.
import type { CurrentRelease } from '../history/current-release';
import type { Proofs } from '../history/cut-off';
import { type Commit, type History, withAncestors } from '../history/graph';
import { compareReleases, compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { Range } from './range';
import type { ReleaseTags } from './tags';

/** A release, and the commits since then. */
export interface ReadRange {
  /** Undefined if the range goes back to the first commit. */
  release: TaggedRelease | undefined;
  since: Commit[];
}

/** Each release from a range's own upwards could have been chosen instead, so its place must be certain. */
export function areRangesCertain(
  ranges: ReadRange[],
  releases: TaggedRelease[],
  history: History,
  { isWhole, isPlaced }: Proofs,
): boolean {
  return ranges.every(
    ({ release, since }) =>
      isWhole(since) &&
      releases
        .filter((other) => !release || compareWithPrereleases(other.release, release.release) >= 0)
        .every(({ tag }) => isPlaced(history.tags.get(tag))),
  );
}

/** Whether a stable release on another branch counts depends on all of the default branch. */
export function isOnlyOwnBranchRead({ head, current, stable }: Range, history: History): boolean {
  const own = withAncestors([head]);
  return [current, stable].every(
    (one) =>
      one !== undefined &&
      (!one.found || own.has(history.tags.get(one.found.tag)!)) &&
      one.passedOver.every(
        ({ reason }) => reason === 'descends' || reason === 'prereleaseElsewhere',
      ),
  );
}

/** For the warning that another component's release is higher and newer. The first such release decides. */
export function isRenamingCertain(
  { found }: CurrentRelease,
  { ofOthers }: ReleaseTags,
  history: History,
  { isPlaced }: Proofs,
): boolean {
  if (!found) return true;
  const released = withAncestors([history.tags.get(found.tag)!]);
  const first = ofOthers.find(
    ({ tag, release }) =>
      compareReleases(release, found.release) > 0 && !released.has(history.tags.get(tag)!),
  );
  return !first || isPlaced(history.tags.get(first.tag));
}
