// `version-from: tags`: the highest stable release, whatever branch it is on.
import { type Facts, mayBeRelease, releaseOfStep } from '../facts/facts';
import { countedReleases, whyLeftOut } from './releases';
import { type ProjectVersion, versionAfter, ZERO } from './version';

export function versionFromTags(facts: Facts): ProjectVersion | undefined {
  // If this run may be about a backport's git tag, the highest release would be a guess.
  if (mayBeRelease(facts)) return undefined;
  const own = releaseOfStep(facts);
  if (own) return versionAfter(own, facts);
  const { tags } = facts;
  if (!tags) return undefined;
  const counted = countedReleases(tags, facts).filter(({ release }) => release.isStable);
  const [found] = counted;
  const whyNot = (tag: string): string => whyLeftOut(tag, facts) || 'is a prerelease';
  return {
    ...versionAfter(found?.release ?? ZERO, facts),
    choice: { tags, counted, found, whyNot },
  };
}
