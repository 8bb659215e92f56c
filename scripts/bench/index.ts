// Starts dist/ as the runner does, in turns with an empty Node program, and prints the ratios.
// Usage: npm run bench [-- ROUNDS]
import examples from '@octokit/webhooks-examples';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const NODE = process.env.TEST_NODE ?? process.execPath;
const ROUNDS = Number(process.argv[2] ?? 51);
const MEMORY_ROUNDS = 5;

const scratch = mkdtempSync(join(tmpdir(), 'slug-action-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function file(name: string, content = ''): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

/** Only the PATH is inherited: NODE_EXTRA_CA_CERTS, for one, would pad the baseline. */
const BASE_ENV = { PATH: process.env.PATH, HOME: scratch };

const [checkout, noCheckout] = [join(scratch, 'checkout'), join(scratch, 'none')];
execFileSync('git', ['clone', '--quiet', '--depth=1', `file://${resolve('.')}`, checkout]);
mkdirSync(noCheckout);

const payloadOf = (event: string) => examples.find(({ name }) => name === event).examples[0];
const pushOf = (name: string, megabytes: number) => {
  const commit = payloadOf('pull_request').pull_request.head;
  const commits = Array(Math.round((megabytes * 1e6) / JSON.stringify(commit).length)).fill(commit);
  const payload = { ...payloadOf('push'), deleted: false, after: PUSH_SHA, commits };
  return { GITHUB_EVENT_PATH: file(name, JSON.stringify(payload)) };
};

const PUSH_SHA = String(execFileSync('git', ['rev-parse', 'HEAD'], { cwd: checkout })).trim();
const PUSH = {
  GITHUB_EVENT_NAME: 'push',
  GITHUB_REPOSITORY: 'Codertocat/Hello-World',
  GITHUB_REF: 'refs/heads/feat/New_Login',
  GITHUB_REF_NAME: 'feat/New_Login',
  GITHUB_SHA: PUSH_SHA,
  GITHUB_WORKSPACE: checkout,
  ...pushOf('push.json', 0),
};
const PULL_REQUEST = {
  GITHUB_EVENT_NAME: 'pull_request',
  GITHUB_REF: 'refs/pull/2/merge',
  GITHUB_EVENT_PATH: file('pull.json', JSON.stringify(payloadOf('pull_request'))),
};
const SHORT = { 'INPUT_SHORT-LENGTH': '7' };

const EMPTY = { name: 'Empty Node program', program: file('empty.js'), env: {} };
const action = (name: string, env = {}) => ({ name, program: resolve('dist/index.js'), env });
const CASES = [
  EMPTY,
  action('Push'),
  action('Pull request', PULL_REQUEST),
  action('Push, no checkout', { GITHUB_WORKSPACE: noCheckout }),
  action('Push, short-length', SHORT),
  action('Pull request, short-length', { ...PULL_REQUEST, ...SHORT }),
  action('Non-ASCII branch, short-length', { GITHUB_REF: 'refs/heads/修复/登录', ...SHORT }),
  action('2.5 MB payload, short-length', { ...pushOf('small.json', 2.5), ...SHORT }),
  action('25 MB payload, short-length', { ...pushOf('large.json', 25), ...SHORT }),
];
type Case = (typeof CASES)[number];

/** The whole process, in milliseconds. A run that fails throws. */
function time({ program, env }: Case, nodeOptions: string[] = []): number {
  const files = { GITHUB_ENV: file('env'), GITHUB_OUTPUT: file('output') };
  const all = { ...BASE_ENV, ...PUSH, ...env, ...files };
  const options = { env: all, cwd: all.GITHUB_WORKSPACE };
  const start = performance.now();
  execFileSync(NODE, [...nodeOptions, program], options);
  return performance.now() - start;
}

/** In a run of its own, since the probe costs time. */
function footprint(one: Case): { peakKib: number; loadedBytes: number } {
  const report = file('report.json');
  const env = { ...one.env, BENCH_REPORT: report };
  time({ ...one, env }, ['--require', resolve('scripts/bench/probe.cjs')]);
  return JSON.parse(readFileSync(report, 'utf8'));
}

/** Round by round, so that a busy moment slows all cases alike. */
function inTurns<T>(rounds: number, measure: (one: Case) => T): T[][] {
  const results = Array.from({ length: rounds }, () => CASES.map((one) => measure(one)));
  return CASES.map((_, index) => results.map((round) => round[index]));
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

const footprints = inTurns(MEMORY_ROUNDS, footprint);
const peaks = footprints.map((runs) => median(runs.map(({ peakKib }) => peakKib)));
const times = inTurns(ROUNDS, time).map(median);

const version = String(execFileSync(NODE, ['--version'])).trim();
console.log(`Node ${version}, ${cpus().length} x ${cpus()[0].model}, medians of ${ROUNDS} rounds`);
console.table(
  CASES.map(({ name }, index) => ({
    case: name,
    ms: Number(times[index].toFixed(1)),
    'time ratio': Number((times[index] / times[0]).toFixed(2)),
    'peak MiB': Math.round(peaks[index] / 1024),
    'memory ratio': Number((peaks[index] / peaks[0]).toFixed(2)),
    'kB loaded': Math.round(footprints[index][0].loadedBytes / 1000),
  })),
);
