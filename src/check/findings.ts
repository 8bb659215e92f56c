// From the text of workflows to their findings.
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
import type { Report } from './report';
import type { Repository } from './repository';
import { triggersOf } from './triggers';
import { jobsIn, type Workflow } from './workflow';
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

  let steps = 0;
  for (const workflow of workflows) {
    const jobs = checkedJobsIn(workflow, workflows, repository);
    const slugSteps = jobs.flatMap((job) => job.slugSteps);
    if (slugSteps.length === 0) continue;
    steps += slugSteps.length;
    const found = [...missingVariables(jobs), ...jobs.flatMap(rawRefInjection)];
    for (const job of jobs) found.push(...(await versionFileFaults(job)));
    const { file } = workflow;
    findings.push(...[...slugSteps.flatMap(findingsOn), ...found].map((one) => ({ file, ...one })));
  }
  // An anchor can lead to one line twice.
  const distinct = new Map(
    findings.map((one) => [`${one.file}\0${one.line}\0${one.problem}`, one]),
  );
  const sorted = [...distinct.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
  );
  return { findings: sorted, workflows: files.length, steps, repository };
}

function checkedJobsIn(
  workflow: Workflow,
  workflows: Workflow[],
  repository: Repository,
): CheckedJob[] {
  const triggers = triggersOf(workflow, repository);
  const branches = repository.branches.map((name, index): Subject => ({
    type: 'branch',
    name,
    number: index + 1,
  }));
  return jobsIn(workflow).map((job) =>
    checkedJob(job, { repository, branches, triggers, workflows }),
  );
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
