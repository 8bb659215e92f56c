// Which git tags are releases that count for the step.
import { isIgnored } from '../facts/facts';
import type { Settings } from '../settings/settings';
import { quote } from '../support/text';
import { isDatedBuild, parseRelease, startsWithYear } from '../versions/release';
import { releasesIn, type TaggedRelease } from '../versions/tagged-releases';

export interface ReleaseTags {
  /** All the repository's git tags. */
  names: string[];
  /** The releases of all components. Each list has the highest first. */
  all: TaggedRelease[];
  /** Those of the step's component, unless they are in `ignore-tags`. */
  own: TaggedRelease[];
  /** Those that can be current. */
  counted: TaggedRelease[];
  /** Those of other components, unless they are in `ignore-tags`. */
  ofOthers: TaggedRelease[];
  /** Completes `"v1" …`. Empty for a release of the project. */
  whyLeftOut: (tag: string) => string;
}

export function releaseTags(
  names: string[],
  settings: Pick<Settings, 'component' | 'ignoredTags'>,
): ReleaseTags {
  const { component = '' } = settings;
  const all = releasesIn(names, component);
  const kept = all.filter(({ tag }) => !isIgnored(tag, { settings }));
  const own = kept.filter(({ release }) => release.component === component);
  const stable = own.filter(({ release }) => release.isStable);
  // After `v1.2.3`, one `nightly-2026.12.24` would be the highest release for ever.
  const usesNoYears = stable.length > 0 && !stable.some(({ release }) => startsWithYear(release));
  return {
    names,
    all,
    own,
    counted: usesNoYears ? own.filter(({ release }) => !isDatedBuild(release)) : own,
    ofOthers: kept.filter(({ release }) => release.component !== component),
    whyLeftOut(tag) {
      const release = parseRelease(tag, component);
      if (!release) return 'is not a version of two to four numbers';
      if (isIgnored(tag, { settings })) return 'is in ignore-tags';
      if (release.component === component) return '';
      return component ? `is not a release of ${quote(component)}` : "is a component's release";
    },
  };
}
