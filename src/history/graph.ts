// A repository's commits, and which of them a commit has.
import { InputError } from '../support/input-error';
import { memoizeLast } from '../support/memoize';
import { quote } from '../support/text';

export interface DatedCommit {
  sha: string;
  /** The committer's date, in milliseconds. Undefined if it is unknown, or after the year 9999. */
  time: number | undefined;
}

export interface Commit extends DatedCommit {
  /** The first is the commit that it was made on. The others were merged in. */
  parents: Commit[];
  children: Commit[];
}

export interface History {
  commits: Map<string, Commit>;
  /** Undefined for a git tag of something else than a commit, such as a tree. */
  tags: Map<string, Commit | undefined>;
  /** A checkout can have a name twice: as its own branch, and as its remote's. */
  branches: { name: string; tip: Commit }[];
}

export interface ListedHistory {
  commits: Iterable<DatedCommit & { parents: readonly string[] }>;
  tags: (readonly [name: string, sha: string])[];
  branches: (readonly [name: string, sha: string])[];
}

/** The commits may be in any order. Throws if one is missing, since every count would be too low. */
export function historyOf(listed: ListedHistory): History {
  const commits = new Map<string, Commit>();
  const unlisted = new Set<Commit>();
  function commitAt(sha: string): Commit {
    const known = commits.get(sha);
    if (known) return known;
    const commit: Commit = { sha, time: undefined, parents: [], children: [] };
    commits.set(sha, commit);
    unlisted.add(commit);
    return commit;
  }
  for (const { sha, time, parents } of listed.commits) {
    const commit = commitAt(sha);
    commit.time = time;
    commit.parents = parents.map(commitAt);
    for (const parent of commit.parents) parent.children.push(commit);
    unlisted.delete(commit);
  }
  const branches = listed.branches.map(([name, sha]) => ({ name, tip: commitAt(sha) }));
  const [missing] = unlisted;
  if (missing !== undefined) {
    throw new InputError(
      `the history lacks the commit ${quote(missing.sha)}`,
      'Give all the commits of every branch and git tag.',
    );
  }
  return {
    commits,
    branches,
    tags: new Map(listed.tags.map(([name, sha]) => [name, commits.get(sha)])),
  };
}

/** For only the newest commits. A branch at any other is left out, and a git tag there has no commit. */
export function shortHistoryOf({ commits, tags, branches }: ListedHistory): History {
  const listed = [...commits];
  const ids = new Set(listed.map(({ sha }) => sha));
  return historyOf({ commits: listed, tags, branches: branches.filter(([, sha]) => ids.has(sha)) });
}

/** These commits, and all that they descend from. */
export function withAncestors(commits: Commit[]): Set<Commit> {
  return reachable(commits, 'parents');
}

/** These commits, and all that descend from them. */
export function withDescendants(commits: Commit[]): Set<Commit> {
  return reachable(commits, 'children');
}

function reachable(starts: Commit[], direction: 'parents' | 'children'): Set<Commit> {
  const found = new Set(starts);
  for (const commit of found) commit[direction].forEach((next) => found.add(next));
  return found;
}

/** The commits that were made on a branch or merged into it, without those that the merges brought. */
export function firstParentLine(tip: Commit): Commit[] {
  const line = new Set([tip]);
  for (const { parents } of line) if (parents[0]) line.add(parents[0]);
  return [...line];
}

export function isMerge({ parents }: Commit): boolean {
  return parents.length > 1;
}

/**
 * `commits` starts with the newest, from which all the others can be reached. In the result, a commit
 * comes after its parents, and a first parent before all that a merge brings in. Each has the child
 * through which it came into the newest commit's history.
 */
export function parentsFirst(commits: Commit[]): Map<Commit, Commit | undefined> {
  const order = new Map<Commit, Commit | undefined>();
  const [open, unseen] = [commits.slice(0, 1), new Set(commits.slice(1))];
  while (open.length > 0) {
    const parent = open.at(-1)!.parents.find((one) => unseen.delete(one));
    if (parent) open.push(parent);
    else order.set(open.pop()!, open.at(-1));
  }
  return order;
}

export function refsOf({ branches, tags }: History): Omit<ListedHistory, 'commits'> {
  return {
    branches: branches.map(({ name, tip }) => [name, tip.sha]),
    tags: [...tags].map(([name, commit]) => [name, commit?.sha ?? '']),
  };
}

export function tipsOf({ branches }: History, matches: (name: string) => boolean): Commit[] {
  return branches.filter(({ name }) => matches(name)).map(({ tip }) => tip);
}

export const tagNamesOf = memoizeLast((history: History): string[] => [...history.tags.keys()]);
