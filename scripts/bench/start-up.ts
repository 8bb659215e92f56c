// Starts dist/ as the runner does, in turns with a baseline on the same run, and gives the ratios.
import examples from '@octokit/webhooks-examples';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { at } from '../../src/support/json';
import { BASE_ENV, file, median, NODE, scratch } from './tools';

const MEMORY_ROUNDS = 5;

const [checkout, noCheckout] = [join(scratch, 'checkout'), join(scratch, 'none')];
execFileSync('git', ['clone', '--quiet', '--depth=1', `file://${resolve('.')}`, checkout]);
mkdirSync(noCheckout);

const payloadOf = (event: string) => examples.find(({ name }) => name === event)!.examples[0];
const pushOf = (name: string, megabytes: number) => {
  const commit = at(payloadOf('pull_request'), 'pull_request.head');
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

const NAMES = { INPUT_NAMES: 'HOST = dns-label {repo}-{id}\nNAMESPACE = k8s-name {ref}' };

const CASES = {
  Push: {},
  'Pull request': PULL_REQUEST,
  'Push, no checkout': { GITHUB_WORKSPACE: noCheckout },
  'Push, two names': NAMES,
  'Push, short-length': SHORT,
  'Pull request, short-length': { ...PULL_REQUEST, ...SHORT },
  'Two names, short-length': { ...NAMES, ...SHORT },
  'Image, short-length': {
    INPUT_IMAGES: 'ghcr.io/{owner}/{repo}',
    INPUT_TOKEN: 'unused',
    ...SHORT,
  },
  'Non-ASCII branch, short-length': { GITHUB_REF: 'refs/heads/修复/登录', ...SHORT },
  '25 MB payload, short-length': { ...pushOf('large.json', 25), ...SHORT },
};

type Pair<T> = [action: T, baseline: T];

interface Start {
  program: string;
  env: object;
}

/** The whole process, in milliseconds. A run that fails throws. */
function time({ program, env }: Start, nodeOptions: string[] = []): number {
  const files = { GITHUB_ENV: file('env'), GITHUB_OUTPUT: file('output') };
  const all = { ...BASE_ENV, ...PUSH, ...env, ...files };
  const options = { env: all, cwd: all.GITHUB_WORKSPACE };
  const start = performance.now();
  execFileSync(NODE, [...nodeOptions, program], options);
  return performance.now() - start;
}

/** In a run of its own, since the probe costs time. */
function footprint(one: Start): { peakKib: number; loadedBytes: number } {
  const report = file('report.json');
  const env = { ...one.env, BENCH_REPORT: report };
  time({ ...one, env }, ['--require', resolve('scripts/bench/probe.cjs')]);
  return JSON.parse(readFileSync(report, 'utf8'));
}

/** The action, then the baseline. The minimal program needs to know how many values the action wrote. */
function pairFor(env: object, baseline: string): Pair<Start> {
  const action = { program: resolve('dist/index.js'), env };
  time(action);
  const count = (name: string) => readFileSync(join(scratch, name), 'utf8').split('<<').length - 1;
  const BENCH_COUNTS = `${count('output')} ${count('env')}`;
  return [action, { program: baseline, env: { ...env, BENCH_COUNTS } }];
}

/** For each case, each round's pair of results. Side by side, so that a busy moment slows both. */
function inTurns<T>(pairs: Pair<Start>[], rounds: number, measure: (one: Start) => T): Pair<T>[][] {
  const all = Array.from({ length: rounds }, () =>
    pairs.map(([action, baseline]): Pair<T> => [measure(action), measure(baseline)]),
  );
  return pairs.map((_, index) => all.map((round) => round[index]!));
}

/** `program` is the baseline. No case makes a request, and `api` is where one would go. */
export function startUp(rounds: number, api: string, program: string): object[] {
  const starts = Object.values(CASES).map((env) =>
    pairFor({ ...env, GITHUB_API_URL: api }, program),
  );
  const footprints = inTurns(starts, MEMORY_ROUNDS, footprint);
  const times = inTurns(starts, rounds, time);

  return Object.keys(CASES).map((name, index) => {
    const [pairs, sizes] = [times[index]!, footprints[index]!];
    const ratios = pairs.map(([action, baseline]) => action / baseline);
    const memoryRatios = sizes.map(([action, baseline]) => action.peakKib / baseline.peakKib);
    const [ms, baselineMs] = [
      pairs.map(([action]) => action),
      pairs.map(([, baseline]) => baseline),
    ];
    return {
      case: name,
      ms: median(ms, 1),
      'baseline ms': median(baselineMs, 1),
      'time ratio': median(ratios, 2),
      'memory ratio': median(memoryRatios, 2),
      'kB loaded': Math.round(sizes[0]![0].loadedBytes / 1000),
    };
  });
}
