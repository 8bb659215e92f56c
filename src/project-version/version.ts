// What every source of the project's version gives.
import type { Facts } from '../facts/facts';
import type { Value } from '../names/value';
import type { TaggedRelease } from '../versions/current-release';
import type { Commit } from '../versions/history';
import { bumpFor, nextVersion } from '../versions/next';
import { parseRelease, type Release } from '../versions/release';

export interface ProjectVersion {
  current: string;
  next: string;
  /** These two only come from the history. */
  build?: Value;
  commits?: string;
  /** Undefined if `current` is a file's version, or the release that the run is about. */
  choice?: Choice;
}

/** How one of the git tags became `{current}`. */
export interface Choice {
  /** All the repository's git tags. */
  tags: string[];
  /** Those that can be current, the highest first. */
  counted: TaggedRelease[];
  /** Undefined before the first release. */
  found: TaggedRelease | undefined;
  /** Completes `"v2.0.0" …` for a git tag that is higher, or no release. */
  whyNot: (tag: string) => string;
  /** With the history: the commits that the run's commit has, and the release lacks. */
  since?: Commit[];
}

export const ZERO = parseRelease('0.0.0')!;

export function versionAfter(
  release: Release,
  { settings: { versionBump } }: Facts,
  messages: string[] = [],
): ProjectVersion {
  const bump = versionBump === 'commits' ? bumpFor(messages, release) : versionBump;
  return { current: release.version, next: nextVersion(release, bump) };
}
