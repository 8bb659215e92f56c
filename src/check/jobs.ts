// Gives each use of a variable or an output to the step that publishes it, in one pass over the job.
import type { CheckedJob, CheckedStep, CheckedWorkflow } from './checked';
import { hasMetadataAction, OUTPUT_AS_VARIABLE } from './metadata-action/names';
import { type OtherSources, otherSourcesIn } from './other-sources';
import { simulateStep } from './step-run';
import { stepValuesOf } from './step-values';
import { type Use, usesIn } from './uses';
import { type Job, runnerLabelsOf, slugStepsIn } from './workflow';
import { at } from './yaml';

export function checkedJob(job: Job, workflow: CheckedWorkflow): CheckedJob {
  const slugSteps = slugStepsIn(job, workflow.repository.isThisAction).map((step): CheckedStep => {
    const simulation = simulateStep(step);
    return { ...workflow, ...simulation, ...stepValuesOf(simulation), uses: [] };
  });

  const checked: CheckedJob = { ...workflow, job, slugSteps, otherUses: [] };
  const ignoresCase = !isCaseSensitive(job);
  // By variable, and by `id`. A later step replaces an earlier one's values.
  const [byVariable, byId] = [new Map<string, CheckedStep>(), new Map<string, CheckedStep>()];
  let ofImages: CheckedStep | undefined;
  let others: OtherSources | undefined;
  function isLeftFromMove(use: Use): boolean {
    if (!OUTPUT_AS_VARIABLE.test(use.name) || hasMetadataAction(job)) return false;
    others ??= otherSourcesIn(checked);
    return !others.has(use) && !others.maySetSlugs(use);
  }
  let next = 0;
  for (const use of usesIn(job)) {
    for (; (slugSteps[next]?.step.position ?? Infinity) < use.position; next++) {
      const slugStep = slugSteps[next]!;
      byId.set(at(slugStep.step.node, 'id').text.toLowerCase(), slugStep);
      if (slugStep.published.output.has('DOCKER_TAGS')) ofImages = slugStep;
      for (const name of slugStep.published.variable.keys()) byVariable.set(name, slugStep);
    }
    const variable = ignoresCase ? use.name.toUpperCase() : use.name;
    const owner =
      use.kind === 'variable'
        ? (byVariable.get(variable) ?? (isLeftFromMove(use) && ofImages))
        : use.id && byId.get(use.id);
    (owner ? owner.uses : checked.otherUses).push(use);
  }
  return checked;
}

/** On Windows, `env.github_ref_slug` works too. A runner that may be Windows gets the same leniency. */
function isCaseSensitive(job: Job): boolean {
  const labels = runnerLabelsOf(job);
  return labels === '' || /ubuntu|linux|macos/.test(labels);
}
