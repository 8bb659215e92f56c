// What the name of the run's branch says about its releases.
import type { Settings } from '../settings/settings';
import type { Source } from '../source/source';
import { type MaintenanceBranch, readMaintenanceBranch } from '../versions/maintenance-branch';

export interface RunBranch {
  /** Empty if it is not known. */
  defaultBranch: string;
  maintenance: NamedMaintenanceBranch | undefined;
  /** The branch that should contain the run's commit. Empty in a pull request, and with `source-sha`. */
  pushedTo: string;
  inPullRequest: boolean;
}

export interface NamedMaintenanceBranch extends MaintenanceBranch {
  name: string;
}

/** A pull request goes by the branch that it goes into, unless it comes from a maintenance branch of this repository. */
export function branchOf(
  { isFork, refType, ref, inPullRequest, baseRef }: Source,
  defaultBranch: string,
  settings: Pick<Settings, 'component' | 'versionPaths' | 'sourceInputs'>,
): RunBranch {
  function maintenanceBranch(name: string): NamedMaintenanceBranch | undefined {
    // With `version-paths`, each component has versions of its own, so `release/1.4` does not say whose it is.
    const mayLackComponent = settings.versionPaths.length === 0;
    const branch =
      readMaintenanceBranch(name, settings.component) ??
      (mayLackComponent ? readMaintenanceBranch(name) : undefined);
    // A default branch called `3.2` goes on to 3.3. One called `release/3.2` still prepares 3.2.0.
    return branch && (name !== defaultBranch || branch.prepares) ? { ...branch, name } : undefined;
  }
  const names = [isFork === false && refType !== 'tag' ? ref : '', inPullRequest ? baseRef : ''];
  const isPush = refType === 'branch' && !inPullRequest && !settings.sourceInputs.sha;
  return {
    defaultBranch,
    maintenance: names.map(maintenanceBranch).find(Boolean),
    pushedTo: isPush ? ref : '',
    inPullRequest,
  };
}
