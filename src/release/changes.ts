// Which of the commits since a release count, and what each triggers.
import { type CommitMessage, parseMessage } from '../commits/parse';
import { revertedPairs } from '../commits/reverts';
import { type Level, levelReader } from '../commits/rules';
import type { GitFacts } from '../facts/facts';
import { type Commit, isMerge, parentsFirst } from '../history/graph';
import { commitsInPaths } from '../history/paths';
import type { Settings } from '../settings/settings';
import type { VersionInputs } from '../settings/version-inputs';
import { InputError } from '../support/input-error';
import { groupBy } from '../support/maps';
import { memoizeEach } from '../support/memoize';
import { positionOf } from '../support/wording';
import { type Bump, BUMPS } from '../versions/next';
import type { Release } from '../versions/release';
import type { Range } from './range';

export interface Change {
  commit: Commit;
  /** Undefined if it was not read, since `version-bump` is a fixed level. */
  message: CommitMessage | undefined;
  level: Level;
  /** It is one of a commit and its revert. */
  isReverted?: true;
  /** It counts only because of `version-dependencies`. */
  isDependency: boolean;
}

export interface Changes {
  /** The commits that count under `version-paths` and `version-dependencies`. */
  counted: Change[];
  /** The newest with the highest level. Undefined if no commit triggers a release. */
  decider: (Change & { level: Bump }) | undefined;
}

export interface RangeChanges {
  /** These decide `{next}`. */
  sinceCurrent: Changes;
  /** These decide `{bump}`, so that a merged release candidate is released. Undefined if they are not known. */
  sinceStable: Changes | undefined;
}

type Options = VersionInputs & Pick<Settings, 'wording'>;

/** An error if the library's caller has left out a commit's message or files. */
export function analyzeRange(
  range: Range,
  git: GitFacts,
  options: Options,
): RangeChanges | InputError {
  const { current, stable, currentRelease } = range;
  const analyze = commitAnalyzer(git, options, currentRelease);
  const sinceCurrent = analyze(current.since);
  if (sinceCurrent instanceof InputError) return sinceCurrent;
  const sinceStable =
    stable === current ? sinceCurrent : stable && analyze(stable.since, range.firstReleasedIn);
  return { sinceCurrent, sinceStable: sinceStable instanceof InputError ? undefined : sinceStable };
}

/** A commit and its revert are no pair if `releasedIn` has different git tags for them. */
type Analyze = (commits: Commit[], releasedIn?: Map<Commit, string>) => Changes | InputError;

/** `release` says whether the rules for 0.x apply. */
export function commitAnalyzer(
  { messages, paths }: GitFacts,
  options: Options,
  release: Release,
): Analyze {
  const { versionBump, versionPaths, versionDependencies } = options;
  const levelOf = levelReader(options.versionRules, release.numbers[0]!);
  const parse = memoizeEach((commit: Commit): Pick<Change, 'message' | 'level'> => {
    const text = messages?.get(commit.sha);
    const message = text === undefined ? undefined : parseMessage(text);
    const level = versionBump !== 'commits' ? versionBump : message ? levelOf(message) : 'none';
    return { message, level };
  });
  const missing = (problem: string, field: string): InputError =>
    new InputError(
      problem,
      `Give each commit in run.history its ${field}.`,
      positionOf(options.wording, 'version-from'),
    );

  return (commits, releasedIn) => {
    const hasPaths = versionPaths.length > 0;
    if (hasPaths && !commits.every((commit) => isMerge(commit) || paths?.has(commit.sha))) {
      return missing('version-paths needs the files that each commit changes', 'paths');
    }
    const [own, ofDependencies] = [versionPaths, versionDependencies].map((entries) =>
      entries.length > 0 ? commitsInPaths(commits, entries, paths!) : undefined,
    );
    const counted = commits
      .filter((commit) => !own || own.has(commit) || ofDependencies?.has(commit))
      .map((commit): Change => {
        const { message, level } = parse(commit);
        const isDependency = own?.has(commit) === false;
        return { commit, message, isDependency, level: isDependency ? atMostPatch(level) : level };
      });
    if (versionBump === 'commits' && !counted.every(({ message }) => message)) {
      return missing("version-bump: commits needs the commits' messages", 'message');
    }
    const marked = withRevertsMarked(counted, commits, releasedIn).map((change): Change =>
      change.isReverted && versionBump === 'commits' ? { ...change, level: 'none' } : change,
    );
    return { counted: marked, decider: deciderAmong(marked) };
  };
}

function atMostPatch(level: Level): Level {
  return level === 'none' ? level : 'patch';
}

function withRevertsMarked(
  changes: Change[],
  commits: Commit[],
  releasedIn: Map<Commit, string> | undefined,
): Change[] {
  if (!changes.some(({ message }) => message?.reverts[0])) return changes;
  const messages = new Map(changes.map(({ commit, message }) => [commit, message]));
  const newestFirst = [...parentsFirst(commits).keys()].reverse();
  const reverted = new Set(
    [...groupBy(newestFirst, (commit) => releasedIn?.get(commit)).values()].flatMap((group) => [
      ...revertedPairs(group.map((commit) => ({ sha: commit.sha, message: messages.get(commit) }))),
    ]),
  );
  return changes.map((one) => (reverted.has(one.commit.sha) ? { ...one, isReverted: true } : one));
}

function deciderAmong(changes: Change[]): Changes['decider'] {
  const level = BUMPS.findLast((bump) => changes.some((change) => change.level === bump));
  return level && { ...changes.find((change) => change.level === level)!, level };
}
