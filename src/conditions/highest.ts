// `if=highest`: a release gets a name such as `1.2` or `latest`, unless a higher release gets it too.
import { type Facts, isIgnored, releaseOfStep, withSource } from '../facts/facts';
import { type Line, valuesOf } from '../lines/line';
import { tryFit } from '../names/fit';
import { ownRef } from '../source/source';
import { memoizeLast } from '../support/memoize';
import { compareReleases } from '../versions/compare';
import { releasesIn } from '../versions/tagged-releases';

/** The tags of the higher stable releases of this run's component, the highest first. */
const higherTags = memoizeLast((facts: Facts): string[] => {
  const own = releaseOfStep(facts)!;
  return releasesIn(facts.tags ?? [], facts.settings.component)
    .filter(({ release }) => release.isStable && release.component === own.component)
    .filter(({ tag, release }) => compareReleases(release, own) > 0 && !isIgnored(tag, facts))
    .map(({ tag }) => tag);
});

/** `passes` says whether the line's other conditions let the push of a release through. */
export function higherReleaseOf(
  line: Line,
  passes: (run: Facts) => boolean,
): (facts: Facts) => string | undefined {
  return memoizeLast((facts) => {
    const name = tryFit(line.template, valuesOf(line, facts));
    const tried = new Set<string>();
    const givesName = (tag: string): boolean => {
      const run = withSource(facts, ownRef(tag, 'tag', facts.source.sha));
      if (!passes(run)) return false;
      const values = valuesOf(line, run);
      // Thousands of releases can have one `{major}`.
      const key = values.map(({ text }) => text).join('\0');
      if (tried.has(key)) return false;
      tried.add(key);
      return tryFit(line.template, values) === name;
    };
    return name ? higherTags(facts).find(givesName) : undefined;
  });
}
