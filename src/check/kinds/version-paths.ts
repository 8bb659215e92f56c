// An entry of `version-paths` with a typo, or paths that match no file at all, which fails every run.
import { mistypedPaths, noFileCounts } from '../../release/path-checks';
import type { InputError } from '../../support/input-error';
import { type CheckedStep, runsAbout } from '../checked';
import { simulatedRefs } from '../events';
import type { Finding } from '../finding';
import { lineInWorkflow } from '../remedies/inputs';

export async function versionPathFaults(checked: CheckedStep): Promise<Finding[]> {
  if (checked.plan.settings.versionPaths.length === 0) return [];
  return faultsIn(await checked.repository.files(), checked).map((error) => ({
    line: lineInWorkflow(checked.step, error),
    problem: `In ${error.input}, ${error.problem}.`,
    remedy: error.remedy,
  }));
}

function faultsIn(tree: string[], checked: CheckedStep): InputError[] {
  const { settings } = checked.plan;
  const typos = mistypedPaths([...settings.versionPaths, ...settings.versionDependencies], tree);
  if (typos.length > 0 || tree.length === 0 || !isAboutDefaultBranch(checked)) return typos;
  const error = noFileCounts(settings.versionPaths, tree);
  return error ? [error] : [];
}

/** If it never is, the paths may be those of another branch. */
function isAboutDefaultBranch(checked: CheckedStep): boolean {
  const { defaultBranch } = checked.repository;
  return simulatedRefs('branch', [defaultBranch])
    .flatMap((branch) => runsAbout(branch, checked))
    .some((run) => run.facts().source.ref === defaultBranch);
}
