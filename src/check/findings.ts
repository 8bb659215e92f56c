// From the text of workflows to their findings.
import { messageOf } from '../support/text';
import type { Subject } from './events';
import type { CheckedStep, Finding } from './finding';
import { tryTriggers } from './kinds/failing';
import { newFailures } from './kinds/failures';
import { injection } from './kinds/injection';
import { misspelt } from './kinds/misspelt';
import { refusedInputs } from './kinds/refused';
import { sharedNames } from './kinds/shared-names';
import { sharedSlugs } from './kinds/shared-slugs';
import { wrongBranch } from './kinds/wrong-branch';
import { readerOf } from './reader';
import type { Report } from './report';
import type { Repository } from './repository';
import { simulateStep } from './step-run';
import { triggersOf } from './triggers';
import { usesAfter } from './uses';
import { slugStepsIn, type Workflow } from './workflow';
import { readYaml, YamlError } from './yaml';

/** `read` gives a file's text, and may throw. */
export async function checkFiles(
  files: string[],
  read: (file: string) => string,
  repository: Repository,
): Promise<Report> {
  const findings: Report['findings'] = [];
  const workflows: Workflow[] = [];
  for (const file of files) {
    try {
      workflows.push({ file, root: await readYaml(read(file)) });
    } catch (error) {
      const line = error instanceof YamlError ? error.line : 1;
      const problem = `The file cannot be checked: ${messageOf(error)}.`;
      findings.push({ file, line, problem, examples: [] });
    }
  }

  const steps = workflows.flatMap((workflow) => stepsOf(workflow, workflows, repository));
  for (const checked of steps) {
    const { file } = checked.step.job.workflow;
    for (const finding of await findingsOn(checked)) findings.push({ file, ...finding });
  }
  // An anchor, or two steps of one job, can lead to one line twice.
  const distinct = new Map(
    findings.map((one) => [`${one.file}\0${one.line}\0${one.problem}`, one]),
  );
  const sorted = [...distinct.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
  );
  return { findings: sorted, workflows: files.length, steps: steps.length, repository };
}

function stepsOf(workflow: Workflow, workflows: Workflow[], repository: Repository): CheckedStep[] {
  const simulations = slugStepsIn(workflow, repository.isThisAction).map(simulateStep);
  if (simulations.length === 0) return [];
  const triggers = triggersOf(workflow, repository);
  const branches = repository.branches.map((name, index): Subject => ({
    type: 'branch',
    name,
    number: index + 1,
  }));
  return simulations.map((simulation) => ({
    ...simulation,
    ...readerOf(simulation.step, simulation.plan),
    ...{ repository, branches, triggers, workflows },
    uses: usesAfter(simulation.step),
    siblings: simulations.filter(
      (other) => other !== simulation && other.step.job === simulation.step.job,
    ),
  }));
}

async function findingsOn(checked: CheckedStep): Promise<Finding[]> {
  const failures = newFailures(checked);
  const shared = sharedNames(checked, failures);
  tryTriggers(checked, failures);
  return [
    ...(await refusedInputs(checked)),
    ...failures.findings(),
    ...shared,
    ...[sharedSlugs, wrongBranch, misspelt, injection].flatMap((check) => check(checked)),
  ];
}
