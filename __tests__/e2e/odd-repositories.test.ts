// `{bump}` through the bundle, where only real git shows what happened: force pushes, subtrees, submodules.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { git, newRepository } from '../helpers/git';
import { afterPush, cloneOf, onServer, push, repositoryWith, serve } from '../helpers/history';
import { published } from '../helpers/runner';

const COMMITS = { 'version-bump': 'commits' };

async function stepOn(repository, run, inputs = {}) {
  const step = await published(onServer(await serve(repository), { ...run, inputs }));
  return { ...step, bump: step.env.GITHUB_VERSION_BUMP };
}

describe('a commit that was withdrawn', () => {
  const messages = { x: 'feat!: x', amended: 'fix: x' };
  test.concurrent.each([
    ['a reset', 'heads/main=a', push, 'main', ''],
    ['a deleted branch', 'heads/main=a', push, 'gone', ''],
    ['a reset, in a workflow_run', 'heads/main=a', afterPush, 'main', ''],
    ['an amend, in a workflow_run', 'heads/main=amended', afterPush, 'main', ''],
    ['a deleted branch, in a workflow_run', 'heads/main=a', afterPush, 'gone', ''],
    ['no force push, in a workflow_run', 'heads/main=x', afterPush, 'main', 'major'],
    ["a git tag's workflow_run", 'heads/main=a tags/nightly=x', afterPush, 'nightly', 'major'],
  ])('%s', async (_, refs, runOf, branch, bump) => {
    const repository = repositoryWith('a x amended<a', `${refs} pull/1/head=x tags/v1.0.0=a`, {
      messages,
    });
    expect((await stepOn(repository, runOf(branch, repository.sha.x), COMMITS)).bump).toBe(bump);
  });

  test('stays as it is if source-sha names it', async () => {
    const repository = repositoryWith('a x', 'heads/main=a pull/1/head=x tags/v1.0.0=a', {
      messages,
    });
    const inputs = { ...COMMITS, 'source-sha': repository.sha.x };
    expect((await stepOn(repository, push('main', repository.sha.a), inputs)).bump).toBe('major');
  });
});

/** A work tree with these files at `v1.0.0`, which is its own server. */
function project(...files) {
  const { cwd } = newRepository();
  git(cwd, 'config', 'uploadpack.allowFilter', 'true');
  function commit(message, ...changed) {
    for (const file of changed) {
      mkdirSync(join(cwd, dirname(file)), { recursive: true });
      writeFileSync(join(cwd, file), message);
    }
    git(cwd, 'add', '--ignore-removal', '.');
    git(cwd, 'commit', '-m', message);
  }
  commit('Start', ...files);
  git(cwd, 'tag', 'v1.0.0');
  const step = (paths, inputs = {}) =>
    stepOn({ folder: join(cwd, '.git') }, push('main', git(cwd, 'rev-parse', 'HEAD')), {
      ...COMMITS,
      'version-paths': paths,
      ...inputs,
    });
  return { cwd, commit, step };
}

test('git subtree pull releases the folder that it changes, by its own message', async () => {
  const [main, other] = [project('src/a'), project('src/b')];
  // Some builds of git lack `git subtree`, and these commands make the same commits.
  const pull = (...merge) => {
    git(main.cwd, 'fetch', '--no-tags', other.cwd, 'main');
    git(main.cwd, 'merge', '--no-ff', '--allow-unrelated-histories', ...merge, 'FETCH_HEAD');
  };
  pull('--strategy=ours', '--no-commit');
  git(main.cwd, 'read-tree', '--prefix=services/api/', '-u', 'FETCH_HEAD');
  git(main.cwd, 'commit', '-m', 'Add the API');
  git(main.cwd, 'tag', 'v1.1.0');
  other.commit('feat!: theirs', 'src/b');
  pull('-Xsubtree=services/api', '-m', 'feat: x');

  expect(
    await Promise.all([
      main.step('services/api'),
      main.step('src'),
      main.step('src', { 'version-dependencies': 'services/api' }),
    ]),
  ).toMatchObject(['minor', '', 'patch'].map((bump) => ({ bump, warnings: [] })));
});

test('a folder that has moved keeps its unreleased commits, with no warning', async () => {
  const { cwd, commit, step } = project('old/a');
  commit('feat!: a', 'old/a');
  git(cwd, 'mv', 'old', 'new');
  commit('chore: move');
  expect(await step('old, new')).toMatchObject({ bump: 'major', warnings: [] });
});

test('a submodule may be written as a folder', async () => {
  const { cwd, step } = project('a');
  git(cwd, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},libs/sub`);
  git(cwd, 'commit', '-m', 'fix: add it');
  expect(await step('libs/sub/')).toMatchObject({ bump: 'patch', warnings: [] });
});

test('a symbolic link gets a warning, whose remedy works', async () => {
  const { cwd, commit, step } = project('packages/api/a');
  symlinkSync('packages/api', join(cwd, 'api'));
  commit('chore: link');
  commit('feat: a', 'packages/api/a');
  expect(await step('api')).toMatchObject({
    bump: '',
    warnings: [
      expect.stringMatching(/"api" is a symbolic link.* Write the path that it points to/),
    ],
  });
  expect(await step('packages/api')).toMatchObject({ bump: 'minor', warnings: [] });
});

test.concurrent.each(['uploadpackfilter.tree.allow', 'uploadpackfilter.allow'])(
  'a server with %s=false works',
  async (setting) => {
    const { cwd, commit, step } = project('api/a');
    commit('feat: a', 'api/a');
    git(cwd, 'config', setting, 'false');
    expect(await step('api')).toMatchObject({ bump: 'minor', warnings: [] });
    const inputs = { 'version-from': '', 'version-bump': 'patch', tags: '{commit_date}' };
    expect((await step('', inputs)).env.GITHUB_DOCKER_TAGS).toMatch(/^\d{8}$/);
  },
);

describe('a version file from a later commit', () => {
  const file = (version, more = '') => `{"version": "${version}"${more}}`;
  const repository = repositoryWith('a old raised later', 'heads/main=later tags/v1.0.0=a', {
    paths: { a: 'package.json', raised: 'package.json', later: 'package.json' },
    contents: { a: file('1.0.0'), raised: file('1.1.0'), later: file('1.1.0', ', "a": 1') },
  });
  const runAt = (commit, cwd, path = 'package.json') =>
    stepOn(repository, { ...push('main', repository.sha[commit]), cwd }, { 'version-file': path });

  test.concurrent.each([[[]], [['--depth=1']]])(
    'is not released, in a clone with %j',
    async (options) => {
      const cwd = cloneOf(repository, ...options);
      expect(await runAt('old', cwd)).toMatchObject({
        bump: '',
        warnings: [expect.stringContaining('ref: ${{ steps.slug.outputs.source_checkout_ref }}')],
      });
      expect(await runAt('raised', cwd)).toMatchObject({ bump: 'minor', warnings: [] });
    },
  );

  test('nor from a checkout in a folder, and the remedy works', async () => {
    const cwd = cloneOf(repository);
    const path = `${basename(cwd)}/package.json`;
    expect((await runAt('old', dirname(cwd), path)).warnings).toHaveLength(1);
    const { outputs } = await published(push('main', repository.sha.old));
    git(cwd, 'checkout', outputs.source_checkout_ref);
    expect(await runAt('old', cwd)).toMatchObject({ bump: '', warnings: [] });
  });
});
