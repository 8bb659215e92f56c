// `version-from: history`: the highest release that is not later than the commit, and the commits since then.
import { type Facts, headOf, mayBeRelease, releaseOfProject } from '../facts/facts';
import { defaultBranchOf } from '../source/context';
import { InputError } from '../support/input-error';
import { memoizeEach } from '../support/memoize';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { short } from '../transforms/short';
import { buildVersion } from '../versions/build';
import { isSameVersion } from '../versions/compare';
import {
  type CurrentRelease,
  currentRelease,
  type Exclusion,
  type TaggedRelease,
} from '../versions/current-release';
import { type Commit, tagNamesOf, withAncestors } from '../versions/history';
import { nextOnLine } from '../versions/release-line';
import { releaseLineOf } from './release-line';
import { countedReleases, whyLeftOut } from './releases';
import { type Choice, type ProjectVersion, versionAfter, ZERO } from './version';

const EXCLUSIONS: Record<Exclusion, string> = {
  noCommit: 'is not a git tag of a commit',
  descends: 'was made from a later commit',
  aboveLine: "is above the release line in this branch's name",
  laterOnDefaultBranch: 'has commits of the default branch that this commit lacks',
  prereleaseElsewhere: 'is a prerelease that this commit does not have',
};

export function versionFromHistory(facts: Facts): ProjectVersion | undefined {
  const { source, settings, commit } = facts;
  if (source.isDeleted || mayBeRelease(facts)) return undefined;
  const own = releaseOfProject(facts);
  if (own) {
    return {
      ...versionAfter(own, facts),
      commits: '0',
      build: { text: own.version, kind: 'release' },
    };
  }

  const inHistory = currentInHistory(facts);
  if (!inHistory) return undefined;
  const { found, since } = inHistory;
  const messages = since.flatMap(({ sha }) => facts.messages?.get(sha) ?? []);
  if (settings.versionBump === 'commits' && messages.length < since.length) return undefined;

  const current = found?.release ?? ZERO;
  const version = versionAfter(current, facts, messages);
  const line = releaseLineOf(facts);
  const ofBranch = line && nextOnLine(line, current);
  const next = ofBranch ?? version.next;
  const base = buildBase(found, ofBranch, facts) ?? next;
  const commits = String(since.length);
  const text = buildVersion({ base, commits, sha: short(commit!.sha, settings.shortLength) });
  const choice = choiceOf(inHistory, facts);
  return { ...version, next, commits, build: { text, kind: 'build' }, choice };
}

function choiceOf({ found, since, passedOver }: CurrentRelease, facts: Facts): Choice {
  const reasons = new Map(passedOver.map(({ tag, reason }) => [tag, EXCLUSIONS[reason]]));
  return {
    tags: tagNamesOf(facts.history!),
    counted: releasesOfHistory(facts),
    found,
    since,
    whyNot: (tag) =>
      reasons.get(tag) ??
      (whyLeftOut(tag, facts) || 'starts with a year, and no stable release does'),
  };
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
const releasesOfHistory = memoizeEach((facts: Facts): TaggedRelease[] =>
  countedReleases(tagNamesOf(facts.history!), facts),
);

/** For `{commits:all}`. */
export function allCommits(facts: Facts): string {
  const head = headOf(facts);
  return head ? String(ancestorCount(head)) : '';
}

const ancestorCount = memoizeEach((head: Commit): number => withAncestors([head]).size);

/** Throws where the commit is known, and its version still is not. */
export function refuseUnknownVersion(facts: Facts): void {
  if (!headOf(facts) || mayBeRelease(facts)) return;
  const position = positionOf(facts.settings.wording, 'version-from');
  if (currentInHistory(facts)) {
    throw new InputError(
      "version-bump: commits needs the commits' messages",
      'Give each commit in run.history its message.',
      position,
    );
  }
  const branch = defaultBranchOf(facts.context);
  throw new InputError(
    `a release on another branch counts only if it is not later on the default branch, and ${branch ? `the history has no branch ${quote(branch)}` : 'that branch is not known'}`,
    'Name it with --default-branch on the command line, or with run.defaultBranch in the library. In a workflow, set version-from to tags.',
    position,
  );
}
