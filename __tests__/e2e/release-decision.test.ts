// `{bump}`, `version-paths` and `{counter}` through the bundle, with real git and a script that really tags.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { OLD_EXAMPLES } from '../helpers/docs';
import { pullRequestFrom } from '../helpers/events';
import { git, newRepository } from '../helpers/git';
import { cloneOf, onServer, repositoryWith, serve } from '../helpers/history';
import { cliJson, newFile, start } from '../helpers/process';
import { published, refusal, runAction } from '../helpers/runner';

const messages = {
  api: 'fix(api): a',
  web: 'feat(web)!: b',
  lib: 'feat: c',
  docs: 'fix: d',
  x: 'feat: e',
};
const paths = {
  a: 'services/api/a services/web/a libs/shared/a',
  api: 'services/api/a',
  web: 'services/web/a',
  lib: 'libs/shared/a',
  docs: 'README.md',
  x: 'services/web/b',
};
const monorepo = () =>
  repositoryWith(
    'a api web lib docs x<lib m<docs,x',
    'heads/main=m pull/2/head=x tags/api/v1.0.0=a tags/web/v1.0.0=a',
    { messages, paths },
  );
const API = { component: 'api', 'version-bump': 'commits', 'version-paths': 'services/api' };

test('the recipe without release-tag releases each component exactly when its own folders ask for it', async () => {
  const example = OLD_EXAMPLES.map(({ content }) => parse(content).jobs?.job?.steps ?? [{}]).find(
    ([first]) => first.with?.['version-paths'],
  );
  const [{ with: inputs }, release] = example;
  expect(release.if).toBe(
    "env.GITHUB_VERSION_BUMP != '' && env.GITHUB_SOURCE_IS_DEFAULT == 'true'",
  );
  const repository = monorepo();
  const gh = newFile(
    `#!/bin/sh\ngit -C '${repository.folder}' tag "$3" "$5" && echo "$3"`,
    'gh',
    0o755,
  );
  const ofWeb = { component: 'web', 'version-paths': 'services/web' };

  async function workflow(commit, run = {}) {
    const tags = [{}, ofWeb].map(async (other) => {
      const own = { ...inputs, ...other };
      delete own.token;
      const env = { GITHUB_SHA: repository.sha[commit] };
      const step = await published(
        onServer(await serve(repository), { ...run, inputs: own, env: { ...run.env, ...env } }),
      );
      expect(step.warnings).toEqual([]);
      if (!step.env.GITHUB_VERSION_BUMP || step.env.GITHUB_SOURCE_IS_DEFAULT !== 'true') return '';
      const PATH = `${dirname(gh)}:${process.env.PATH}`;
      const script = release.run.replace('api/', `${own.component}/`);
      const { stdout, stderr } = await start('bash', ['-ec', script], {
        env: { ...step.env, PATH },
      });
      return stdout + stderr;
    });
    return (await Promise.all(tags)).join('').trim();
  }

  expect(await workflow('api')).toBe('api/v1.0.1');
  expect(await workflow('api')).toBe('');
  expect(await workflow('api', { ref: 'refs/tags/api/v1.0.1' })).toBe('');
  expect(await workflow('lib')).toBe('api/v1.1.0\nweb/v2.0.0');
  expect(await workflow('web')).toBe('');
  expect(await workflow('docs')).toBe('');
  const pull = pullRequestFrom('main');
  Object.assign(pull.payload.pull_request.head, {
    sha: repository.sha.x,
    repo: { id: 2, full_name: 'Guest/x' },
  });
  expect(await workflow('x', pull)).toBe('');
  expect(await workflow('m')).toBe('web/v2.1.0');
});

/** A git that notes its arguments, and what kinds of object each of its repositories has. */
function watchedGit() {
  const log = newFile('');
  const script = `#!/bin/sh
PATH='${process.env.PATH}'
echo "git $*" >> '${log}'
[ "$1" = ls-tree ] && git cat-file --batch-all-objects --batch-check='has %(objecttype)' >> '${log}'
exec git "$@"`;
  const PATH = `${dirname(newFile(script, 'git', 0o755))}:${process.env.PATH}`;
  return { PATH, lines: () => readFileSync(log, 'utf8').trim().split('\n') };
}

test('only version-paths fetches trees, never a file, and with a fixed number of processes', async () => {
  const repository = monorepo();
  async function logOf(inputs, commit) {
    const { PATH, lines } = watchedGit();
    const env = { PATH, GITHUB_SHA: repository.sha[commit] };
    await published(onServer(await serve(repository), { inputs, env }));
    return lines();
  }
  const few = await logOf(API, 'api');
  const many = await logOf({ ...API, 'version-paths': 'services/*/a, libs, README.md' }, 'm');
  expect(new Set(many.filter((line) => line.startsWith('has')))).toEqual(
    new Set(['has commit', 'has tree']),
  );
  const processes = (lines) => lines.filter((line) => line.startsWith('git')).length;
  expect(processes(many)).toBe(processes(few));
  expect(many.join()).not.toMatch(/services|README/);
  const without = (await logOf({ ...API, 'version-paths': '' }, 'm')).join();
  expect(without).toContain('--filter=tree:0');
  expect(without).not.toContain('blob:none');
});

describe('the trees since the release', () => {
  /** Each commit has a root tree of its own, and only the first and the last change api/. */
  const linear = (options = {}) =>
    repositoryWith('a b c d e f', 'heads/main=f tags/v1.0.0=d', {
      messages: { e: 'feat: e', f: 'fix: f' },
      paths: { a: 'api/a', f: 'api/a' },
      ...options,
    });
  const inputs = { 'version-bump': 'commits', 'version-paths': 'api' };
  const runOn = (server, { sha }, env = {}) =>
    onServer(server, { inputs, env: { ...env, GITHUB_SHA: sha.f } });
  const PATCH = { outputs: { version_bump: 'patch', next_version: '1.0.1' }, warnings: [] };

  test('are all that is fetched', async () => {
    const [repository, { PATH, lines }] = [linear(), watchedGit()];
    const run = runOn(await serve(repository), repository, { PATH });
    expect(await published(run)).toMatchObject(PATCH);
    // The roots of d, e and f, and api/ before and after f.
    expect(lines().filter((line) => line === 'has tree')).toHaveLength(5);
  });

  test.each([
    ['cannot filter', (folder) => git(folder, 'config', 'uploadpack.allowFilter', 'false')],
    ['has a git tag of a tree', (folder) => git(folder, 'tag', 'tree', 'main^{tree}')],
    ['has an annotated one', (folder) => git(folder, 'tag', '-m', 'a', 'tree', 'main^{tree}')],
    ['has SHA-256 ids', () => undefined, { format: 'sha256' }],
  ])('come from a server that %s', async (_, change, options = {}) => {
    const repository = linear(options);
    change(repository.folder);
    expect(await published(runOn(await serve(repository), repository))).toMatchObject(PATCH);
  });

  /** Answers 502 to the fetch that follows the clone, this many times. */
  function failing(times) {
    let fetches = 0;
    return ({ method }, response) =>
      method === 'GET' && ++fetches > 1 && fetches <= 1 + times && response.writeHead(502).end();
  }

  test('are asked for again after a 502', async () => {
    const repository = linear();
    const run = runOn(await serve(repository, failing(1)), repository);
    expect(await published(run)).toMatchObject(PATCH);
  });

  test('fail the step if they cannot be had', async () => {
    const repository = linear();
    const run = runOn(await serve(repository, failing(Infinity)), repository);
    expect(await refusal(run)).toMatch(/the history cannot be fetched: .*502/);
    expect(run.leftovers()).toEqual([]);
  });
});

test.each([
  [[]],
  [['--filter=blob:none', '--no-checkout']],
  [['--filter=tree:0', '--no-checkout']],
  [['--depth=1']],
])('a workspace that was cloned with %j gives the same', async (options) => {
  const repository = monorepo();
  const run = {
    cwd: cloneOf(repository, ...options),
    inputs: API,
    env: { GITHUB_SHA: repository.sha.m },
  };
  expect(await published(onServer(await serve(repository), run))).toMatchObject({
    outputs: { version_bump: 'patch', next_version: '1.0.1' },
    warnings: [],
  });
});

test('a path that matches nothing fails the step', async () => {
  const repository = monorepo();
  const run = {
    inputs: { ...API, 'version-paths': 'service/api' },
    env: { GITHUB_SHA: repository.sha.m },
  };
  expect(await refusal(onServer(await serve(repository), run))).toContain(
    '"service/api" matches no file',
  );
});

test('if the server cannot be had, the workspace releases nothing and counts nothing', async () => {
  const repository = monorepo();
  const server = await serve(repository, (_, response) => response.writeHead(403).end());
  const run = (inputs) =>
    runAction(
      onServer(server, { cwd: cloneOf(repository), inputs, env: { GITHUB_SHA: repository.sha.m } }),
    );
  expect(await run(API)).toMatchObject({
    code: 0,
    outputs: { version_bump: '', next_version: '1.0.1' },
  });
  expect(await run({ names: 'A = semver 1.0.{counter}' })).toMatchObject({
    code: 1,
    errors: [expect.stringContaining("{counter} needs the server's git tags")],
  });
});

test('the counter needs no version-from, and says when it starts anew', async () => {
  const repository = repositoryWith('a b', 'heads/main=b tags/v26.6.2=a');
  const inputs = { 'version-from': '', names: 'V = semver {date:YY.MM}.{counter:0}' };
  const on = async (day) => {
    const env = { GITHUB_SHA: repository.sha.b, SOURCE_DATE_EPOCH: String(Date.parse(day) / 1000) };
    const step = await published(onServer(await serve(repository), { inputs, env }));
    return [step.env.V, step.notices.length];
  };
  expect([await on('2026-06-30'), await on('2026-07-01')]).toEqual([
    ['26.6.3', 0],
    ['26.7.0', 1],
  ]);
});

test('the command line reads moves, deletions, submodules and odd names, from any folder', async () => {
  const { cwd, sha } = newRepository();
  const write = (file) => {
    mkdirSync(join(cwd, dirname(file)), { recursive: true });
    writeFileSync(join(cwd, file), file);
  };
  const commit = (message, ...command) => {
    git(cwd, ...command);
    git(cwd, 'commit', '-m', message);
  };
  ['api/moved', 'api/deleted', 'api/kept', 'web/a'].forEach(write);
  commit('Start', 'add', '.');
  git(cwd, 'tag', 'v1.0.0');
  git(cwd, 'config', 'diff.ignoreSubmodules', 'all');
  git(cwd, 'config', 'diff.renames', 'true');
  commit('fix: move', 'mv', 'api/moved', 'web/moved');
  commit('fix: delete', 'rm', 'api/deleted');
  write('api/größe "a"\nb');
  commit('feat: quotes', 'add', '.');
  [sha, ':100644 x', 'web/\napi/a'].forEach(write);
  commit('feat!: elsewhere', 'add', '.');
  git(cwd, 'config', 'diff.ignoreSubmodules', 'none');
  commit('Add a submodule', 'update-index', '--add', '--cacheinfo', `160000,${sha},api/vendor`);
  git(cwd, 'config', 'diff.ignoreSubmodules', 'all');

  const flags = [
    '--version-from=history',
    '--version-bump=commits',
    '--version-paths=api',
    '--name=N = filename {commits}',
  ];
  expect(await cliJson(flags, { cwd: join(cwd, 'web') })).toMatchObject({
    N: '4',
    GITHUB_VERSION_BUMP: 'minor',
  });
  const rules = ['--version-rules=none = feat', '--version-rules=none = fix'];
  expect(await cliJson([...flags, ...rules], { cwd })).toMatchObject({ GITHUB_VERSION_BUMP: '' });
});
