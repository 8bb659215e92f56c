// The version for `{current}` and `{next}`, from `version-file` or from the repository's tags.
import { memoizeLast } from '../support/memoize';
import { compareReleases } from '../versions/compare';
import { type ProjectVersion, versionOf } from '../versions/file-version';
import { parseRelease, type Release } from '../versions/release';
import { type Facts, isIgnored, releaseOf } from './facts';
import { remedyIfMayBeTag } from './remedies';

const BEFORE_FIRST_RELEASE = { current: '0.0.0', next: '0.0.1' };

/** Undefined if it is not known. */
export function projectVersion(facts: Facts): ProjectVersion | undefined {
  if (!facts.settings.isVersionFromTags) return facts.file;
  const own = releaseOf(facts);
  if (own) return versionOf(own);
  // If this run may be about a backport's tag, the highest release would be a guess.
  if (!facts.tags || remedyIfMayBeTag(facts)) return undefined;
  const highest = releasesIn(facts.tags).find(({ tag }) => !isIgnored(tag, facts));
  return highest ? versionOf(highest.release) : BEFORE_FIRST_RELEASE;
}

export function remedyForProjectVersion(facts: Facts): string {
  const { isVersionFromTags, wording } = facts.settings;
  return isVersionFromTags
    ? remedyIfMayBeTag(facts) || 'set run.tags'
    : wording.give('version-file');
}

/** The stable releases without a component, the highest first. */
const releasesIn = memoizeLast((tags: string[]): { tag: string; release: Release }[] =>
  tags
    .flatMap((tag) => {
      const release = parseRelease(tag);
      return release?.isStable && !release.component ? { tag, release } : [];
    })
    // `1.2.0` and `1.2` are equal, but their next versions differ. The order of the tags must not decide.
    .sort(
      (a, b) =>
        compareReleases(b.release, a.release) || (a.release.version < b.release.version ? 1 : -1),
    ),
);
