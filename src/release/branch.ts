// What the name of the run's branch says about its releases.
import type { Settings } from '../settings/settings';
import type { Source } from '../source/source';
import { type MaintenanceBranch, readMaintenanceBranch } from '../versions/maintenance-branch';
import type { ReleaseTags } from './tags';

export interface RunBranch {
  /** Empty if it is not known. */
  defaultBranch: string;
  maintenance: NamedMaintenanceBranch | undefined;
  /** If it is another component's maintenance branch, that component and the branch. */
  ofOtherComponent: { component: string; name: string } | undefined;
  /** The branch that the run is about. Empty for a git tag, and in a pull request. */
  name: string;
  /** A `workflow_run` after a push does not say whether that name is a branch's or a git tag's. */
  isTypeUnknown: boolean;
  isFork: boolean;
  inPullRequest: boolean;
}

export interface NamedMaintenanceBranch extends MaintenanceBranch {
  name: string;
}

/** A pull request goes by the branch that it goes into, unless it comes from a maintenance branch of this repository. */
export function branchOf(
  { isFork, refType, ref, inPullRequest, baseRef }: Source,
  defaultBranch: string,
  { ofOthers }: ReleaseTags,
  settings: Pick<Settings, 'component' | 'versionPaths'>,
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
  const maintenance = names.map(maintenanceBranch).find(Boolean);
  const others = [...new Set(ofOthers.map(({ release }) => release.component))].filter(Boolean);
  const ofOtherComponent = names
    .filter((name) => !maintenance && name !== defaultBranch)
    .flatMap((name) => others.map((component) => ({ component, name })))
    .find(({ component, name }) => readMaintenanceBranch(name, component));
  return {
    defaultBranch,
    maintenance,
    ofOtherComponent,
    name: refType === 'tag' || inPullRequest ? '' : ref,
    isTypeUnknown: !refType,
    isFork: isFork !== false,
    inPullRequest,
  };
}
