// What a history proves if it was fetched only to a certain depth. At a cut-off commit, it has no parents.
import { type Commit, withAncestors, withDescendants } from './graph';

export interface Proofs {
  /** Whether `since`, found as all that the head has and a release lacks, is what the whole history gives. */
  isWhole: (since: Commit[]) => boolean;
  /** Whether it is certain both if the head contains this commit, and if this commit contains the head. */
  isPlaced: (commit: Commit | undefined) => boolean;
}

export function proofsFor(head: Commit, cutOff: Commit[]): Proofs {
  const own = withAncestors([head]);
  const ofHead = cutOff.filter((commit) => own.has(commit));
  const aboveEach = ofHead.map((commit) => withDescendants(commit.children));
  const aboveOthers = withDescendants(cutOff.filter((commit) => !own.has(commit)));
  /** A commit cannot be hidden behind a cut-off commit that it descends from. */
  const isAboveAll = (commit: Commit): boolean => aboveEach.every((above) => above.has(commit));
  return {
    isWhole: (since) => since.every(isAboveAll),
    isPlaced: (commit) =>
      commit !== undefined && (own.has(commit) || (isAboveAll(commit) && !aboveOthers.has(commit))),
  };
}
