// The releases that `version-from` chooses among.
import { type Facts, isIgnored } from '../facts/facts';
import { memoizeLast } from '../support/memoize';
import { quote } from '../support/text';
import { compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../history/current-release';
import { isDatedBuild, parseRelease, startsWithYear } from '../versions/release';

/** The highest first. */
export function countedReleases(tags: string[], facts: Facts): TaggedRelease[] {
  const { component = '' } = facts.settings;
  const own = releasesIn(tags, facts).filter(
    ({ tag, release }) => release.component === component && !isIgnored(tag, facts),
  );
  const stable = own.filter(({ release }) => release.isStable);
  // After `v1.2.3`, one `nightly-2026.12.24` would be the highest release for ever.
  const usesNoYears = stable.length > 0 && !stable.some(({ release }) => startsWithYear(release));
  return usesNoYears ? own.filter(({ release }) => !isDatedBuild(release)) : own;
}

/** Completes `"v1" …`. Empty for a release of the project. */
export function whyLeftOut(tag: string, facts: Facts): string {
  const { component = '' } = facts.settings;
  const release = parseRelease(tag, component);
  if (!release) return 'is not a version of two to four numbers';
  if (isIgnored(tag, facts)) return 'is in ignore-tags';
  if (release.component === component) return '';
  return component ? `is not a release of ${quote(component)}` : "is a component's release";
}

/** The releases of all components, the highest first. */
export function releasesIn(tags: string[], { settings }: Facts): TaggedRelease[] {
  return sortedReleases(tags)(settings.component ?? '');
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
