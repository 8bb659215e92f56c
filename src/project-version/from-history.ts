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
  type Exclusion,
  type TaggedRelease,
} from '../history/current-release';
import { type Commit, tagNamesOf, withAncestors } from '../history/graph';
import type { Release } from '../versions/release';
import { nextOnBranch } from '../versions/maintenance-branch';
import { decideBump } from './bump';
import { askedBy, countedAmong } from './commits';
import { currentInHistory, releasesOfHistory } from './current';
import { releaseLineOf } from './release-line';
import { whyLeftOut } from './releases';
import {
  type Choice,
  isHigherInFile,
  noRelease,
  type ProjectVersion,
  versionAfter,
  ZERO,
} from './version';

const EXCLUSIONS: Record<Exclusion, string> = {
  noCommit: 'is not a git tag of a commit',
  descends: 'was made from a later commit',
  aboveBranch: "is above the release line in this branch's name",
  laterOnDefaultBranch: 'has commits of the default branch that this commit lacks',
  prereleaseElsewhere: 'is a prerelease that this commit does not have',
};

export function versionFromHistory(facts: Facts): ProjectVersion | undefined {
  const { source, settings, commit } = facts;
  if (source.isDeleted || mayBeRelease(facts)) return undefined;
  const own = releaseOfProject(facts);
  if (own) {
    const version = versionAfter(own, facts);
    return {
      ...version,
      next: nextInFile(own, facts) ?? version.next,
      commits: '0',
      build: { text: own.version, kind: 'release' },
      decision: noRelease('the run is about a release'),
    };
  }

  const inHistory = currentInHistory(facts);
  const current = inHistory?.found?.release ?? ZERO;
  const asked = inHistory && askedBy(inHistory.since, current, facts);
  if (!asked) return undefined;

  const version = versionAfter(current, facts, asked.level);
  const line = releaseLineOf(facts);
  const named = nextInFile(current, facts) ?? (line && nextOnBranch(line, current));
  const next = named ?? version.next;
  const text = buildVersion({
    base: buildBase(inHistory.found, named, facts) ?? next,
    // Every commit counts here, even with `version-paths`, so that builds stay in order.
    commits: String(inHistory.since.length),
    sha: short(commit!.sha, settings.shortLength),
  });
  const choice = choiceOf(inHistory, facts);
  return {
    ...version,
    next,
    commits: String(asked.commits.length),
    build: { text, kind: 'build' },
    choice,
    decision: decideBump(choice, next, facts),
  };
}

function nextInFile(current: Release, { file }: Facts): string | undefined {
  return file && isHigherInFile(file, current) ? file.numbers.join('.') : undefined;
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

/** What a build's version starts with, if not with `{next}`. `named` is the next version in the file or the branch's name. */
function buildBase(
  found: TaggedRelease | undefined,
  named: string | undefined,
  facts: Facts,
): string | undefined {
  if (!found) return undefined;
  const { isStable, numbers, version } = found.release;
  if (!isStable) {
    // On `release/2.1`, a build does not follow `2.0.0-rc.2`.
    const isFollowed = !named || isSameVersion(named, numbers.join('.'));
    return isFollowed ? version.replace(/\+.*/, '') : undefined;
  }
  // A project that writes 6.1.0 as `v6.1` may release 6.1.1 next, and its builds must sort below that.
  if (named || numbers.length > 2 || facts.settings.versionBump !== 'patch') return undefined;
  const stable = releasesOfHistory(facts).filter(({ release }) => release.isStable);
  const lastThree = stable.slice(stable.indexOf(found)).slice(0, 3);
  return lastThree.some(({ release }) => release.numbers.length === 3)
    ? `${numbers.join('.')}.1`
    : undefined;
}

/** The number in `{build}` that counts commits. */
export function commitsInBuild({ choice, commits }: ProjectVersion): string | undefined {
  return choice?.since?.length.toString() ?? commits;
}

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
  const since = currentInHistory(facts)?.since;
  if (since && !countedAmong(facts)(since)) {
    throw new InputError(
      'version-paths needs the files that each commit changes',
      'Give each commit in run.history its paths.',
      position,
    );
  }
  if (since) {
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
