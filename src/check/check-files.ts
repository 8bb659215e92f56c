// From the text of workflows to their findings.
import type { Repository } from '../io/repository';
import type { Position } from '../support/input-error';
import { firstOfEach } from '../support/maps';
import { messageOf } from '../support/text';
import type { CheckedJob, CheckedStep } from './checked';
import { simulatedRefs } from './events';
import type { Finding } from './finding';
import { checkedJob } from './jobs';
import { sharedByComponents } from './kinds/components';
import { emptyValues } from './kinds/empty';
import { failingLines } from './kinds/failing-lines';
import { idOnDelete } from './kinds/id-on-delete';
import { injection } from './kinds/injection';
import { missingOutputs, missingVariables } from './kinds/missing';
import { refusedInputs } from './kinds/refused';
import { sharedNames, tryBranches } from './kinds/shared-names';
import { sharedSlugs } from './kinds/shared-slugs';
import { versionFileFaults } from './kinds/version-file';
import { versionPathFaults } from './kinds/version-paths';
import { wrongBranch } from './kinds/wrong-branch';
import { movedStep } from './metadata-action';
import { adviceOnSwitch, adviceOnVersion } from './old-versions/advice';
import { withJoinedEdits } from './remedies/join';
import { withOtherValues } from './remedies/other-values';
import { triggersOf } from './triggers';
import { jobsIn, type SlugStep, slugStepsIn, type Workflow } from './workflow';
import { readYaml, YamlError } from './yaml';

export interface FileFinding extends Finding {
  file: string;
}

export interface Report {
  /** By file, and then by line. */
  findings: FileFinding[];
  /** What a switch from an old github-slug-action would change. It does not fail the check. */
  advice: FileFinding[];
  workflows: Workflow[];
  steps: CheckedStep[];
  repository: Repository;
}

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
      const source = read(file).replace(/\r\n?/g, '\n');
      workflows.push({ file, source, root: await readYaml(file, source), added: new Map() });
    } catch (error) {
      const line = error instanceof YamlError ? error.line : 1;
      const problem = `The file cannot be checked: ${messageOf(error)}.`;
      findings.push({ file, line, problem });
    }
  }

  const branches = simulatedRefs('branch', repository.branches);
  const steps: CheckedStep[] = [];
  for (const workflow of workflows) {
    const all = jobsIn(workflow);
    if (all.every((job) => slugStepsIn(job, repository.isThisAction).length === 0)) continue;
    const triggers = triggersOf(workflow, repository);
    const jobs = all.map((job) => checkedJob(job, { repository, branches, triggers, workflows }));
    steps.push(...jobs.flatMap(({ slugSteps }) => slugSteps));
    for (const one of await findingsIn(jobs)) findings.push({ file: workflow.file, ...one });
  }

  const inFileOf = (step: SlugStep, finding: Finding): FileFinding => ({
    file: step.job.workflow.file,
    ...finding,
  });
  findings.push(...idOnDelete(steps).map(({ step, ...finding }) => inFileOf(step, finding)));
  const adviceBy = (advise: (step: CheckedStep) => Finding[]): FileFinding[] =>
    steps.flatMap((one) => advise(one).map((advice) => inFileOf(one.step, advice)));
  const advice = [
    ...adviceBy(adviceOnSwitch),
    ...firstOfEach(adviceBy(adviceOnVersion), ({ problem }) => problem),
  ];
  return {
    findings: inOrder(withJoinedEdits(findings), files),
    advice: inOrder(advice, files),
    workflows,
    steps,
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
  const steps = jobs.flatMap(({ slugSteps }) => slugSteps);
  return [
    ...steps.flatMap(findingsOn),
    ...missingVariables(jobs),
    ...jobs.flatMap(injection),
    ...(
      await Promise.all([...jobs.map(versionFileFaults), ...steps.map(versionPathFaults)])
    ).flat(),
  ];
}

/** Where two remedies change the same text, the earlier one counts. */
function findingsOn(checked: CheckedStep): Finding[] {
  const onValues = [sharedSlugs, wrongBranch, emptyValues].flatMap((kind) => kind(checked));
  const { clashes, failures } = tryBranches(checked);
  const move = movedStep(checked);
  const isNotReplaced = ({ input }: Position): boolean => !move.replaces.includes(input);
  return [
    ...withOtherValues(onValues, checked),
    ...refusedInputs(checked, checked.inputErrors.filter(isNotReplaced)),
    ...move.findings,
    ...failingLines(checked, failures, isNotReplaced),
    ...sharedNames(
      checked,
      clashes.filter(({ line }) => isNotReplaced(line)),
    ),
    ...(move.replaces.length > 0 ? [] : sharedByComponents(checked)),
    ...missingOutputs(checked),
  ];
}
