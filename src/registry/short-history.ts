// What a run must fetch, if it is to do without the older commits.
import type { Facts, GitFacts } from '../facts/facts';
import type { Commit, ListedHistory } from '../history/graph';
import { isHistoryEnough, tagsForShortHistory } from '../release';
import { defaultBranchOf } from '../source/context';
import type { Needs } from './needs';

export interface ShortHistoryPlan {
  /** The commits to fetch beside the run's own. */
  wanted: string[];
  isEnough: (git: GitFacts, cutOff: Commit[]) => boolean;
}

/** Undefined if the run needs the whole history. `checkedOut` is the commit that `version-file` comes from. */
export function shortHistoryPlan(
  needs: Needs,
  facts: Facts,
  refs: Omit<ListedHistory, 'commits'>,
  checkedOut: string | undefined,
): ShortHistoryPlan | undefined {
  const { source, context } = facts;
  const tags = needs.allCommits
    ? undefined
    : tagsForShortHistory(
        refs.tags.map(([name]) => name),
        facts,
      );
  if (!tags) return undefined;
  const branches = [
    !source.inPullRequest && source.refType !== 'tag' && source.ref,
    needs.defaultBranch && defaultBranchOf(context),
  ];
  const commitsOf = (all: typeof refs.tags, names: unknown[]): string[] =>
    all.filter(([name]) => names.includes(name)).map(([, sha]) => sha);
  const tips = commitsOf(refs.branches, branches);
  return {
    wanted: [...tips, ...commitsOf(refs.tags, tags)],
    isEnough: (git, cutOff) =>
      isHistoryEnough({ ...facts, git }, cutOff, [tips, checkedOut ?? []].flat()),
  };
}
