// Which release line a run is on, by the name of its branch.
import type { Facts } from '../facts/facts';
import { defaultBranchOf } from '../source/context';
import { readMaintenanceBranch, type MaintenanceBranch } from '../versions/maintenance-branch';

export interface BranchLine extends MaintenanceBranch {
  branch: string;
  isDefaultBranch: boolean;
}

/** A pull request goes by the branch that it goes into, unless it comes from a line's branch of this repository. */
export function releaseLineOf(facts: Facts): BranchLine | undefined {
  const { isFork, refType, ref, inPullRequest, baseRef } = facts.source;
  const own = isFork === false && refType !== 'tag' ? lineOfBranch(ref, facts) : undefined;
  return own ?? (inPullRequest ? lineOfBranch(baseRef, facts) : undefined);
}

function lineOfBranch(branch: string, { context, settings }: Facts): BranchLine | undefined {
  // With `version-paths`, each component has versions of its own, so `release/1.4` does not say whose it is.
  const mayLackComponent = settings.versionPaths.length === 0;
  const line =
    readMaintenanceBranch(branch, settings.component) ??
    (mayLackComponent ? readMaintenanceBranch(branch) : undefined);
  const isDefaultBranch = branch === defaultBranchOf(context);
  // A default branch called `3.2` goes on to 3.3. One called `release/3.2` still prepares 3.2.0.
  if (!line || (isDefaultBranch && !line.prepares)) return undefined;
  return { ...line, branch, isDefaultBranch };
}
