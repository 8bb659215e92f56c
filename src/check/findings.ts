// From the text of workflows to their findings.
import { firstOfEach } from '../support/maps';
import { messageOf } from '../support/text';
import type { Subject } from './events';
import type { CheckedJob, CheckedStep, Finding } from './finding';
import { checkedJob } from './jobs';
import { sharedByComponents } from './kinds/components';
import { tryTriggers } from './kinds/failing';
import { newFailures } from './kinds/failures';
import { injection, rawRefInjection } from './kinds/injection';
import { missingOutputs, missingVariables } from './kinds/missing';
import { refusedInputs } from './kinds/refused';
import { sharedNames } from './kinds/shared-names';
import { sharedSlugs } from './kinds/shared-slugs';
import { versionFileFaults } from './kinds/version-file';
import { wrongBranch } from './kinds/wrong-branch';
import { adviceOnSwitch, adviceOnUnknownVersion } from './old-versions/advice';
import type { FileFinding, Report } from './report';
import type { Repository } from './repository';
import { triggersOf } from './triggers';
import { jobsIn, slugStepsIn, type Workflow } from './workflow';
import { readYaml, YamlError } from './yaml';

/** `read` gives a file's text, and may throw. */
export async function checkFiles(
  files: string[],
  read: (file: string) => string,
  repository: Repository,
): Promise<Report> {
  const findings: FileFinding[] = [];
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

  const branches = repository.branches.map((name, index): Subject => ({
    type: 'branch',
    name,
    number: index + 1,
  }));
  const steps: CheckedStep[] = [];
  for (const workflow of workflows) {
    const all = jobsIn(workflow);
    if (all.every((job) => slugStepsIn(job, repository.isThisAction).length === 0)) continue;
    const triggers = triggersOf(workflow, repository);
    const jobs = all.map((job) => checkedJob(job, { repository, branches, triggers, workflows }));
    steps.push(...jobs.flatMap(({ slugSteps }) => slugSteps));
    for (const finding of await findingsIn(jobs)) {
      findings.push({ file: workflow.file, ...finding });
    }
  }

  const adviceBy = (advise: (step: CheckedStep) => Finding[]): FileFinding[] =>
    steps.flatMap((one) =>
      advise(one).map((advice) => ({ file: one.step.job.workflow.file, ...advice })),
    );
  const advice = [
    ...adviceBy(adviceOnSwitch),
    ...firstOfEach(adviceBy(adviceOnUnknownVersion), ({ problem }) => problem),
  ];
  return {
    findings: inOrder(findings, files),
    advice: inOrder(advice, files),
    workflows: files.length,
    steps: steps.length,
    repository,
  };
}

/** An anchor can lead to one line twice. */
function inOrder(findings: FileFinding[], files: string[]): FileFinding[] {
  return firstOfEach(findings, ({ file, line, problem }) => `${file}\0${line}\0${problem}`).sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
  );
}

async function findingsIn(jobs: CheckedJob[]): Promise<Finding[]> {
  return [
    ...jobs.flatMap(({ slugSteps }) => slugSteps.flatMap(findingsOn)),
    ...missingVariables(jobs),
    ...jobs.flatMap(rawRefInjection),
    ...(await Promise.all(jobs.map(versionFileFaults))).flat(),
  ];
}

const CHECKS = [sharedByComponents, sharedSlugs, wrongBranch, missingOutputs, injection];

function findingsOn(checked: CheckedStep): Finding[] {
  const failures = newFailures(checked);
  const shared = sharedNames(checked, failures);
  tryTriggers(checked, failures);
  return [
    ...refusedInputs(checked),
    ...failures.findings(),
    ...shared,
    ...CHECKS.flatMap((check) => check(checked)),
  ];
}
