// `version-from: history` beside what it replaces, on generated repositories with real files.
import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gitHandler } from '../examples/git-server';
import { BASE_ENV, file, median, NODE, scratch } from './tools';

const ROUNDS = 5;
const TOKEN = 'benchmark';
const PATH = 'src/part7';
const CLONE = join(scratch, 'clone');
const [FILES, LINES] = [2000, 60];

const run = (program: string, args: string[], cwd = scratch, env = {}) =>
  promisify(execFile)(program, args, { cwd, env: { ...BASE_ENV, ...env }, maxBuffer: 1e9 });

/** Each commit changes a line in three of 2,000 files of 3 kB. Every 10th is a merge. Of the last 20,000, every 20th has a git tag. */
function generate(count: number): string {
  const folder = mkdtempSync(join(scratch, 'server-'));
  const git = (args: string[], input?: Buffer) =>
    execFileSync('git', args, { cwd: folder, env: BASE_ENV, input });
  const line = (seed: string) =>
    `export const ${createHash('sha1').update(seed).digest('base64url')} = true;\n`;
  const files = Array.from({ length: FILES }, (_, n) =>
    Array.from({ length: LINES }, (_, at) => line(`${n} ${at}`)),
  );
  const data = (text: string) => `data ${text.length}\n${text}\n`;
  const write = (n: number) =>
    `M 644 inline src/part${n % 40}/file${n}.ts\n${data(files[n]!.join(''))}`;

  git(['init', '--bare', '--initial-branch=main']);
  git(['config', 'uploadpack.allowFilter', 'true']);
  const commits = Array.from({ length: count }, (_, index) => {
    const changed =
      index === 0 ? [...files.keys()] : [7, 131, 977].map((step) => (index * step) % FILES);
    changed.forEach(
      (n) => (files[n]![(index + Math.floor(index / FILES)) % LINES] = line(`${index} ${n}`)),
    );
    const merge = index % 10 === 9 ? `merge :${index - 2}\n` : '';
    const minor = (index - count + 20_000) / 20;
    const tag =
      Number.isInteger(minor) && minor >= 0
        ? `reset refs/tags/v1.${minor}.0\nfrom :${index + 1}\n`
        : '';
    const header = `commit refs/heads/main\nmark :${index + 1}\ncommitter A <a@example.com> ${1e9 + index * 600} +0000\n`;
    return Buffer.from(
      header + data(`fix: change ${index}`) + merge + changed.map(write).join('') + tag,
    );
  });
  git(['fast-import', '--quiet'], Buffer.concat(commits));
  // As a host stores it: with deltas, a bitmap, and the reverse index that git writes by default since 2.41.
  git(['-c', 'pack.writeReverseIndex=true', 'repack', '-adfbq']);
  git(['pack-refs', '--all']);
  return folder;
}

type Cases = Record<
  | 'fetched'
  | 'describe'
  | 'local'
  | 'offline'
  | 'revList'
  | 'paths'
  | 'log'
  | 'allPaths'
  | 'everything'
  | 'everythingBefore'
  | 'peakKib'
  | 'pathsKib'
  | 'allPathsKib',
  () => Promise<unknown>
>;

async function withCases<T>(
  count: number,
  baseline: string,
  work: (cases: Cases) => Promise<T>,
): Promise<T> {
  const folder = generate(count);
  const server = createServer(gitHandler(folder, TOKEN)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const header = `http.extraHeader=Authorization: Basic ${btoa(`x-access-token:${TOKEN}`)}`;
  const clone = async (target = CLONE) => {
    await run('git', ['-c', header, 'clone', '--quiet', `${url}/acme/web.git`, target]);
    return target;
  };
  const [complete, empty] = [
    await clone(join(scratch, 'complete')),
    mkdtempSync(join(scratch, 'empty-')),
  ];
  const env = {
    GITHUB_API_URL: url,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: 'acme/web',
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: file('history.json', '{"repository": {"default_branch": "main"}}'),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: (await run('git', ['rev-parse', 'main'], folder)).stdout.trim(),
    RUNNER_TEMP: scratch,
  };
  const action = (
    cwd: string,
    inputs = {},
    options: string[] = [],
    main = resolve('dist/index.js'),
  ) =>
    run(NODE, [...options, main], cwd, {
      ...env,
      ...inputs,
      GITHUB_ENV: file('env'),
      GITHUB_OUTPUT: file('output'),
    });
  const history = { 'INPUT_VERSION-FROM': 'history', INPUT_TOKEN: TOKEN };
  const paths = { ...history, 'INPUT_VERSION-BUMP': 'commits', 'INPUT_VERSION-PATHS': PATH };
  // With no release, every commit and every merge is looked at.
  const allPaths = { ...paths, 'INPUT_IGNORE-TAGS': '**' };
  // The worst case: both short attempts are made, and neither reaches the release.
  const oldRelease = {
    ...history,
    'INPUT_IGNORE-TAGS': 'v1.1*, v1.2*, v1.3*, v1.4*, v1.5*, v1.6*, v1.7*, v1.8*, v1.9*',
  };
  const report = file('report.json');
  const peakKib = async (inputs: object) => {
    const probe = ['--require', resolve('scripts/bench/probe.cjs')];
    await action(empty, { ...inputs, BENCH_REPORT: report }, probe);
    return JSON.parse(readFileSync(report, 'utf8')).peakKib;
  };
  try {
    return await work({
      fetched: () => action(empty, history),
      describe: async () => run('git', ['describe', '--tags'], await clone()),
      local: () => action(complete, history),
      offline: () => action(complete, { ...history, INPUT_TOKEN: '' }),
      revList: async () => {
        await run('git', ['rev-list', '--parents', '--all'], complete);
        await action(complete);
      },
      paths: () => action(empty, paths),
      log: async () => run('git', ['log', '--', PATH], await clone()),
      allPaths: () => action(empty, allPaths),
      everything: () => action(empty, oldRelease),
      everythingBefore: () => action(empty, oldRelease, [], baseline),
      peakKib: () => peakKib(history),
      pathsKib: () => peakKib(paths),
      allPathsKib: () => peakKib(allPaths),
    });
  } finally {
    server.close();
    [folder, complete].forEach((path) => rmSync(path, { recursive: true }));
  }
}

/** The median times of these cases, taken in turns, and the peak memory of the three that report it. */
async function measure(
  count: number,
  baseline: string,
  names: (keyof Cases)[],
): Promise<Partial<Record<keyof Cases, number>>> {
  return withCases(count, baseline, async (cases) => {
    const times = names.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, name] of names.entries()) {
        const before = performance.now();
        await cases[name]();
        times[index]!.push(performance.now() - before);
        // Otherwise the system would write a full clone to disk during the next case.
        rmSync(CLONE, { recursive: true, force: true });
      }
    }
    return {
      ...Object.fromEntries(names.map((name, index) => [name, median(times[index]!, 0)])),
      peakKib: Number(await cases.peakKib()),
      pathsKib: Number(await cases.pathsKib()),
      allPathsKib: Number(await cases.allPathsKib()),
    };
  });
}

/** `baseline` is an earlier build of the action, if there is one to compare with. */
export async function history(baseline = ''): Promise<object[]> {
  const own = ['fetched', 'local', 'paths', 'allPaths', 'describe'] as const;
  const both = baseline ? (['everything', 'everythingBefore'] as const) : [];
  const small = await measure(20_000, baseline, [...own, ...both, 'offline', 'revList', 'log']);
  const large = await measure(200_000, baseline, [...own]);
  const row = (name: string, own = 0, baseline = 0) => ({
    case: name,
    own,
    baseline,
    ratio: Number((own / baseline).toFixed(2)),
  });
  const tenTimes = (name: string, which: keyof Cases) =>
    row(`Ten times the history, ${name}`, large[which], small[which]);
  return [
    row('Fetched, against git clone and git describe (ms)', small.fetched, small.describe),
    row('The same with 200,000 commits (ms)', large.fetched, large.describe),
    ...(baseline
      ? [
          row(
            'All is fetched after two short attempts, against the earlier build (ms)',
            small.everything,
            small.everythingBefore,
          ),
        ]
      : []),
    row('Complete clone and a token, against fetched (ms)', small.local, small.fetched),
    row(
      'Complete clone and no token, against git rev-list and a default run (ms)',
      small.offline,
      small.revList,
    ),
    row('version-paths, against git clone and git log (ms)', small.paths, small.log),
    row('version-paths and no release, against the same (ms)', small.allPaths, small.log),
    tenTimes('fetched (ms)', 'fetched'),
    tenTimes('complete clone (ms)', 'local'),
    tenTimes("the action's peak memory (KiB)", 'peakKib'),
    tenTimes('version-paths (ms)', 'paths'),
    tenTimes('version-paths (KiB)', 'pathsKib'),
    tenTimes('version-paths and no release (ms)', 'allPaths'),
    tenTimes('version-paths and no release (KiB)', 'allPathsKib'),
  ];
}
