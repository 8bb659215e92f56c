// Which files and commits count under `version-paths`.
import type { Position } from '../support/input-error';
import { type Matcher, matcherOf } from '../transforms/pattern';
import { type Commit, firstParentLine } from './graph';

export interface PathEntry {
  typed: string;
  position: Position;
  /** It starts with `!`. */
  excludes: boolean;
  matches: Matcher;
}

/** An entry that ends in a name is a file or a folder. As in a workflow's `paths:`, `a/*` is only the files directly in `a`. */
export function pathMatcher(path: string): Matcher {
  if (!path.includes('*')) {
    const folder = path.replace(/\/?$/, '/');
    return (file) => file === path || file.startsWith(folder);
  }
  // `app/[id]` and `c++` are names.
  const pattern = path.replace(/[?+[]/g, '\\$&');
  const patterns = /\*[^/]*$/.test(path) ? [pattern] : [pattern, pattern.replace(/\/?$/, '/**')];
  const matchers = patterns.map(matcherOf);
  return (file) => matchers.some((matches) => matches(file));
}

/** The last entry that matches decides. */
export function isInPaths(file: string, entries: PathEntry[]): boolean {
  return entries.findLast(({ matches }) => matches(file))?.excludes === false;
}

/** Those of `commits` that count. Undefined if the files of one are not known. */
export function commitsInPaths(
  commits: Commit[],
  entries: PathEntry[],
  paths: Map<string, readonly string[]> | undefined,
): Commit[] | undefined {
  if (entries.length === 0) return commits;
  if (!commits.every((commit) => isMerge(commit) || paths?.has(commit.sha))) return undefined;
  const files = new Set(commits.flatMap(({ sha }) => paths?.get(sha) ?? []));
  const counted = new Set([...files].filter((file) => isInPaths(file, entries)));
  return withTheirMerges(commits, ({ sha }) => paths!.get(sha)!.some((file) => counted.has(file)));
}

/**
 * Those of `commits` that pass the test, and the merges that bring one in. A merge itself is not
 * tested. `commits` starts with the newest, from which all the others can be reached.
 */
export function withTheirMerges(commits: Commit[], passes: (commit: Commit) => boolean): Commit[] {
  const passing = new Set(commits.filter((commit) => !isMerge(commit) && passes(commit)));
  if (passing.size === 0) return [];
  const order = parentsFirst(commits);
  const places = new Map(order.map((commit, place) => [commit, place]));
  const mainLine = new Set(firstParentLine(commits[0]!));

  function bringsOne(merge: Commit): boolean {
    const [first, ...merged] = merge.parents;
    // On the main line, the first parent has all that comes before it in the order.
    const end = mainLine.has(merge) ? (places.get(first!) ?? -1) : -1;
    const [had, brought] = [new Set([first]), new Set(merged.filter((one) => places.has(one)))];
    for (let place = places.get(merge)! - 1; place > end && brought.size > 0; place--) {
      const commit = order[place]!;
      const isBrought = brought.delete(commit) && !had.has(commit);
      if (isBrought && passing.has(commit)) return true;
      for (const parent of commit.parents.filter((one) => places.has(one))) {
        if (isBrought) brought.add(parent);
        else if (had.has(commit)) had.add(parent);
      }
    }
    return false;
  }
  return commits.filter((commit) => (isMerge(commit) ? bringsOne(commit) : passing.has(commit)));
}

export function isMerge({ parents }: Commit): boolean {
  return parents.length > 1;
}

/** A commit comes after its parents, and a first parent before all that a merge brings in. */
function parentsFirst(commits: Commit[]): Commit[] {
  const [order, open, unseen] = [[] as Commit[], [commits[0]!], new Set(commits.slice(1))];
  while (open.length > 0) {
    const parent = open.at(-1)!.parents.find((one) => unseen.delete(one));
    if (parent) open.push(parent);
    else order.push(open.pop()!);
  }
  return order;
}
