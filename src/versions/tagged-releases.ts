// The releases among a repository's git tags.
import { memoizeLast } from '../support/memoize';
import { compareWithPrereleases } from './compare';
import { parseRelease, type Release } from './release';

export interface TaggedRelease {
  tag: string;
  release: Release;
}

/** The releases of all components, the highest first. `component` is the step's, as for `parseRelease`. */
export function releasesIn(tags: string[], component = ''): TaggedRelease[] {
  return sortedReleases(tags)(component);
}

const sortedReleases = memoizeLast((tags: string[]) =>
  memoizeLast((component: string): TaggedRelease[] =>
    tags
      .flatMap((tag) => {
        const release = parseRelease(tag, component);
        return release ? { tag, release } : [];
      })
      // `1.2.0` and `1.2` are equal, but their next versions differ. The order of the tags must not decide.
      .sort(
        (a, b) =>
          compareWithPrereleases(b.release, a.release) ||
          byText(b.release.version, a.release.version) ||
          byText(b.tag, a.tag),
      ),
  ),
);

function byText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
