// The release that is current at the run's commit, by the history.
import { type Facts, headOf } from '../facts/facts';
import { defaultBranchOf } from '../source/context';
import { memoizeEach } from '../support/memoize';
import {
  type CurrentRelease,
  currentRelease,
  type TaggedRelease,
} from '../history/current-release';
import { type Commit, tagNamesOf } from '../history/graph';
import { releaseLineOf } from './release-line';
import { countedReleases } from './releases';

/** The releases that count, the highest first. */
export const releasesOfHistory = memoizeEach((facts: Facts): TaggedRelease[] =>
  countedReleases(tagNamesOf(facts.history!), facts),
);

/** Undefined if the history, or a default branch that it depends on, is not known. */
export const currentInHistory = memoizeEach(
  (facts: Facts): CurrentRelease | undefined =>
    facts.history && currentAmong(releasesOfHistory(facts), facts),
);

/** The same, but never a prerelease. */
export const stableInHistory = memoizeEach((facts: Facts): CurrentRelease | undefined => {
  const current = currentInHistory(facts);
  if (!current?.found || current.found.release.isStable) return current;
  const stable = releasesOfHistory(facts).filter(({ release }) => release.isStable);
  return currentAmong(stable, facts);
});

function currentAmong(releases: TaggedRelease[], facts: Facts): CurrentRelease | undefined {
  const [head, line] = [headOf(facts), releaseLineOf(facts)];
  const limit = line?.isDefaultBranch ? undefined : line;
  return (
    head && currentRelease(facts.history!, head, releases, defaultBranchOf(facts.context), limit)
  );
}

/** The commits whose messages and paths decide `{next}` and `{bump}`. */
export function decidingCommits(facts: Facts): Commit[] {
  const all = [currentInHistory(facts), stableInHistory(facts)];
  return [...new Set(all.flatMap((release) => release?.since ?? []))];
}
