// Has Stryker plant small faults in the source, and counts those that the unit tests catch.
// Usage: npm run mutation [-- FOLDER_OR_FILE], as in `npm run mutation -- source`
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findNode } from '../programs/find';

const PARTS = [
  'commits',
  'conditions',
  'facts',
  'history',
  'images',
  'io/history/checkout-problem.ts',
  'io/history/server-errors.ts',
  'io/quoted-path.ts',
  'io/rest-errors.ts',
  'lines/counter.ts',
  'lines/look-alikes.ts',
  'names',
  'release',
  'release-tag',
  'source',
  'transforms',
  'version-files',
  'versions',
];
const LEAST_PERCENT = 90;

/** Outside the ordinary install, since Stryker needs a newer Node than the action does. */
const TOOLS = resolve('node_modules/.cache/slug-action/stryker');
const STRYKER = '@stryker-mutator/core@10.1.1';

function run(command: string, args: string[]): void {
  const { status } = spawnSync(command, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function globOf(part: string): string {
  const path = `src/${part.replace(/^src\/|\/$/g, '')}`;
  if (existsSync(path)) return path.endsWith('.ts') ? path : `${path}/**/*.ts`;
  console.error(`There is no ${path}. Name a folder or file in src/, such as source.`);
  process.exit(1);
}

const chosen = process.argv.slice(2);
const config = {
  mutate: (chosen.length > 0 ? chosen : PARTS).map(globOf),
  plugins: [resolve('scripts/mutation/runner.mjs')],
  testRunner: 'unit',
  ignorePatterns: ['dist', 'docs', 'reports'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'clear-text', 'json', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  thresholds: { high: LEAST_PERCENT, low: LEAST_PERCENT, break: LEAST_PERCENT },
};

mkdirSync(TOOLS, { recursive: true });
writeFileSync(join(TOOLS, 'stryker.json'), JSON.stringify(config));
run('npm', ['install', '--prefix', TOOLS, '--no-audit', '--no-fund', '--silent', STRYKER]);
run(findNode(24), [
  join(TOOLS, 'node_modules/@stryker-mutator/core/bin/stryker.js'),
  'run',
  join(TOOLS, 'stryker.json'),
]);
