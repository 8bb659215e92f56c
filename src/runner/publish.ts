import { RELEASE_NOTES } from '../registry/release-variables';
import { isOwn, listWithReasons, type Result } from '../registry/results';
import type { Settings } from '../settings/settings';
import { truncate } from '../support/text';
import { writeAllOrNothing } from './files';
import { logGroup } from './log';
import { writeSummary } from './summary';
import * as core from '@actions/core';

export async function publish(results: Result[], { publishEnv, summary }: Settings): Promise<void> {
  await writeAllOrNothing({
    GITHUB_OUTPUT: () => setOutputs(results),
    ...(publishEnv && { GITHUB_ENV: () => exportVariables(results) }),
    ...(summary && { GITHUB_STEP_SUMMARY: () => writeSummary(results) }),
  });

  // Without variables, the outputs' names are the ones to use in the workflow.
  const shown = publishEnv
    ? results
    : results.filter(({ output }) => output).map((result) => ({ ...result, variable: undefined }));
  const brief = shown.map((one) =>
    one.row.name === RELEASE_NOTES.name ? { ...one, value: truncate(one.value, 100) } : one,
  );
  // Of the empty values, only those of `names` and an image's tags are worth a line outside the folded list.
  const isOutside = (one: Result): boolean =>
    isOwn(one) &&
    (one.value !== '' || !one.row.userMayReplace || one.row.name === 'GITHUB_DOCKER_TAGS');
  const [own, others] = [brief.filter(isOutside), brief.filter((one) => !isOutside(one))];
  if (own.length > 0) core.info(listWithReasons(own));
  logGroup(`Set ${others.length} built-in values`, listWithReasons(others));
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
