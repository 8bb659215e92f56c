// With a token, the server's branches and git tags decide, whatever is in the workspace.
import fc from 'fast-check';
import { chownSync } from 'node:fs';
import { join } from 'node:path';
import { checkOut, fetchFrom } from '../helpers/checkout';
import { pullRequestFrom } from '../helpers/events';
import { git } from '../helpers/git';
import { cloneOf, onServer, repositoryWith, serve } from '../helpers/history';
import { runCli } from '../helpers/process';
import { check } from '../helpers/property';
import { published, refusal } from '../helpers/runner';

// The run is about e. Since then, main has moved on to f, and that has become v1.3.0.
const COMMITS = 'a b c d e f x<e m<f,x side<b';
const SERVER = repositoryWith(
  COMMITS,
  'heads/main=f heads/side=side pull/2/head=x pull/2/merge=m tags/v1.2.2=a tags/v1.2.3=b tags/v1.3.0=f tags/deployed=e',
);
// The server as an earlier job saw it: without v1.2.3, and with a git tag that was deleted.
const EARLIER = repositoryWith(COMMITS, 'heads/main=d tags/v1.2.2=a tags/v1.2.9=c');
const { sha } = SERVER;
const MAIN = { ref: 'refs/heads/main', sha: sha.e };

const reusedFolder = () => checkOut(EARLIER, { ref: 'refs/heads/main', sha: sha.d, depth: 0 });

async function stepIn(cwd, { env = {}, ...run } = {}, repository = SERVER) {
  const server = await serve(repository);
  const given = onServer(server, { cwd, ...run, env: { GITHUB_SHA: sha.e, ...env } });
  const result = await published(given);
  expect(given.leftovers()).toEqual([]);
  const build = result.env.GITHUB_BUILD_VERSION?.replace(/\.g\w+$/, '');
  return { ...result, build, requests: server.requests };
}

function pullRequest() {
  const run = pullRequestFrom('fix');
  run.payload.pull_request.head.sha = sha.x;
  return { ...run, env: { GITHUB_SHA: sha.m } };
}

describe.each([
  ['a push', MAIN, () => ({}), '1.2.4-0.3'],
  [
    'a git tag',
    { ref: 'refs/tags/deployed', sha: sha.e },
    () => ({ ref: 'refs/tags/deployed' }),
    '1.2.4-0.3',
  ],
  ['a pull request', { ref: 'refs/pull/2/merge', sha: sha.m }, pullRequest, '1.2.4-0.4'],
])('%s', (_, commit, runOf, build) => {
  test.concurrent.each(
    [[0], [1], [1, true], [50], [50, true]].flatMap(([depth, fetchTags = false]) =>
      ['fresh', 'reused'].map((folder) => [depth, fetchTags, folder]),
    ),
  )('fetch-depth: %i, fetch-tags: %s, in a %s folder', async (depth, fetchTags, folder) => {
    const old = folder === 'reused' ? reusedFolder() : undefined;
    const cwd = checkOut(SERVER, { ...commit, depth, fetchTags, cwd: old });
    expect((await stepIn(cwd, runOf())).build).toBe(build);
  });
});

test('a default checkout, and then git fetch --unshallow origin main', async () => {
  const cwd = checkOut(SERVER, MAIN);
  fetchFrom(SERVER, cwd, '--unshallow', 'origin', 'main');
  expect(await stepIn(cwd)).toMatchObject({ build: '1.2.4-0.3', warnings: [] });
});

test('fetch-depth: 0 sets origin/main back, and if=on: still sees where it is', async () => {
  const cwd = checkOut(SERVER, { ...MAIN, depth: 0 });
  const inputs = { 'version-from': '', 'source-sha': sha.f, tags: 'yes if=on:main' };
  expect((await stepIn(cwd, { inputs })).env.GITHUB_DOCKER_TAGS).toBe('yes');
});

test('whatever state the workspace is in, the values are those with no workspace', async () => {
  const inputs = {
    'version-bump': 'commits',
    names:
      'A = filename {commits:all}-{commit_date}\nB = filename x if=on:side\nC = filename x if=on:main',
    'short-length': '7',
  };
  const runs = [{}, { 'source-ref': 'side' }].map((more) => ({ inputs: { ...inputs, ...more } }));
  const expected = await Promise.all(runs.map((run) => stepIn(undefined, run)));
  const at = fc.constantFrom(sha.a, sha.b);
  const name = fc.constantFrom(
    'tags/v1.2.3',
    'tags/v7.0.0',
    'remotes/origin/main',
    'remotes/origin/side',
  );
  const change = fc.oneof(
    fc.tuple(name, at).map(([ref, id]) => ['update-ref', `refs/${ref}`, id]),
    name.map((ref) => ['update-ref', '-d', `refs/${ref}`]),
    fc.constant(['replace', '--force', '--graft', sha.d]),
    fc.constant(['commit', '--allow-empty', '-m', 'feat!: local']),
  );
  const start = fc.constantFrom(
    () => cloneOf(SERVER),
    () => cloneOf(SERVER, '--filter=tree:0', '--sparse'),
    () => checkOut(SERVER, { ...MAIN, depth: 50 }),
    () => checkOut(SERVER, { ...MAIN, depth: 4, cwd: reusedFolder() }),
    reusedFolder,
  );
  await check(
    fc.asyncProperty(
      start,
      fc.array(change, { maxLength: 4 }),
      fc.nat(1),
      async (make, changes, which) => {
        const cwd = make();
        changes.forEach((args) => git(cwd, ...args));
        expect((await stepIn(cwd, runs[which])).env).toEqual(expected[which].env);
      },
    ),
    16,
  );
});

test('a complete clone saves the download', async () => {
  const [saved, fetched] = [await stepIn(cloneOf(SERVER)), await stepIn(undefined)];
  expect(saved).toMatchObject({ build: '1.2.4-0.3', warnings: [] });
  expect([saved.requests.length, fetched.requests.length]).toEqual([2, 4]);
});

describe('a git tag that is only in the workspace', () => {
  test('gets a warning if it would change the version, and counts once it is pushed', async () => {
    const repository = repositoryWith(COMMITS, 'heads/main=e tags/v1.2.3=b');
    const cwd = cloneOf(repository);
    git(cwd, 'tag', '-m', 'old', 'v1.0.0', sha.a);
    expect((await stepIn(cwd, {}, repository)).warnings).toEqual([]);
    git(cwd, 'tag', '-m', 'new', 'v1.4.0', sha.d);
    expect(await stepIn(cwd, {}, repository)).toMatchObject({
      build: '1.2.4-0.3',
      warnings: [
        expect.stringMatching(/^Input version-from: the git tag "v1.4.0" is in the checkout/),
      ],
    });
    git(cwd, 'push', repository.folder, 'v1.4.0');
    expect(await stepIn(cwd, {}, repository)).toMatchObject({ build: '1.4.1-0.1', warnings: [] });
  });

  test('gets none once it is deleted there too', async () => {
    const cwd = checkOut(SERVER, { ...MAIN, depth: 50, cwd: reusedFolder() });
    expect((await stepIn(cwd)).warnings).toEqual([expect.stringContaining('git tag --delete')]);
    git(cwd, 'tag', '--delete', 'v1.2.9');
    expect((await stepIn(cwd)).warnings).toEqual([]);
  });
});

test.each([
  ['answers', undefined],
  ["refuses git's requests", (_, response) => response.writeHead(403).end()],
])("the workspace's git tags never move latest, if the server %s", async (_, answer) => {
  const cwd = cloneOf(SERVER);
  git(cwd, 'tag', '--delete', 'v1.3.0');
  const run = onServer(await serve(SERVER, answer), {
    cwd,
    ref: 'refs/tags/v1.2.3',
    env: { GITHUB_SHA: sha.b },
    inputs: { tags: '{release} if=on:main\nlatest if=highest' },
  });
  expect((await published(run)).env.GITHUB_DOCKER_TAGS).toBe('1.2.3');
});

test("a branch is the server's, and never that of another repository or of an old clone", async () => {
  const inputs = { 'version-from': '', 'source-ref': 'main', tags: '{commit_date}' };
  const run = { cwd: cloneOf(EARLIER), ref: 'refs/heads/side' };
  const { cwd } = run;
  expect((await stepIn(cwd, { ...run, inputs })).env.GITHUB_DOCKER_TAGS).toBe('20260110');
  expect(
    (await stepIn(cwd, { ...run, inputs: { ...inputs, token: '' } })).env.GITHUB_DOCKER_TAGS,
  ).toBe('20260108');
  git(cwd, 'remote', 'set-url', 'origin', 'http://127.0.0.1:1/Guest/Hello-World');
  expect(await refusal({ ...run, inputs })).toContain('is a clone of another repository');
});

test('a branch that the server has deleted is an error', async () => {
  const run = { cwd: cloneOf(SERVER), inputs: { 'source-ref': 'side' } };
  expect(await refusal(onServer(await serve(EARLIER), run))).toContain('has no commit at');
});

test('a commit that this job made has a version', async () => {
  const cwd = cloneOf(SERVER);
  git(cwd, 'commit', '--allow-empty', '-m', 'local');
  const inputs = { 'source-sha': git(cwd, 'rev-parse', 'HEAD') };
  expect(await stepIn(cwd, { inputs })).toMatchObject({ build: '1.3.1-0.1', warnings: [] });
});

test('without a token, a clone with no git tag gets a warning, and both its remedies work', async () => {
  const [cwd, inputs] = [checkOut(SERVER, { ...MAIN, depth: 50 }), { token: '' }];
  expect(await stepIn(cwd, { inputs })).toMatchObject({
    build: '0.0.1-0.5',
    warnings: [expect.stringMatching(/no git tags.* add token: .* fetch-depth: 0\.$/)],
    requests: [],
  });
  const onlyOn = { ...inputs, 'version-from': '', tags: 'a if=on:main' };
  expect((await stepIn(cwd, { inputs: onlyOn })).warnings).toEqual([]);
  expect(await stepIn(cwd)).toMatchObject({ build: '1.2.4-0.3', warnings: [] });
  checkOut(SERVER, { ...MAIN, depth: 0, cwd });
  expect(await stepIn(cwd, { inputs })).toMatchObject({ build: '1.2.4-0.3', warnings: [] });
});

test("the action reads another user's workspace, and the command line leaves that to git", async () => {
  const cwd = cloneOf(SERVER);
  const isRoot = process.getuid?.() === 0;
  if (isRoot) [cwd, join(cwd, '.git')].forEach((path) => chownSync(path, 1001, 1001));
  const env = isRoot ? {} : { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  expect((await stepIn(cwd, { env, inputs: { token: '' } })).build).toBe('1.2.4-0.3');
  const { code, stderr } = await runCli(['--version-from=history', '--ref=main'], { cwd, env });
  expect([code, stderr]).toEqual([1, expect.stringContaining('dubious ownership')]);
});
