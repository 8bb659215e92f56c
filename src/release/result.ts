// What is worked out for a run, once.
import type { Value } from '../names/value';
import type { Settings } from '../settings/settings';
import { nextVersion } from '../versions/next';
import type { Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { Decision, Grounds } from './decide';
import { defaultBump, nextInFile } from './next';
import type { ReleaseTags } from './tags';

export interface ProjectVersion {
  current: string;
  next: string;
  /** Undefined if `current` is a file's version, or the release that the run is about. */
  choice?: TagChoice;
  /** The rest comes only from the history. */
  build?: Value;
  commits?: string;
  decision?: Decision;
  /** What the decision rests on. Undefined in a release's own run, which needs no history. */
  grounds?: Grounds;
}

/** How one of the git tags became `{current}`. */
export interface TagChoice {
  tags: ReleaseTags;
  /** Undefined before the first release. */
  found: TaggedRelease | undefined;
  /** Completes `"v2.0.0" …` for a git tag that is higher, or no release. */
  whyNot: (tag: string) => string;
}

export function versionsFrom(
  release: Release,
  { versionBump }: Pick<Settings, 'versionBump'>,
): ProjectVersion {
  return { current: release.version, next: nextVersion(release, defaultBump(versionBump)) };
}

/** A release is its own version. */
export function versionOfRelease(
  own: Release,
  file: Release | undefined,
  settings: Pick<Settings, 'versionBump'>,
): ProjectVersion {
  const version = nextInFile(own, file) ?? versionsFrom(own, settings).next;
  const reason = 'the run is about a release';
  return {
    current: own.version,
    next: version,
    commits: '0',
    build: { text: own.version, kind: 'release' },
    decision: { version, level: '', previous: undefined, changes: [], reason, isTriggered: false },
  };
}
