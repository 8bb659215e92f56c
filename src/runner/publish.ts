import * as core from '@actions/core';
import type { Facts } from '../lines/facts';
import type { Result } from '../registry/results';
import { table } from './table';
import type { Settings } from '../settings/settings';
import { writeAllOrNothing } from './files';
import { logGroup } from './log';

export async function publish(results: Result[], { publishEnv, summary }: Settings): Promise<void> {
  await writeAllOrNothing({
    GITHUB_OUTPUT: () => setOutputs(results),
    ...(publishEnv && { GITHUB_ENV: () => exportVariables(results) }),
    ...(summary && { GITHUB_STEP_SUMMARY: () => summarize(results) }),
  });

  // Without variables, the outputs' names are the ones to use in the workflow.
  const shown = publishEnv
    ? results
    : results.filter(({ output }) => output).map((result) => ({ ...result, variable: undefined }));
  logGroup(`Published ${shown.length} values`, table(shown));
}

export async function logExplanation(results: Result[], facts: Facts): Promise<void> {
  const { explain } = await import(/* webpackChunkName: 'explain' */ './explain');
  logGroup('How each name was made', explain(results, facts));
}

function setOutputs(results: Result[]): void {
  for (const { output, value } of results) {
    if (output) core.setOutput(output, value);
  }
}

function exportVariables(results: Result[]): void {
  for (const { variable, value } of results) {
    if (variable) core.exportVariable(variable, value);
  }
}

async function summarize(results: Result[]): Promise<void> {
  const { writeSummary } = await import(/* webpackChunkName: 'summary' */ './summary');
  await writeSummary(results);
}
