// Which of the commits since a release count, and what each triggers.
import { type CommitMessage, parseMessage } from '../commits/parse';
import { type Level, levelReader } from '../commits/rules';
import type { GitFacts } from '../facts/facts';
import type { Commit } from '../history/graph';
import { commitsInPaths } from '../history/paths';
import type { Settings } from '../settings/settings';
import { InputError } from '../support/input-error';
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
}

export interface Changes {
  /** The commits that count under `version-paths`. */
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

type Options = Pick<Settings, 'versionBump' | 'versionRules' | 'versionPaths' | 'wording'>;

/** An error if the library's caller has left out a commit's message or files. */
export function analyzeRange(
  { current, stable, currentRelease }: Range,
  git: GitFacts,
  options: Options,
): RangeChanges | InputError {
  const analyze = commitAnalyzer(git, options, currentRelease);
  const sinceCurrent = analyze(current.since);
  if (sinceCurrent instanceof InputError) return sinceCurrent;
  const sinceStable = stable === current ? sinceCurrent : stable && analyze(stable.since);
  return { sinceCurrent, sinceStable: sinceStable instanceof InputError ? undefined : sinceStable };
}

/** `release` says whether the rules for 0.x apply. */
function commitAnalyzer(
  { messages, paths }: GitFacts,
  { versionBump, versionRules, versionPaths, wording }: Options,
  release: Release,
): (commits: Commit[]) => Changes | InputError {
  const levelOf = levelReader(versionRules, release.numbers[0]!);
  const changeOf = memoizeEach((commit: Commit): Change => {
    const text = messages?.get(commit.sha);
    const message = text === undefined ? undefined : parseMessage(text);
    const level = versionBump !== 'commits' ? versionBump : message ? levelOf(message) : 'none';
    return { commit, message, level };
  });
  const missing = (problem: string, field: string): InputError =>
    new InputError(
      problem,
      `Give each commit in run.history its ${field}.`,
      positionOf(wording, 'version-from'),
    );

  return (commits) => {
    const counted = commitsInPaths(commits, versionPaths, paths)?.map(changeOf);
    if (!counted) return missing('version-paths needs the files that each commit changes', 'paths');
    if (versionBump === 'commits' && !counted.every(({ message }) => message)) {
      return missing("version-bump: commits needs the commits' messages", 'message');
    }
    return { counted, decider: deciderAmong(counted) };
  };
}

function deciderAmong(changes: Change[]): Changes['decider'] {
  const level = BUMPS.findLast((bump) => changes.some((change) => change.level === bump));
  return level && { ...changes.find((change) => change.level === level)!, level };
}
