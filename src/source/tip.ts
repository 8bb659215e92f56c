// `if=tip`: whether a newer commit has taken the place of the run's.
import { readQueueBranch } from '../transforms/ref';
import type { Source } from './source';

/** The commit of each branch and git tag. A checkout can have a branch twice. */
type Refs = Record<'branches' | 'tags', (readonly [name: string, sha: string])[]>;

/** The ref that the server moves with each push to the pull request. A merge group has a branch of its own. */
export function pullRefOf({ prNumber, ref }: Source): string {
  return prNumber && !readQueueBranch(ref).number ? `refs/pull/${prNumber}/head` : '';
}

/** Undefined if the ref is not one of this repository. */
export function isTipIn({ branches, tags }: Refs, source: Source): boolean | undefined {
  const { ref, refType, isFork } = source;
  if (!ref || isFork !== false) return undefined;
  const isTag = refType ? refType === 'tag' : tags.some(([name]) => name === ref);
  return (isTag ? tags : branches).some(([name, sha]) => name === ref && isCommitOf(source, sha));
}

/** A source that names no commit is about the newest one. */
export function isCommitOf(source: Source, sha: string): boolean {
  return sha.startsWith(source.sha.toLowerCase());
}
