// What every source of the project's version gives.
import type { Facts } from '../facts/facts';
import type { Value } from '../names/value';
import { compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../history/current-release';
import type { Commit } from '../history/graph';
import { type Bump, nextVersion } from '../versions/next';
import { parseRelease, type Release } from '../versions/release';
import { atLeastPatch, type Level } from '../commits/rules';

export interface ProjectVersion {
  current: string;
  next: string;
  /** These only come from the history. */
  build?: Value;
  commits?: string;
  decision?: Decision;
  /** Undefined if `current` is a file's version, or the release that the run is about. */
  choice?: Choice;
}

/** Whether there is something to release. */
export interface Decision {
  /** Empty if there is not. */
  bump: Bump | '';
  /** Completes "because …". */
  reason: string;
  isNextTaken?: true;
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

/** `asked` is what the commits since the release ask for, under `version-bump: commits`. */
export function versionAfter(
  release: Release,
  { settings: { versionBump } }: Facts,
  asked: Level = 'none',
): ProjectVersion {
  const bump = versionBump === 'commits' ? atLeastPatch(asked) : versionBump;
  return { current: release.version, next: nextVersion(release, bump) };
}

export function noRelease(reason: string): Decision {
  return { bump: '', reason };
}

/** `1.0.0.post1` is not, after `1.0.0`: its numbers would be a next version that is released already. */
export function isHigherInFile(file: Release, current: Release): boolean {
  return compareWithPrereleases({ ...file, post: '' }, current) > 0;
}
