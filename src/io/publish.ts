import * as core from '@actions/core';
import type { Settings } from '../settings';
import { table } from '../table';
import type { Value } from '../values';
import { logGroup } from './log';
import { writeAllOrNothing } from './runner-files';
import { writeSummary } from './summary';

export async function publish(values: Value[], { publishEnv, summary }: Settings): Promise<void> {
  await writeAllOrNothing({
    GITHUB_OUTPUT: () => values.forEach(({ output, value }) => core.setOutput(output, value)),
    ...(publishEnv && { GITHUB_ENV: () => exportVariables(values) }),
    ...(summary && { GITHUB_STEP_SUMMARY: () => writeSummary(values) }),
  });

  // Without variables, the outputs' names are the ones to use in the workflow.
  const shown = publishEnv ? values : values.map((value) => ({ ...value, variable: undefined }));
  logGroup(`Published ${values.length} values`, table(shown));
}

function exportVariables(values: Value[]): void {
  for (const { variable, value } of values) {
    if (variable) core.exportVariable(variable, value);
  }
}
