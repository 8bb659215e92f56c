// How the time grows with the size of a repository or a workflow. Each series is a ratio to its first row.
import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { pathSeries } from './paths';
import { BASE_ENV, file, median, NODE, scratch, type Series } from './tools';

const ROUNDS = 3;

/** The API's answer for the repository `tags/COUNT`. Each has a `{major}.{minor}` of its own. */
export function tagsFor(url: string): string {
  const length = Number(url.split('/')[3]);
  return JSON.stringify(Array.from({ length }, (_, n) => ({ ref: `refs/tags/v2.${n}.0` })));
}

/** The worst case: a backport, which every one of the tags is above. */
function release(count: number, api: string): Series[number] {
  const env = {
    ...BASE_ENV,
    GITHUB_API_URL: api,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: file('release.json', '{}'),
    GITHUB_REPOSITORY: `tags/${count}`,
    GITHUB_REF: 'refs/tags/v1.0.0',
    GITHUB_ENV: file('env'),
    GITHUB_OUTPUT: file('output'),
    INPUT_IMAGES: 'app',
    INPUT_TOKEN: 'unused',
    'INPUT_SHORT-LENGTH': '7',
  };
  const start = () => promisify(execFile)(NODE, [resolve('dist/index.js')], { env });
  return [`An image's release, ${count} tags`, start];
}

const TARGETS = ['k8s-name', 'dns-label', 'docker-tag', 'helm-release', 'postgres'];
const TEMPLATES = ['{ref}', 'app{id}', '{release|ref}', '{ticket|ref}'];

/** Twenty lines that no two branches share. */
const WORKFLOW = JSON.stringify({
  on: { push: {}, pull_request: { types: ['opened', 'closed'] }, delete: {} },
  jobs: {
    job: {
      steps: [
        {
          uses: 'owner/slug-action@v1',
          with: {
            names: TARGETS.flatMap((target) => TEMPLATES.map((one) => `${target} ${one}`))
              .map((line, index) => `NAME_${index} = ${line} hash=changed`)
              .join('\n'),
          },
        },
        { run: 'deploy "$GITHUB_SOURCE_REF_SLUG"' },
      ],
    },
  },
});

/** One job in which every second step is this action's, and the next one reads its values. */
function longJob(count: number): string {
  const steps = Array.from({ length: count / 2 }, (_, n) => [
    {
      id: `slug${n}`,
      uses: 'owner/slug-action@v1',
      with: { names: `NAME_${n} = k8s-name {ref} hash=changed` },
    },
    {
      run: `deploy "$NAME_${n}" "$GITHUB_SOURCE_REF_SLUG" "$OTHER_${n}" \${{ steps.slug${n}.outputs.sha_short }}`,
    },
  ]);
  return JSON.stringify(
    { on: ['push', 'pull_request'], jobs: { job: { steps: steps.flat() } } },
    null,
    2,
  );
}

/** A finding would fail the command, and so the benchmark. */
function check(name: string, workflow: string, count: number): Series[number] {
  const options = { cwd: mkdtempSync(join(scratch, 'repository-')), env: BASE_ENV };
  const git = (...args: string[]) => String(execFileSync('git', args, options)).trim();
  git('init', '--initial-branch=main');
  git('-c', 'user.name=A', '-c', 'user.email=a@example.com', 'commit', '--allow-empty', '-m', 'a');
  const sha = git('rev-parse', 'HEAD');
  const refs = Array.from({ length: count }, (_, n) => `${sha} refs/heads/feat/New_Login_${n}\n`);
  writeFileSync(join(options.cwd, '.git/packed-refs'), refs.join(''));
  writeFileSync(join(options.cwd, 'workflow.yml'), workflow);
  const args = [resolve('dist/cli.js'), '--check', 'workflow.yml'];
  return [`--check, ${name}, ${count} branches`, () => promisify(execFile)(NODE, args, options)];
}

async function measure(series: Series): Promise<object[]> {
  const times = series.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [, start]] of series.entries()) {
      const before = performance.now();
      await start();
      times[index]!.push(performance.now() - before);
    }
  }
  return series.map(([name], index) => ({
    case: name,
    ms: median(times[index]!, 0),
    ratio: median(
      times[index]!.map((ms, round) => ms / times[0]![round]!),
      1,
    ),
  }));
}

export async function scale(api: string): Promise<object[]> {
  const releases = await measure([0, 50_000].map((count) => release(count, api)));
  const branches = await measure([5000, 50_000].map((count) => check('20 lines', WORKFLOW, count)));
  const steps = await measure(
    [100, 1000].map((count) => check(`${count} steps`, longJob(count), 20)),
  );
  return [...releases, ...branches, ...steps, ...(await pathScale())];
}

export async function pathScale(): Promise<object[]> {
  const rows: object[] = [];
  for (const series of pathSeries()) rows.push(...(await measure(series)));
  return rows;
}
