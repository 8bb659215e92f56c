// `{next}` and `{build}`.
import type { Settings } from '../settings/settings';
import { short } from '../transforms/short';
import { buildVersion } from '../versions/build';
import { compareWithPrereleases, isSameVersion } from '../versions/compare';
import { nextOnBranch } from '../versions/maintenance-branch';
import { type Bump, nextVersion } from '../versions/next';
import type { Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { RunBranch } from './branch';
import type { Changes } from './changes';
import type { Range } from './range';
import type { ReleaseTags } from './tags';

export interface Next {
  version: string;
  setBy: 'file' | 'branch' | 'commits';
}

export function nextIn(
  { currentRelease }: Range,
  { decider }: Changes,
  { maintenance }: RunBranch,
  file: Release | undefined,
  { versionBump }: Pick<Settings, 'versionBump'>,
): Next {
  const inFile = nextInFile(currentRelease, file);
  if (inFile) return { version: inFile, setBy: 'file' };
  const onBranch = maintenance && nextOnBranch(maintenance, currentRelease);
  if (onBranch) return { version: onBranch, setBy: 'branch' };
  const bump = decider?.level ?? defaultBump(versionBump);
  return { version: nextVersion(currentRelease, bump), setBy: 'commits' };
}

/** There is a `{next}` even if there is nothing to release. */
export function defaultBump(versionBump: Settings['versionBump']): Bump {
  return versionBump === 'commits' ? 'patch' : versionBump;
}

/** The file's numbers, if they are above the current release. After `1.0.0`, those of `1.0.0.post1` are not. */
export function nextInFile(current: Release, file: Release | undefined): string | undefined {
  const isHigher = file && compareWithPrereleases({ ...file, post: '' }, current) > 0;
  return isHigher ? file.numbers.join('.') : undefined;
}

export function buildIn(
  { head, current }: Range,
  next: Next,
  tags: ReleaseTags,
  settings: Pick<Settings, 'versionBump' | 'shortLength'>,
): string {
  return buildVersion({
    base: (current.found && buildBase(current.found, next, tags, settings)) ?? next.version,
    // Every commit counts here, even with `version-paths`, so that builds stay in order.
    commits: String(current.since.length),
    sha: short(head.sha, settings.shortLength),
  });
}

/** What a build's version starts with, if not with `{next}`. */
function buildBase(
  current: TaggedRelease,
  next: Next,
  { counted }: ReleaseTags,
  { versionBump }: Pick<Settings, 'versionBump'>,
): string | undefined {
  const { isStable, numbers, version } = current.release;
  if (!isStable) {
    // On `release/2.1`, a build does not follow `2.0.0-rc.2`.
    const isFollowed = next.setBy === 'commits' || isSameVersion(next.version, numbers.join('.'));
    return isFollowed ? version.replace(/\+.*/, '') : undefined;
  }
  // A project that writes 6.1.0 as `v6.1` may release 6.1.1 next, and its builds must sort below that.
  if (next.setBy !== 'commits' || numbers.length > 2 || versionBump !== 'patch') return undefined;
  const stable = counted.filter(({ release }) => release.isStable);
  const lastThree = stable.slice(stable.indexOf(current)).slice(0, 3);
  return lastThree.some(({ release }) => release.numbers.length === 3)
    ? `${numbers.join('.')}.1`
    : undefined;
}
