// An entry of `version-paths` with a typo. One that is near no folder may be on another branch.
import { mistypedPaths } from '../../project-version/paths';
import type { CheckedStep } from '../checked';
import type { Finding } from '../finding';
import { lineInWorkflow } from '../remedies/inputs';

export async function versionPathFaults({
  step,
  plan,
  repository,
}: CheckedStep): Promise<Finding[]> {
  const { versionPaths } = plan.settings;
  if (versionPaths.length === 0) return [];
  return mistypedPaths(versionPaths, await repository.files()).map((error) => ({
    line: lineInWorkflow(step, error),
    problem: `In version-paths, ${error.problem}.`,
    remedy: error.remedy,
  }));
}
