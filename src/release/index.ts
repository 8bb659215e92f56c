// From the facts of a run to `{current}`, `{next}`, `{build}` and `{bump}`. Each step has a file:
//
//   tags.ts     which git tags are releases that count
//   branch.ts   what the name of the run's branch says
//   range.ts    the current release, the last stable one, and the commits since each
//   changes.ts  which of those commits count, and what they trigger
//   next.ts     the next version, and the version of this commit
//   decide.ts   a release, or none and why, with late-runs.ts
//   notes.ts    for `release-tag`, the notes since the release that previous.ts finds
//
// short-history.ts says whether those steps can do without the older commits.
//
// Variables, warnings and `--explain` read the one result. Only this file takes all the facts.
import {
  type Facts,
  headOf,
  mayBeRelease,
  releaseOfEvent,
  releaseOfProject,
  withKnownRefType,
} from '../facts/facts';
import { proofsFor } from '../history/cut-off';
import { type Commit, parentsFirst, tagNamesOf } from '../history/graph';
import { hasReleaseTag } from '../settings/release-tag';
import { hasHistoryVersion, type VersionSourceName } from '../settings/version-inputs';
import { defaultBranchOf, repositoryUrlOf } from '../source/context';
import { InputError } from '../support/input-error';
import { memoizeEach } from '../support/memoize';
import { quote } from '../support/text';
import { compareReleases } from '../versions/compare';
import { compareWithBranch } from '../versions/maintenance-branch';
import { ZERO } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import { branchOf, type RunBranch } from './branch';
import { analyzeRange, commitAnalyzer } from './changes';
import { decide } from './decide';
import { buildIn, nextIn } from './next';
import { releaseNotes } from './notes';
import { noFileCounts, pathWarnings } from './path-checks';
import { sinceEachPrevious, sincePrevious } from './previous';
import { findRange, missingDefaultBranch, type Range, whyNotCurrent } from './range';
import { type ProjectVersion, versionOfRelease, versionsFrom } from './result';
import {
  areRangesCertain,
  isOnlyOwnBranchRead,
  isRenamingCertain,
  type ReadRange,
} from './short-history';
import { tagWarnings } from './tag-warnings';
import { type ReleaseTags, releaseTags } from './tags';
import { decisionWarnings } from './warnings';

/** Undefined if it is not known. */
export function projectVersion(facts: Facts): ProjectVersion | undefined {
  const result = workedOut(facts);
  return result instanceof InputError ? undefined : result;
}

/** Throws where an empty version would be a surprise. */
export function checkProjectVersion(facts: Facts): void {
  // A pull request may be older than the folder, and gets a warning.
  const noFiles = noFileCounts(facts.settings.versionPaths, facts.git.tree);
  if (noFiles && !facts.source.inPullRequest) throw noFiles;
  const result = workedOut(facts);
  if (result instanceof InputError) throw result;
}

type Result = ProjectVersion | InputError | undefined;

const SOURCES: Record<VersionSourceName, (facts: Facts) => Result> = {
  none: () => undefined,
  file: ({ file, settings }) => file && versionsFrom(file, settings),
  tags: fromTags,
  history: fromHistory,
};

const workedOut = memoizeEach((facts: Facts) => SOURCES[facts.settings.versionSource](facts));

function fromHistory(facts: Facts): Result {
  const { source, settings, file, git } = facts;
  if (source.isDeleted || mayBeRelease(facts)) return undefined;
  const own = releaseOfProject(facts);
  if (own) return versionOfRelease(own, file, settings);
  const head = headOf(facts);
  if (!head) return undefined;

  const { tags, branch, range } = rangeOf(facts, head);
  if (!range) return missingDefaultBranch(defaultBranchOf(facts.context), settings);
  const changes = analyzeRange(range, git, settings);
  if (changes instanceof InputError) return changes;
  const next = nextIn(range, changes.sinceCurrent, branch, file, settings);
  const grounds = {
    history: git.history!,
    git,
    tags,
    branch,
    range,
    changes,
    next,
    file,
    settings,
  };
  return {
    current: range.currentRelease.version,
    next: next.version,
    commits: String(changes.sinceCurrent.counted.length),
    build: { text: buildIn(range, next, tags, settings), kind: 'build' },
    decision: decide(grounds),
    choice: { tags, found: range.current.found, whyNot: whyNotCurrent(range, tags) },
    grounds,
  };
}

/** The steps that need no commit's message. */
function rangeOf(
  { git, source, context, settings }: Facts,
  head: Commit,
): { tags: ReleaseTags; branch: RunBranch; range: Range | undefined } {
  const tags = releaseTags(tagNamesOf(git.history!), settings);
  const branch = branchOf(source, defaultBranchOf(context), tags, settings);
  return { tags, branch, range: findRange(git.history!, head, tags, branch) };
}

/** The commits whose messages and files must be read. */
export function commitsToAnalyze(facts: Facts): Commit[] {
  return [...new Set(rangesToRead(facts).flatMap(({ since }) => since))];
}

/** Each range of commits that a value may depend on. */
function rangesToRead(facts: Facts): ReadRange[] {
  const [head, { settings, source }] = [headOf(facts)!, facts];
  const { tags, range } = rangeOf(facts, head);
  const ofVersion = range && needsRange(facts) ? [range.current, range.stable ?? []].flat() : [];
  const ofNotes =
    hasReleaseTag(settings) && !source.inPullRequest
      ? sinceEachPrevious(releaseOfProject(withKnownRefType(facts)), facts.git.history!, head, tags)
      : [];
  return [
    ...ofVersion.map(({ found, since }) => ({ release: found, since })),
    ...ofNotes.map(({ previous, since }) => ({ release: previous, since })),
  ];
}

function needsRange(facts: Facts): boolean {
  return hasHistoryVersion(facts.settings) && !releaseOfProject(facts);
}

const MAX_PRERELEASES = 10;

/** The git tags to fetch beside the run's commit. Undefined if only the whole history can do. */
export function tagsForShortHistory(names: string[], facts: Facts): string[] | undefined {
  if (!needsRange(facts)) return [];
  const tags = releaseTags(names, facts.settings);
  const { maintenance } = branchOf(
    facts.source,
    defaultBranchOf(facts.context),
    tags,
    facts.settings,
  );
  const index = tags.counted.findIndex(({ release }) => release.isStable);
  const highest = tags.counted[index]?.release;
  if (!highest || (maintenance && compareWithBranch(highest, maintenance) > 0)) return undefined;
  // The candidates for the next release are often on another branch.
  return tags.counted.slice(0, Math.min(index, MAX_PRERELEASES)).map(({ tag }) => tag);
}

/** Whether a history that ends at `cutOff` is enough. `others` are commits that the run is compared with, such as its branch's newest. */
export function isHistoryEnough(facts: Facts, cutOff: Commit[], others: string[]): boolean {
  const [head, history, { settings }] = [headOf(facts)!, facts.git.history!, facts];
  const proofs = proofsFor(head, cutOff);
  if (!others.every((sha) => proofs.isPlaced(history.commits.get(sha)))) return false;
  const { tags, range } = rangeOf(facts, head);
  // `if=highest` tries a line on each higher release's commit.
  const own = releaseOfEvent(withKnownRefType(facts));
  const higher = tags.all.filter(
    ({ release }) =>
      own && release.component === own.component && compareReleases(release, own) > 0,
  );
  if (!higher.every(({ tag }) => history.tags.get(tag))) return false;
  if (needsRange(facts)) {
    if (!range || !isOnlyOwnBranchRead(range, history)) return false;
    if (!settings.component && !isRenamingCertain(range.current, tags, history, proofs)) {
      return false;
    }
  }
  return areRangesCertain(
    rangesToRead(facts),
    hasReleaseTag(settings) ? tags.own : tags.counted,
    history,
    proofs,
  );
}

/** The same before its git tag is made, and on every later run. */
export function previousTagAndNotes(
  { tag, release }: TaggedRelease,
  facts: Facts,
): { previousTag: string; notes: string } {
  const { git, settings, context } = facts;
  const tags = releaseTags(tagNamesOf(git.history!), settings);
  const { previous, since } = sincePrevious(release, git.history!, headOf(facts)!, tags);
  const changes = commitAnalyzer(git, settings, previous?.release ?? ZERO)(since);
  if (changes instanceof InputError) throw changes;
  if (!changes.counted.every(({ message }) => message)) {
    throw new InputError(
      "the notes need the commits' messages",
      'Give each commit in run.history its message.',
    );
  }
  const byCommit = new Map(changes.counted.map((change) => [change.commit, change]));
  const newestFirst = [...parentsFirst(since).keys()].reverse();
  const previousTag = previous?.tag ?? '';
  const notes = releaseNotes(
    newestFirst.flatMap((commit) => byCommit.get(commit) ?? []),
    {
      url: context.repository && repositoryUrlOf(context),
      tag,
      previousTag,
      shortLength: settings.shortLength,
      hasOwnLevels: settings.versionBump === 'commits',
    },
  );
  return { previousTag, notes };
}

/** The highest stable release, whatever branch it is on. */
function fromTags(facts: Facts): Result {
  // If this run may be about a backport's git tag, the highest release would be a guess.
  if (mayBeRelease(facts)) return undefined;
  const own = releaseOfEvent(facts);
  if (own) return versionsFrom(own, facts.settings);
  if (!facts.tags) return undefined;
  const all = releaseTags(facts.tags, facts.settings);
  const tags = { ...all, counted: all.counted.filter(({ release }) => release.isStable) };
  const [found] = tags.counted;
  return {
    ...versionsFrom(found?.release ?? ZERO, facts.settings),
    choice: { tags, found, whyNot: (tag) => tags.whyLeftOut(tag) || 'is a prerelease' },
  };
}

export function versionWarnings(facts: Facts): string[] {
  const { choice, decision, grounds } = projectVersion(facts) ?? {};
  if (!choice) return [];
  return [
    ...tagWarnings(choice, grounds, facts.settings),
    ...(grounds ? decisionWarnings(decision!, grounds) : []),
    ...pathWarnings(facts.settings, facts.git, facts.source.inPullRequest),
  ];
}

/** `checkoutTags` has the name and the commit of each git tag in the workspace. */
export function unpushedTagWarnings(
  facts: Facts,
  checkoutTags: (readonly [string, string])[],
): string[] {
  const [{ history }, head] = [facts.git, headOf(facts)];
  if (!history || !head || !hasHistoryVersion(facts.settings) || releaseOfProject(facts)) return [];
  const unpushed = checkoutTags
    .filter(([name]) => !history.tags.has(name))
    .map(([name, sha]) => [name, history.commits.get(sha)] as const);
  if (unpushed.length === 0) return [];
  const [onServer, inCheckout] = [history.tags, new Map([...history.tags, ...unpushed])].map(
    (tags) =>
      rangeOf({ ...facts, git: { ...facts.git, history: { ...history, tags } } }, head).range
        ?.current.found,
  );
  if (!inCheckout || inCheckout.release.version === onServer?.release.version) return [];
  return [
    `the git tag ${quote(inCheckout.tag)} is in the checkout but not on the server, so it does not count. If this job made it, push it before this step. If it was deleted on the server, delete it in the checkout too, with git tag --delete.`,
  ];
}
