// A `version-file` that is read before any checkout, or that has no version.
import { isAbsolute } from 'node:path';
import { readVersionFile } from '../../io/version-file';
import { asInputError } from '../../support/input-error';
import { quote } from '../../support/text';
import type { CheckedJob } from '../checked';
import { isCheckout } from '../checkout';
import type { Finding } from '../finding';
import { lineInWorkflow } from '../remedies/inputs';
import { mayWriteFiles } from '../scripts';
import { isHidden } from '../unknown-inputs';
import { runnerLabelsOf } from '../workflow';
import { at, type Node, NOTHING } from '../yaml';
import { refusal } from './refused';

export async function versionFileFaults(checked: CheckedJob): Promise<Finding[]> {
  const { job, slugSteps, repository } = checked;
  const slugNodes = new Set(slugSteps.map(({ step }) => step.node));
  const [first = Infinity, second = Infinity] = job.steps.flatMap((step, position) =>
    mayWriteFiles(step) && !slugNodes.has(step) ? position : [],
  );
  const isPlain = isPlainCheckout(job.steps[first] ?? NOTHING);
  // A self-hosted runner keeps the workspace of its last job.
  const startsEmpty = !runnerLabelsOf(job).includes('self-hosted');

  const findings: Finding[] = [];
  for (const { step, plan } of slugSteps) {
    const { versionFile } = plan.settings;
    if (!versionFile || isHidden('version', plan.unknown) || isAbsolute(versionFile)) continue;
    if (step.position < first && startsEmpty) {
      findings.push({
        line: lineInWorkflow(step, { input: 'version-file', line: 0 }),
        problem: `The step reads ${quote(versionFile)} before any checkout, so it fails.`,
        remedy: 'Check out the repository first.',
        edits: [
          isPlain
            ? { step: job.steps[first]!, verb: 'Move', before: step.node }
            : { addStep: 'uses: actions/checkout@v7', before: step.node },
        ],
      });
    } else if (isPlain && first < step.position && step.position < second) {
      // Only then does the job see the same file as this checkout.
      await readVersionFile(plan.settings, repository.top, () => undefined).catch((error) =>
        findings.push(refusal(step, asInputError(error))),
      );
    }
  }
  return findings;
}

function isPlainCheckout(step: Node): boolean {
  const hasOption = ['path', 'repository', 'ref', 'submodules'].some((key) =>
    at(step, 'with').fields.has(key),
  );
  return isCheckout(step) && !hasOption;
}
