// The release before a release, and the commits between the two, which its notes list.
import { type Commit, type History, withAncestors } from '../history/graph';
import { compareWithPrereleases } from '../versions/compare';
import type { Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { ReleaseTags } from './tags';

export interface SincePrevious {
  /** Undefined for a first release. */
  previous: TaggedRelease | undefined;
  since: Commit[];
}

/** The highest lower release that the commit contains. For a stable release, a stable one. */
export function sincePrevious(
  release: Release,
  history: History,
  head: Commit,
  tags: ReleaseTags,
): SincePrevious {
  const own = withAncestors([head]);
  return since(previousOf(release, releasesAmong(own, history, tags)), own, history);
}

/** The same for each release that the run may turn out to have. `ofEvent` is that of a git tag's own run. */
export function sinceEachPrevious(
  ofEvent: Release | undefined,
  history: History,
  head: Commit,
  tags: ReleaseTags,
): SincePrevious[] {
  const own = withAncestors([head]);
  const contained = releasesAmong(own, history, tags);
  const atHead = tags.own.filter(({ tag }) => history.tags.get(tag) === head);
  const all = ofEvent
    ? [previousOf(ofEvent, contained)]
    : [
        ...atHead.map(({ release }) => previousOf(release, contained)),
        // A new release is above all that the commit contains.
        contained[0],
        contained.find(({ release }) => release.isStable),
      ];
  return [...new Set(all)].map((previous) => since(previous, own, history));
}

function releasesAmong(commits: Set<Commit>, history: History, tags: ReleaseTags): TaggedRelease[] {
  return tags.counted.filter(({ tag }) => commits.has(history.tags.get(tag)!));
}

function previousOf(release: Release, highestFirst: TaggedRelease[]): TaggedRelease | undefined {
  return highestFirst.find(
    (other) =>
      compareWithPrereleases(other.release, release) < 0 &&
      (other.release.isStable || !release.isStable),
  );
}

function since(
  previous: TaggedRelease | undefined,
  own: Set<Commit>,
  history: History,
): SincePrevious {
  const released = withAncestors(previous ? [history.tags.get(previous.tag)!] : []);
  return { previous, since: [...own].filter((commit) => !released.has(commit)) };
}
