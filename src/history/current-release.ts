// The highest release that is not later than a commit. docs/reference/versions.md has the rule, with examples.
import { compareWithBranch, type MaintenanceBranch } from '../versions/maintenance-branch';
import type { Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import {
  type Commit,
  firstParentLine,
  type History,
  tipsOf,
  withAncestors,
  withDescendants,
} from './graph';

/** Why a release cannot be a commit's current one. */
export type Exclusion =
  'noCommit' | 'descends' | 'aboveBranch' | 'laterOnDefaultBranch' | 'prereleaseElsewhere';

export interface CurrentRelease {
  /** Undefined before the first release. */
  found: TaggedRelease | undefined;
  /** The higher releases, the highest first. */
  passedOver: { tag: string; reason: Exclusion }[];
  /** The commits that the commit has, and the release lacks. */
  since: Commit[];
}

/** Undefined if the answer depends on the default branch, and the history does not have that. */
export function currentRelease(
  history: History,
  head: Commit,
  highestFirst: TaggedRelease[],
  defaultBranch: string,
  branch?: MaintenanceBranch,
): CurrentRelease | undefined {
  const own = withAncestors([head]);
  const descendants = withDescendants(head.children);
  const tips = tipsOf(history, (name) => name === defaultBranch);
  let later: Set<Commit> | undefined;

  function exclusionOf(release: Release, commit: Commit | undefined): Exclusion | undefined {
    if (!commit) return 'noCommit';
    if (own.has(commit)) return undefined;
    if (descendants.has(commit)) return 'descends';
    if (!release.isStable) return 'prereleaseElsewhere';
    if (branch && compareWithBranch(release, branch) > 0) return 'aboveBranch';
    later ??= withDescendants(
      tips.flatMap(firstParentLine).filter((one) => addsWorkMissingFromHead(one, own)),
    );
    return later.has(commit) ? 'laterOnDefaultBranch' : undefined;
  }

  const passedOver: CurrentRelease['passedOver'] = [];
  for (const found of highestFirst) {
    const commit = history.tags.get(found.tag);
    const reason = exclusionOf(found.release, commit);
    if (reason) {
      passedOver.push({ tag: found.tag, reason });
      continue;
    }
    if (tips.length === 0 && !own.has(commit!)) return undefined;
    const released = withAncestors([commit!]);
    return { found, passedOver, since: [...own].filter((one) => !released.has(one)) };
  }
  return { found: undefined, passedOver, since: [...own] };
}

/** The merge of `develop` into `main` brings nothing that `develop` lacks. */
function addsWorkMissingFromHead(commit: Commit, own: Set<Commit>): boolean {
  const merged = commit.parents.slice(1);
  return !own.has(commit) && (merged.length === 0 || !merged.every((one) => own.has(one)));
}
