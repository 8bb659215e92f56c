// `if=highest`: a release gets a name such as `1.2` or `latest`, unless a higher release gets it too.
import { type Facts, isIgnored, releaseOfStep, withOtherRelease } from '../facts/facts';
import { type Line, valuesOf } from '../lines/line';
import { tryFit } from '../names/fit';
import { memoizeLast } from '../support/memoize';
import { compareReleases } from '../versions/compare';
import { releasesIn, type TaggedRelease } from '../versions/tagged-releases';

/** The higher stable releases of this run's component, the highest first. */
const higherReleases = memoizeLast((facts: Facts): TaggedRelease[] => {
  const own = releaseOfStep(facts)!;
  return releasesIn(facts.tags ?? [], facts.settings.component)
    .filter(({ release }) => release.isStable && release.component === own.component)
    .filter(({ tag, release }) => compareReleases(release, own) > 0 && !isIgnored(tag, facts));
});

/** `passes` says whether the line's other conditions let the push of a release through. */
export function higherReleaseOf(
  line: Line,
  passes: (run: Facts) => boolean,
): (facts: Facts) => string | undefined {
  return memoizeLast((facts) => {
    const name = tryFit(line.template, valuesOf(line, facts));
    const tried = new Set<string>();
    const givesName = (other: TaggedRelease): boolean => {
      const run = withOtherRelease(facts, other);
      if (!passes(run)) return false;
      const values = valuesOf(line, run);
      // Thousands of releases can have one `{major}`.
      const key = values.map(({ text }) => text).join('\0');
      if (tried.has(key)) return false;
      tried.add(key);
      return tryFit(line.template, values) === name;
    };
    return name ? higherReleases(facts).find(givesName)?.tag : undefined;
  });
}
