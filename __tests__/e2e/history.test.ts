// A version for every commit, from real repositories that git's own server sends.
import { read } from '../helpers/docs';
import { pullRequestFrom } from '../helpers/events';
import { git } from '../helpers/git';
import { cloneOf, onServer, repositoryWith, serve } from '../helpers/history';
import { cliJson, NODE, ROOT, runCli, start } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

/** The run's variables, with `SHA` in place of the short id of the commit called `at`. */
async function valuesAt(repository, at, { env = {}, ...given } = {}) {
  const sha = repository.sha[at];
  const run = onServer(await serve(repository), { ...given, env: { GITHUB_SHA: sha, ...env } });
  const result = await published(run);
  expect(run.leftovers()).toEqual([]);
  return {
    ...JSON.parse(JSON.stringify(result.env).replaceAll(sha.slice(0, 7), 'SHA')),
    warnings: result.warnings,
  };
}

const buildAt = async (...args) => (await valuesAt(...args)).GITHUB_BUILD_VERSION;

const TRUNK = repositoryWith(
  'a b c d e f',
  'heads/main=f tags/v1.2.3=b tags/v1=b tags/v2.0.0=f tags/api/v0.9.0=c',
);

test("the guide's example, three commits after v1.2.3", async () => {
  expect(read('docs/versions.md')).toContain(
    "with: { version-from: history, token: '${{ github.token }}' }",
  );
  expect(await valuesAt(TRUNK, 'e')).toMatchObject({
    GITHUB_BUILD_VERSION: '1.2.4-0.3.gSHA',
    GITHUB_CURRENT_VERSION: '1.2.3',
    GITHUB_NEXT_VERSION: '1.2.4',
    warnings: [],
  });
});

const BRANCHES = repositoryWith(
  'a b c d p<a q r<b s',
  'heads/main=d heads/release/1.2=q heads/next=s tags/v1.2.0=a tags/v1.2.1=p tags/v2.0.0=c tags/v3.0.0-rc.2=r',
);
// develop is a, d1, d2 and d3. Its d2 is merged into main, or squashed.
const FLOW = repositoryWith(
  'a d1 d2 d3 m<a,d2',
  'heads/main=m heads/develop=d3 tags/v1.0.0=a tags/v1.1.0=m',
);
const SQUASH = repositoryWith(
  'a d1 d2 d3 m<a',
  'heads/main=m heads/develop=d3 tags/v1.0.0=a tags/v1.1.0=m',
);
const SEVERAL = repositoryWith(
  'a b',
  'heads/main=b tags/v1.9.0=a tags/v1.10.0-rc.1=a tags/v1.10.0=a tags/v1.10=a tags/latest=a',
);
const SHA_256 = repositoryWith('a b', 'heads/main=b tags/v1.0.0=a', { format: 'sha256' });

describe.each([
  ['fetched', () => ({})],
  [
    'from a complete clone, with no token',
    (repository) => ({ cwd: cloneOf(repository), inputs: { token: '' } }),
  ],
])('%s', (_, where) => {
  test.concurrent.each([
    ['a branch at a tagged commit', 'heads/main', 'b', '1.2.4-0.0.gSHA', TRUNK],
    ['a release', 'tags/v1.2.3', 'b', '1.2.3', TRUNK],
    ['a moving v1', 'tags/v1', 'b', '1.2.4-0.0.gSHA', TRUNK],
    ["a component's release", 'tags/api/v0.9.0', 'c', '1.2.4-0.1.gSHA', TRUNK],
    ['main, which sees a patch on a side branch', 'heads/main', 'b', '1.2.2-0.1.gSHA', BRANCHES],
    [
      'a release branch, which does not see v2.0.0',
      'heads/release/1.2',
      'q',
      '1.2.2-0.1.gSHA',
      BRANCHES,
    ],
    [
      "main, which does not see another branch's candidate",
      'heads/main',
      'd',
      '2.0.1-0.1.gSHA',
      BRANCHES,
    ],
    ['a commit after a candidate', 'heads/next', 's', '3.0.0-rc.2.0.1.gSHA', BRANCHES],
    ['develop, after its merge into main', 'heads/develop', 'd3', '1.1.1-0.1.gSHA', FLOW],
    ['develop, at the commit that was merged', 'heads/develop', 'd2', '1.0.1-0.2.gSHA', FLOW],
    ['develop, after a squash', 'heads/develop', 'd3', '1.0.1-0.3.gSHA', SQUASH],
    ['several git tags on one commit', 'heads/main', 'b', '1.10.1-0.1.gSHA', SEVERAL],
    ['SHA-256', 'heads/main', 'b', '1.0.1-0.1.gSHA', SHA_256],
    ['no git tag', 'heads/main', 'b', '0.0.1-0.2.gSHA', repositoryWith('a b', 'heads/main=b')],
  ])('%s: %s at %s is %s', async (_, ref, at, version, repository) => {
    expect(await buildAt(repository, at, { ref: `refs/${ref}`, ...where(repository) })).toBe(
      version,
    );
  });

  test('annotated and nested git tags count, and one of a tree or a file does not', async () => {
    const repository = repositoryWith('a b c', 'heads/main=c');
    const tag = (name, target) => git(repository.folder, 'tag', '-m', name, name, target);
    tag('inner', repository.sha.a);
    tag('v1.1.0', 'inner');
    tag('v8.0.0', `${repository.sha.b}^{tree}`);
    git(repository.folder, 'tag', 'v9.0.0', `${repository.sha.b}:b.txt`);
    expect(await buildAt(repository, 'c', where(repository))).toBe('1.1.1-0.2.gSHA');
    git(repository.folder, 'tag', 'v7.0.0', `${repository.sha.a}^{tree}`);
    expect(await buildAt(repository, 'c', where(repository))).toBe('1.1.1-0.2.gSHA');
  });

  test.each([
    [{ 'source-ref': 'release/1.2' }, 'q', '1.2.2-0.1.gSHA'],
    [{ 'source-ref': 'refs/tags/v1.2.1' }, 'p', '1.2.1'],
    [{ 'source-sha': BRANCHES.sha.b.slice(0, 8) }, 'b', '1.2.2-0.1.gSHA'],
  ])('%j names the commit', async (inputs, at, version) => {
    const run = where(BRANCHES);
    const env = { GITHUB_SHA: BRANCHES.sha.d };
    expect(await buildAt(BRANCHES, at, { ...run, env, inputs: { ...run.inputs, ...inputs } })).toBe(
      version,
    );
  });
});

test.each([
  ["a fork's pull request", 'pull/2/head=x'],
  ['one that has moved on', 'pull/2/head=y'],
  ['one whose branch was replaced', 'pull/2/head=b kept=y'],
])('%s gets the version of its head, and not of its merge', async (_, refs) => {
  const repository = repositoryWith(
    'a b x<a y m<b,x',
    `heads/main=b tags/v1.0.0=a pull/2/merge=m ${refs}`,
  );
  const run = pullRequestFrom('release/9.0');
  Object.assign(run.payload.pull_request.head, {
    sha: repository.sha.x,
    repo: { id: 2, full_name: 'Guest/a' },
  });
  expect(await buildAt(repository, 'x', { ...run, env: { GITHUB_SHA: repository.sha.m } })).toBe(
    '1.0.1-0.1.gSHA',
  );
});

test('a server without filters gives the same', async () => {
  const repository = repositoryWith('a b', 'heads/main=b tags/v1.0.0=a');
  git(repository.folder, 'config', 'uploadpack.allowFilter', 'false');
  expect(await buildAt(repository, 'b')).toBe('1.0.1-0.1.gSHA');
});

test('the placeholders, in each version target', async () => {
  const names = [
    ...['semver', 'pep440', 'deb-version', 'rpm-version', 'docker-tag'].map(
      (target, index) => `V${index} = ${target} {build}`,
    ),
    'N = docker-tag {commits}-{commits:all}-{commit_date}-{commit_date:HHmm}',
    'BUILD_VERSION = dns-label {ref}',
  ].join('\n');
  expect(await valuesAt(TRUNK, 'e', { inputs: { names } })).toMatchObject({
    V0: '1.2.4-0.3.gSHA',
    V1: '1.2.4.dev3+gSHA',
    V2: '1.2.4~~3.gSHA',
    V3: '1.2.4~~3.gSHA',
    V4: '1.2.4-0.3.gSHA',
    N: '3-5-20260109-2330',
    BUILD_VERSION: 'main',
    GITHUB_BUILD_VERSION: '1.2.4-0.3.gSHA',
  });
  expect(
    await valuesAt(BRANCHES, 's', { ref: 'refs/heads/next', inputs: { names } }),
  ).toMatchObject({
    V1: '3.0.0rc3.dev1+gSHA',
    V2: '3.0.0~rc.2.0.1.gSHA',
  });
  expect(await valuesAt(TRUNK, 'b', { ref: 'refs/tags/v1.2.3', inputs: { names } })).toMatchObject({
    V1: '1.2.3',
    N: '0-2-20260106-2330',
  });
});

test('a prerelease with {commits} is no look-alike of a release', async () => {
  const inputs = { tags: '{release}\n{next}-0.{ref}.{commits}\n{build}-{ref}' };
  expect((await valuesAt(TRUNK, 'e', { inputs })).GITHUB_DOCKER_TAGS).toBe(
    '1.2.4-0.main.3\n1.2.4-0.3.gSHA-main',
  );
});

test('version-bump: commits reads only the messages since the release', async () => {
  const messages = {
    a: 'feat!: old',
    b: 'fix: ::error::x',
    c: 'feat(ui): --upload-pack=x',
    d: 'fix: y\n\nBREAKING CHANGE: z',
  };
  const repository = repositoryWith('a b c d', 'heads/main=d tags/v1.2.3=a', { messages });
  const nextAt = async (at) =>
    (await valuesAt(repository, at, { inputs: { 'version-bump': 'commits' } })).GITHUB_NEXT_VERSION;
  expect(await Promise.all(['a', 'b', 'c', 'd'].map(nextAt))).toEqual([
    '1.2.4',
    '1.2.4',
    '1.3.0',
    '2.0.0',
  ]);
});

test('ignore-tags applies, and 0.0.0 says why no git tag counts', async () => {
  const { GITHUB_CURRENT_VERSION, warnings } = await valuesAt(TRUNK, 'e', {
    inputs: { 'ignore-tags': 'v1.2.*' },
  });
  expect(GITHUB_CURRENT_VERSION).toBe('0.0.0');
  expect(warnings).toEqual([
    expect.stringContaining('"v1.2.3" is in ignore-tags and "v2.0.0" was made from a later commit'),
  ]);
});

test('a deletion and a release ask the server nothing', async () => {
  const server = await serve(TRUNK);
  const names = 'A = docker-tag {commit_date} optional\nB = docker-tag x if=on:main';
  const payload = { ref: 'v1.2.3', ref_type: 'tag' };
  const { env } = await published(
    onServer(server, { event: 'delete', payload, inputs: { names } }),
  );
  expect(env).toMatchObject({
    GITHUB_BUILD_VERSION: '',
    GITHUB_CURRENT_VERSION: '',
    GITHUB_NEXT_VERSION: '',
    A: '',
    B: '',
  });
  await published(onServer(server, { ref: 'refs/tags/v1.2.3' }));
  await published(
    onServer(server, { inputs: { 'version-from': '', tags: 'x if=tag if=on:main' } }),
  );
  expect(server.requests).toEqual([]);
});

describe('without version-from', () => {
  const repository = repositoryWith(
    'a b x<a',
    'heads/main=b heads/try/x=x tags/v1.0.0=a tags/v1.1.0=b tags/v9.0.0=x',
  );

  test.each([
    ['v1.1.0', 'b', 'main latest any'],
    ['v1.0.0', 'a', 'main any try'],
    ['v9.0.0', 'x', 'any try'],
  ])('if=on: gives the git tag %s the image tags %s', async (tag, at, expected) => {
    const tags =
      'main if=tag if=on:main\nlatest if=on:main if=highest\nany if=on:**\ntry if=on:try/*';
    const values = await valuesAt(repository, at, {
      ref: `refs/tags/${tag}`,
      inputs: { 'version-from': '', tags },
    });
    expect([values.GITHUB_DOCKER_TAGS.replaceAll('\n', ' '), values.warnings]).toEqual([
      expected,
      [],
    ]);
  });

  test.each([
    ['fetched', repository, {}],
    ['of a branch', repository, { inputs: { 'source-ref': 'try/x' }, date: '2026-01-07' }],
    ['of SHA-256', SHA_256, {}],
    [
      'in a shallow clone',
      repository,
      { cwd: cloneOf(repository, '--depth=1'), inputs: { token: '' } },
    ],
  ])('{commit_date} %s', async (_, from, { inputs = {}, date = '2026-01-06', ...run }) => {
    const names = 'DAY = docker-tag {commit_date:YYYY-MM-DD}';
    expect(
      (await valuesAt(from, 'b', { ...run, inputs: { 'version-from': '', names, ...inputs } })).DAY,
    ).toBe(date);
  });

  test.each([
    [{ names: 'A = semver {build}' }, '{build} needs the git history. Set version-from to history'],
    [{ tags: '{commits}' }, '{commits} needs the git history'],
    [{ tags: 'a if=on' }, 'as in on:main'],
    [{ 'version-bump': 'commits', 'version-file': 'a' }, '"commits" needs the git history'],
    [{ 'version-bump': 'minor' }, 'there is no version to raise'],
  ])('%j is an error', async (inputs, message) =>
    expect(await refusal({ inputs })).toContain(message),
  );
});

describe('the command line', () => {
  const flags = ['--version-from', 'history'];

  test('reads its checkout, with a commit that is not pushed yet', async () => {
    const cwd = cloneOf(BRANCHES);
    git(cwd, 'commit', '--allow-empty', '-m', 'new');
    const values = await cliJson([...flags, '--tag', 'x if=on:main'], { cwd });
    expect(values).toMatchObject({
      GITHUB_BUILD_VERSION: `2.0.1-0.2.g${values.GITHUB_SHA.slice(0, 7)}`,
      GITHUB_DOCKER_TAGS: 'x',
    });
  });

  test.each([
    [['--depth=1', '--no-single-branch'], 'is shallow'],
    [['--single-branch'], 'does not have all branches'],
    [['--no-tags'], 'does not fetch git tags'],
  ])('refuses a clone with %j, and its remedy works', async (options, cause) => {
    const cwd = cloneOf(BRANCHES, ...options);
    git(cwd, 'remote', 'set-url', 'origin', `file://${BRANCHES.folder}`);
    const { stderr } = await runCli(flags, { cwd });
    expect(stderr).toContain(`the checkout ${cause}. Run git`);
    await start('sh', ['-c', /Run (.*)\.$/m.exec(stderr)[1].replace(' and ', ' && ')], { cwd });
    expect((await cliJson(flags, { cwd })).GITHUB_CURRENT_VERSION).toBe('2.0.0');
  });

  test('--explain says why no higher git tag counts', async () => {
    const cwd = cloneOf(BRANCHES, '--branch=release/1.2');
    expect((await runCli([...flags, '--explain', 'current_version'], { cwd })).stdout).toContain(
      `{current} is 1.2.1, from the git tag "v1.2.1". {commits} is 1.
  "v3.0.0-rc.2" is a prerelease that this commit does not have.
  "v2.0.0" is above the versions that this maintenance branch is for.`,
    );
  });

  test('asks for the default branch only where the answer depends on it', async () => {
    const cwd = cloneOf(BRANCHES);
    git(cwd, 'remote', 'set-head', 'origin', '--delete');
    expect((await cliJson(flags, { cwd })).GITHUB_CURRENT_VERSION).toBe('2.0.0');
    git(cwd, 'checkout', '-b', 'fix', 'origin/release/1.2');
    expect((await runCli(flags, { cwd })).stderr).toContain('--default-branch');
    expect(
      (await cliJson([...flags, '--default-branch=main'], { cwd })).GITHUB_CURRENT_VERSION,
    ).toBe('1.2.1');
  });
});

test('the library takes the history, and throws without it', async () => {
  const commits = [
    { sha: 'a'.repeat(40), parents: [] },
    { sha: 'b'.repeat(40), parents: ['a'.repeat(40)] },
  ];
  const run = { ref: 'main', sha: commits[1].sha, inputs: { 'version-from': 'history' } };
  const call = (history) =>
    start(NODE, [
      '--print',
      `require(${JSON.stringify(ROOT)}).nameFor('semver {build} optional', ${JSON.stringify({ ...run, history })})`,
    ]);
  expect((await call({ commits, tags: { 'v1.0.0': commits[0].sha } })).stdout).toBe(
    '1.0.1-0.1.gbbbbbbb\n',
  );
  expect((await call(undefined)).stderr).toContain(
    'version-from: it needs the git history. Set run.history.',
  );
  expect((await call({ commits: [commits[1]] })).stderr).toContain('the history lacks the commit');
});
