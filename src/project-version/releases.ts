// The releases that `version-from` chooses among.
import { type Facts, isIgnored } from '../facts/facts';
import { memoizeLast } from '../support/memoize';
import { quote } from '../support/text';
import { compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../versions/current-release';
import { isDatedBuild, parseRelease, startsWithYear } from '../versions/release';

/** The highest first. */
export function countedReleases(tags: string[], facts: Facts): TaggedRelease[] {
  const own = releasesIn(tags, facts).filter((one) => !whyLeftOut(one, facts));
  const stable = own.filter(({ release }) => release.isStable);
  // After `v1.2.3`, one `nightly-2026.12.24` would be the highest release for ever.
  const usesNoYears = stable.length > 0 && !stable.some(({ release }) => startsWithYear(release));
  return usesNoYears ? own.filter(({ release }) => !isDatedBuild(release)) : own;
}

/** For a git tag that `countedReleases` lacks. Completes `"v1" …`. */
export function whyNotCounted(tag: string, facts: Facts): string {
  const release = parseRelease(tag, facts.settings.component);
  if (!release) return 'is not a version of two to four numbers';
  return whyLeftOut({ tag, release }, facts) || 'starts with a year, and no stable release does';
}

function whyLeftOut({ tag, release }: TaggedRelease, facts: Facts): string {
  if (isIgnored(tag, facts)) return 'is in ignore-tags';
  const { component = '' } = facts.settings;
  if (release.component !== component) {
    return component ? `is not a release of ${quote(component)}` : "is a component's release";
  }
  return release.isStable || facts.settings.versionFrom === 'history' ? '' : 'is a prerelease';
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
