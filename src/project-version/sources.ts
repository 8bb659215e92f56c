// `{current}`, `{next}` and `{build}`: from `version-file`, the repository's tags, or its history.
import { type Facts, headOf, releaseOfStep } from '../facts/facts';
import { remedyIfMayBeTag } from '../facts/remedies';
import type { Value } from '../names/value';
import { defaultBranchOf } from '../source/context';
import { memoizeEach, memoizeLast } from '../support/memoize';
import { short } from '../transforms/short';
import { buildVersion } from '../versions/build';
import { isSameVersion } from '../versions/compare';
import {
  type CurrentRelease,
  currentRelease,
  type TaggedRelease,
} from '../versions/current-release';
import { type Commit, type History, withAncestors } from '../versions/history';
import { bumpFor, nextVersion } from '../versions/next';
import { parseRelease, type Release } from '../versions/release';
import { nextOnLine } from '../versions/release-line';
import { releaseLineOf } from './release-line';
import { countedReleases } from './releases';

export interface ProjectVersion {
  current: string;
  next: string;
  /** These two only come from the history. */
  build?: Value;
  commits?: string;
  /** No release counts, so `current` is 0.0.0. */
  isBeforeFirstRelease: boolean;
}

const ZERO = parseRelease('0.0.0')!;

/** Undefined if it is not known. */
export const projectVersion = memoizeEach((facts: Facts): ProjectVersion | undefined => {
  const { file, tags, settings } = facts;
  if (!settings.versionFrom) return file && versionAfter(file, facts);
  // If this run may be about a backport's tag, the highest release would be a guess.
  if (remedyIfMayBeTag(facts)) return undefined;
  if (settings.versionFrom === 'history') return versionFromHistory(facts);
  const own = releaseOfStep(facts);
  if (own) return versionAfter(own, facts);
  return tags && versionAfter(countedReleases(tags, facts)[0]?.release ?? ZERO, facts);
});

function versionAfter(
  release: Release,
  { settings: { versionBump } }: Facts,
  messages: string[] = [],
): ProjectVersion {
  const bump = versionBump === 'commits' ? bumpFor(messages, release) : versionBump;
  return {
    current: release.version,
    next: nextVersion(release, bump),
    isBeforeFirstRelease: release === ZERO,
  };
}

function versionFromHistory(facts: Facts): ProjectVersion | undefined {
  const { source, settings, commit } = facts;
  if (source.isDeleted) return undefined;
  const own = releaseOfProject(facts);
  if (own) {
    return {
      ...versionAfter(own, facts),
      commits: '0',
      build: { text: own.version, kind: 'release' },
    };
  }

  const { found, since } = currentInHistory(facts) ?? {};
  if (!since) return undefined;
  const messages = since.flatMap(({ message }) => message ?? []);
  if (settings.versionBump === 'commits' && messages.length < since.length) return undefined;

  const current = found?.release ?? ZERO;
  const version = versionAfter(current, facts, messages);
  const line = releaseLineOf(facts);
  const ofBranch = line && nextOnLine(line, current);
  const next = ofBranch ?? version.next;
  const base = buildBase(found, ofBranch, facts) ?? next;
  const commits = String(since.length);
  const text = buildVersion({ base, commits, sha: short(commit!.sha, settings.shortLength) });
  return { ...version, next, commits, build: { text, kind: 'build' } };
}

/** What a build's version starts with, if not with `{next}`. */
function buildBase(
  found: TaggedRelease | undefined,
  ofBranch: string | undefined,
  facts: Facts,
): string | undefined {
  if (!found) return undefined;
  const { isStable, numbers, version } = found.release;
  if (!isStable) {
    // On `release/2.1`, a build does not follow `2.0.0-rc.2`.
    const isFollowed = !ofBranch || isSameVersion(ofBranch, numbers.join('.'));
    return isFollowed ? version.replace(/\+.*/, '') : undefined;
  }
  // A project that writes 6.1.0 as `v6.1` may release 6.1.1 next, and its builds must sort below that.
  if (ofBranch || numbers.length > 2 || facts.settings.versionBump !== 'patch') return undefined;
  const stable = releasesOfHistory(facts).filter(({ release }) => release.isStable);
  const lastThree = stable.slice(stable.indexOf(found)).slice(0, 3);
  return lastThree.some(({ release }) => release.numbers.length === 3)
    ? `${numbers.join('.')}.1`
    : undefined;
}

/** The run's own release, unless it is of another component than the step: `api/v1.0.0` must not get the project's `1.0.0`. */
export function releaseOfProject(facts: Facts): Release | undefined {
  const release = releaseOfStep(facts);
  return release?.component === (facts.settings.component ?? '') ? release : undefined;
}

/** Undefined if the history, or a default branch that it depends on, is not known. */
export const currentInHistory = memoizeEach((facts: Facts): CurrentRelease | undefined => {
  const { history, context } = facts;
  const head = headOf(facts);
  if (!history || !head) return undefined;
  const line = releaseLineOf(facts);
  const limit = line?.isDefaultBranch ? undefined : line;
  return currentRelease(history, head, releasesOfHistory(facts), defaultBranchOf(context), limit);
});

/** The releases that count, the highest first. */
export const releasesOfHistory = memoizeEach((facts: Facts): TaggedRelease[] =>
  countedReleases(tagNamesOf(facts.history!), facts),
);

export const tagNamesOf = memoizeLast((history: History): string[] => [...history.tags.keys()]);

/** For `{commits:all}`. */
export function allCommits(facts: Facts): string {
  const head = headOf(facts);
  return head ? String(ancestorCount(head)) : '';
}

const ancestorCount = memoizeEach((head: Commit): number => withAncestors([head]).size);
