// `version-paths` in the repositories that are hardest for it, through the command line.
import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { BASE_ENV, NODE, scratch, type Series } from './tools';

const PATTERNS = 'services/*/src/**, **/*.proto, !**/*.snap, !**/fixtures/**, !**/*.stories.tsx';

/** For `git fast-import`. The commits are numbered from 1. */
function commit(
  number: number,
  parents: number[],
  files: [path: string, content: number][],
): string {
  const links = parents.map((parent, index) => `${index ? 'merge' : 'from'} :${parent}\n`);
  const changes = files.map(([path, text]) => `M 644 inline ${path}\ndata <<E\n${text}\nE\n`);
  const header = `commit refs/heads/main\nmark :${number}\ncommitter A <a@example.com> ${1e9 + number} +0000\n`;
  return `${header}data <<E\nfix: a\nE\n${links.join('')}${changes.join('')}`;
}

/** The first commit is a release. Gives a function that asks for `{bump}`. */
function repositoryOf(commits: string[]): (paths: string) => Promise<unknown> {
  const options = { cwd: mkdtempSync(join(scratch, 'repository-')), env: BASE_ENV };
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], options);
  const input = `${commits.join('')}reset refs/tags/v1.0.0\nfrom :1\n`;
  execFileSync('git', ['fast-import', '--quiet'], { ...options, input });
  const flags = ['--version-from=history', '--version-bump=commits', 'GITHUB_VERSION_BUMP'];
  return async (paths) => {
    const args = [resolve('dist/cli.js'), `--version-paths=${paths}`, ...flags];
    const { stdout } = await promisify(execFile)(NODE, args, options);
    if (stdout !== 'patch\n') throw new Error(`{bump} is ${stdout}`);
  };
}

/** A branch merges `main` after each of its commits, and is merged at the end. */
function backMerges(count: number): Series[number] {
  const commits = [commit(1, [], [['api/a', 1]])];
  let [main, branch] = [1, 1];
  for (let number = 2; number < count; number += 3) {
    commits.push(
      commit(number, [main], [['web/a', number]]),
      commit(number + 1, [branch], [['api/a', number + 1]]),
      commit(number + 2, [number + 1, number], [['web/a', number]]),
    );
    [main, branch] = [number, number + 2];
  }
  const run = repositoryOf([
    ...commits,
    commit(branch + 1, [main, branch], [['api/a', branch - 1]]),
  ]);
  return [`version-paths, back-merges, ${count} commits`, () => run('api')];
}

function tree(count: number): (paths: string) => Promise<unknown> {
  const path = (n: number): string => `services/part${n % 50}/src/feature${n % 97}/file${n}.ts`;
  const files = Array.from({ length: count }, (_, n): [string, number] => [path(n), 1]);
  return repositoryOf([
    commit(1, [], [...files, ['api.proto', 1]]),
    commit(2, [1], [[path(7), 2]]),
  ]);
}

export function pathSeries(): Series[] {
  const [small, large] = [tree(5000), tree(50_000)];
  const patterns: Series[number] = [
    'version-paths, 5 patterns, 50000 files',
    () => large(PATTERNS),
  ];
  return [
    [2000, 20_000].map(backMerges),
    [['version-paths, 5 patterns, 5000 files', () => small(PATTERNS)], patterns],
    [['version-paths, a folder, 50000 files', () => large('services/part7')], patterns],
  ];
}
