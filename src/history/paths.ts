// Which commits change the files that an input such as `version-paths` lists.
import { memoizeEach } from '../support/memoize';
import { type Commit, isMerge, parentsFirst } from './graph';
import { isInPaths, type PathEntry } from './path-entries';
import { sizeOf, type Spans, union } from './spans';

export interface ChangedFiles {
  /** For a merge, those that differ from all its parents. */
  own: readonly string[];
  /** For a merge, those that differ from its first parent. */
  merged?: readonly string[];
}

/**
 * The commits that change a listed file, and the merges that bring one in. `commits` starts with the
 * newest, from which all the others can be reached. A merge may be missing in `changed`.
 */
export function commitsInPaths(
  commits: Commit[],
  entries: PathEntry[],
  changed: Map<string, ChangedFiles>,
): Set<Commit> {
  const isListed = (file: string): boolean => isInPaths(file, entries);
  const changesFiles = ({ sha }: Commit): boolean => changed.get(sha)?.own.some(isListed) ?? false;
  const takesChanges = memoizeEach(
    ({ sha }: Commit): boolean => changed.get(sha)?.merged?.some(isListed) ?? true,
  );
  const order = parentsFirst(commits);
  const dropped = droppedByMerges(order, takesChanges);

  // Each commit that changes a file gets a number, and each commit the numbers that it contains.
  const contained = new Map<Commit | undefined, Spans>();
  const counted = new Set<Commit>();
  let count = 0;
  for (const commit of order.keys()) {
    const ofParents = commit.parents.map((parent) => contained.get(parent) ?? []);
    const isOwn = !dropped.has(commit) && changesFiles(commit);
    const spans = union(isOwn ? [...ofParents, [[count, ++count]]] : ofParents);
    contained.set(commit, spans);
    const bringsOne = isMerge(commit) && sizeOf(spans) > sizeOf(ofParents[0]!);
    if (isOwn || (bringsOne && !dropped.has(commit) && takesChanges(commit))) counted.add(commit);
  }
  return counted;
}

/** What a merge brings in without taking its changes, such as another project's own `src/` in `git subtree pull`. */
function droppedByMerges(
  order: Map<Commit, Commit | undefined>,
  takesChanges: (merge: Commit) => boolean,
): Set<Commit> {
  const dropped = new Set<Commit>();
  for (const [commit, child] of [...order].reverse()) {
    if (!child) continue;
    const isMergedIn = child.parents[0] !== commit;
    if (dropped.has(child) || (isMergedIn && !takesChanges(child))) dropped.add(commit);
  }
  return dropped;
}
