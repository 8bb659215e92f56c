// `slug-action --check`: reads the checkout's workflows, branches and tags, and changes nothing.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles } from '../check/check-files';
import { readEventFile } from '../io/event-file';
import { readRepository } from '../io/repository';
import { readSmallFile } from '../io/small-file';
import { type Environment, runnerContext } from '../source/context';
import { readDefaultBranch } from '../source/described';
import { quote, type Warn } from '../support/text';
import { asAnnotations, asJson, asText, noStepOfOurs } from './check-report';
import { checkOverrides } from './context';
import type { Flags } from './flags';
import { safeJson } from './formats';

const OWN_FLAGS = ['check', 'format', 'repository', 'default-branch'];

export async function check(
  flags: Flags,
  env: Environment,
  warn: Warn,
): Promise<{ text: string; hasFindings: boolean }> {
  const { overrides, files } = flags;
  const format = flags.format?.toLowerCase() ?? 'table';
  const other = Object.keys(overrides).find((name) => !OWN_FLAGS.includes(name));
  if (other) throw new Error(`--check takes its inputs from the workflows. Leave out --${other}.`);
  if (format !== 'table' && format !== 'json') {
    throw new Error(`--format: ${quote(format)} is not valid for --check. Write table or json.`);
  }
  checkOverrides(overrides);

  const inRunner = env.GITHUB_ACTIONS === 'true';
  const job = inRunner
    ? runnerContext(
        env,
        readEventFile(env.GITHUB_EVENT_PATH, () => undefined),
      )
    : undefined;
  const repository = await readRepository(
    {
      name: overrides.repository ?? job?.repository ?? '',
      defaultBranch: readDefaultBranch(overrides['default-branch'] ?? job?.defaultBranch ?? ''),
    },
    warn,
  );
  const report = await checkFiles(
    files.length > 0 ? [...new Set(files)] : workflowsIn(repository.top),
    readFile,
    repository,
  );

  if (format === 'json' && report.steps.length === 0) warn(noStepOfOurs([]));
  const hasColour = process.stdout.isTTY && process.stdout.hasColors();
  const text =
    format === 'json'
      ? safeJson(asJson(report))
      : inRunner
        ? asAnnotations(report)
        : asText(report, hasColour);
  return { text, hasFindings: report.findings.length > 0 };
}

function workflowsIn(top: string): string[] {
  const folder = join(top, '.github', 'workflows');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function readFile(path: string): string {
  const text = readSmallFile(path);
  if (text === undefined) throw new Error('there is no such file');
  return text;
}
