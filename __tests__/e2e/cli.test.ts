import { version } from '../../package.json';
import { example, pullRequestRun, SHA } from '../helpers/events';
import { git, newRepository } from '../helpers/git';
import { cliJson, newFile, newFolder, runCli } from '../helpers/process';
import { published, readKeyValues, runnerEnv } from '../helpers/runner';

describe('in a checkout', () => {
  test('prints a table for a push of the current branch', async () => {
    const { cwd, sha } = newRepository();
    git(cwd, 'checkout', '-b', 'feat/New_Thing');
    git(cwd, 'tag', 'feat/New_Thing');
    const { code, stdout, stderr } = await runCli([], { cwd, env: { GITHUB_REF: 'refs/heads/x' } });
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^GITHUB_REF_SLUG_URL +feat-new-thing$/m);
    expect(stdout).toMatch(/^GITHUB_EVENT_REF +refs\/heads\/feat\/New_Thing$/m);
    expect(stdout).toMatch(new RegExp(`^GITHUB_SHA_SHORT +${sha.slice(0, 7)}$`, 'm'));
    expect(stdout).toMatch(/^GITHUB_REPOSITORY$/m);
  });

  test('takes the highest release at a detached HEAD, or no ref', async () => {
    const { cwd, sha } = newRepository();
    git(cwd, 'checkout', '--detach');
    const bare = { GITHUB_REF: '', formatted_name: sha.slice(0, 8) };
    const { stdout, stderr } = await runCli(['--format=json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject(bare);
    expect(stderr).toMatch(/^slug-action: warning: .* Give --ref\.\n$/);

    for (const name of ['v1.9.0', 'v1.10.0-rc.1', 'zzz']) git(cwd, 'tag', name);
    git(cwd, 'tag', '-a', '-m', 'annotated', 'v1.10.0');
    const tagged = { GITHUB_REF: 'refs/tags/v1.10.0', tag_version: '1.10.0', GITHUB_SHA: sha };
    expect(await cliJson([], { cwd })).toMatchObject(tagged);
  });

  test("knows the default branch from origin's HEAD", async () => {
    const cwd = newFolder();
    git(cwd, 'clone', newRepository().cwd, '.');
    expect((await cliJson([], { cwd })).GITHUB_SOURCE_IS_DEFAULT).toBe('true');
    expect((await cliJson(['--ref', 'dev'], { cwd })).GITHUB_SOURCE_IS_DEFAULT).toBe('false');
  });

  test('takes the default branch from --default-branch', async () => {
    const args = ['--ref', 'Trunk', '--default-branch', 'trunk', 'source_dns_label'];
    expect((await runCli(args, newRepository())).stdout).toBe('trunk-9b3c9294\n');
  });

  test("gives git's reason for another user's checkout", async () => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
    const place = { cwd: newRepository().cwd, env };
    const reason = expect.stringMatching(/^slug-action: .*dubious ownership.*safe\.directory.*\n$/);
    expect(await runCli([], place)).toEqual({ code: 1, stdout: '', stderr: reason });
    expect(await runCli(['--ref=a', 'ref_name'], place)).toEqual({
      code: 0,
      stdout: 'a\n',
      stderr: reason,
    });
  });

  test('works before the first commit', async () => {
    const cwd = newFolder();
    git(cwd, 'init', '--initial-branch=trunk');
    const expected = { GITHUB_REF_NAME: 'trunk', GITHUB_SHA: '', formatted_name: 'trunk' };
    expect(await cliJson(['--append-sha'], { cwd })).toMatchObject(expected);
  });

  test.each([
    ['https://example.com/Acme/App.git', 'Acme/App'],
    ['https://user:secret@example.com/Acme/App.js/', 'Acme/App.js'],
    ['https://user:secret@example.com/App.git', ''],
    ['git@example.com:Acme/App.git', 'Acme/App'],
    ['ssh://git@example.com:2222/Acme/App', 'Acme/App'],
    ['/srv/git/app.git', ''],
    ['file:///srv/git/app.git', ''],
    ['C:/git/app', ''],
  ])('reads the origin %s', async (url, repository) => {
    const { cwd } = newRepository();
    git(cwd, 'remote', 'add', 'origin', url);
    expect((await cliJson([], { cwd })).GITHUB_REPOSITORY).toBe(repository);
  });
});

test('in a runner it gives what the action publishes', async () => {
  const { env, outputs } = await published(pullRequestRun());
  const { formatted_name, artifact_name, tag_version, pr_number } = outputs;
  expect(await cliJson([], { env: runnerEnv(pullRequestRun()) })).toEqual({
    ...env,
    ...{ formatted_name, artifact_name, tag_version, pr_number },
  });
});

describe("in a runner's job", () => {
  const repository = { default_branch: 'main' };
  const deleting = { event: 'delete', payload: { ref: 'gone', ref_type: 'branch', repository } };
  const others = ['release', 'workflow_run'].map((event) => ({ event, payload: example(event) }));

  test.each([deleting, pullRequestRun(), ...others])('--ref is a push, on $event', async (run) => {
    expect(await cliJson(['--ref', 'live'], { env: runnerEnv(run) })).toMatchObject({
      GITHUB_SOURCE_REF: 'live',
      GITHUB_REF_POINT: 'live',
      GITHUB_SOURCE_SHA: SHA,
      GITHUB_SOURCE_PR_NUMBER: '',
    });
  });

  test('with an --event-… flag, --ref sets GITHUB_REF alone', async () => {
    const values = await cliJson(['--ref=live', '--event-name=delete'], {
      env: runnerEnv(deleting),
    });
    expect(values).toMatchObject({ GITHUB_REF: 'refs/heads/live', GITHUB_SOURCE_REF: 'gone' });
  });

  test("--sha is the source's commit", async () => {
    const values = await cliJson(['--sha=abcd'], { env: runnerEnv(pullRequestRun()) });
    expect(values).toMatchObject({ GITHUB_SOURCE_SHA: 'abcd', GITHUB_SOURCE_REF: 'changes' });
  });

  test('the default branch stays known', async () => {
    const args = ['--ref=main', '--event-name=push'];
    expect((await cliJson(args, { env: runnerEnv(deleting) })).GITHUB_SOURCE_IS_DEFAULT).toBe(
      'true',
    );
  });
});

test.each([
  ['delete', 'Delete', 'simple-tag'],
  ['pull_request', 'pull-request', 'changes'],
])('a %s payload needs --event-name, which may be %s', async (event, typed, ref) => {
  const args = ['--event-path', newFile(JSON.stringify(example(event)))];
  const { code, stderr } = await runCli(args, newRepository());
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining(`Give --event-name too, such as ${event}.`),
  ]);
  expect(await cliJson([...args, '--event-name', typed], newRepository())).toMatchObject({
    GITHUB_SOURCE_REF: ref,
    GITHUB_REPOSITORY: 'Codertocat/Hello-World',
  });
});

describe.each([
  ['a checkout', () => ({ cwd: newRepository().cwd })],
  ['a runner', () => ({ env: runnerEnv(pullRequestRun()) })],
  ['an empty folder', () => ({})],
])('flags override %s', (_, place) => {
  test('--ref, --sha, --repository and --event-name', async () => {
    const args = ['--ref=a/B', '--sha', 'f'.repeat(40), '--repository=o/r', '--event-name=push'];
    expect(await cliJson(args, place())).toMatchObject({
      GITHUB_REF: 'refs/heads/a/B',
      GITHUB_REF_POINT: 'a/B',
      GITHUB_SHA_SHORT: 'fffffff',
      GITHUB_REPOSITORY_NAME_PART: 'r',
    });
  });

  test('--event-path', async () => {
    const payload = example('pull_request', 'opened');
    payload.pull_request.head.ref = 'other';
    const args = ['--event-name', 'pull_request', '--event-path', newFile(JSON.stringify(payload))];
    expect(await cliJson(args, place())).toMatchObject({
      GITHUB_HEAD_REF: 'other',
      GITHUB_BASE_REF: 'master',
      GITHUB_EVENT_PULL_REQUEST_HEAD_SHA_SHORT: 'ec26c3e',
    });
  });
});

test('each input that shapes values is a flag', async () => {
  const args = `--ref refs/tags/v1.2.3 --sha ${SHA} --prefix ci_ --slug-maxlength 4 --short-length 5
    --artifact-prefix app --artifact-extension zip --append-sha --variables A --variables B`;
  expect(await cliJson(args.split(/\s+/), { env: { A: 'X Y', B: 'Z' } })).toMatchObject({
    CI_GITHUB_REF_SLUG: 'v1.2',
    CI_GITHUB_SHA_SHORT: 'ab1cd',
    artifact_name: 'app-1.2.3-ab1cd3ef.zip',
    CI_A_SLUG: 'x-y',
    CI_B_SLUG: 'z',
  });
});

test.each([
  ['GITHUB_REF_SLUG', 'a-b\n'],
  ['ref_slug_cs', 'a-B\n'],
  ['GITHUB_HEAD_REF', '\n'],
  ['--prefix ci_ CI_GITHUB_REF_SLUG', 'a-b\n'],
  ['--prefix ci_ GITHUB_REF_SLUG', 'a-b\n'],
  ['--append-sha formatted_name', 'a-B-ab1cd3ef\n'],
  ['--append-sha yes formatted_name', 'a-B-ab1cd3ef\n'],
  ['--append-sha false formatted_name', 'a-B\n'],
  ['--append-sha=off formatted_name', 'a-B\n'],
  ['--format env GITHUB_REF_SLUG', 'GITHUB_REF_SLUG=a-b\n'],
  ['--format shell GITHUB_REF_SLUG', "export GITHUB_REF_SLUG='a-b'\n"],
  ['--source-ref refs/tags/api/v1.2 source_release', '1.2\n'],
  ['--source-pr #7 --source-sha abcdef01 source_sha_short', 'abcdef0\n'],
  ['--version', `${version}\n`],
])('%s prints %j', async (args, stdout) => {
  const result = await runCli(['--ref', 'a/B', '--sha', SHA, ...args.split(' ')]);
  expect(result).toEqual({ code: 0, stdout, stderr: '' });
});

test('--format env is in the syntax of the GITHUB_ENV file', async () => {
  const [args, env] = [['--ref', 'main', '--variables', 'A'], { A: 'one\nEVIL=two\nEOF' }];
  const { stdout } = await runCli([...args, '--format', 'env'], { env });
  expect(readKeyValues(stdout)).toEqual(await cliJson(args, { env }));
});

test('--help lists the flags', async () => {
  const { code, stdout } = await runCli(['--help']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Usage: slug-action[^]*--event-path FILE[^]*--slug-maxlength N/);
});

test.each([
  ['--format table', 'git finds no checkout here'],
  ['--ref', '--ref needs a value'],
  ['--ref --sha abcd', '--ref needs a value'],
  ['--ref x --slug-maxlenght 5', 'Did you mean "--slug-maxlength"?'],
  ['--ref x --token=secret', 'Unknown option "--token".'],
  ['--ref x --slug-maxlength 1e2', '--slug-maxlength: "1e2" is not valid'],
  ['--ref x --append-sha=maybe', '--append-sha: "maybe" is not valid'],
  [
    '--ref x --name A=dns-label\t{pr}',
    `--name 1: {pr} is empty on this "push" event, and without it the name could belong to something else. To go on, use {id}, which is the branch outside a pull request, or pass --source-pr find.`,
  ],
  ['--ref x --tag a\tif=${{\tinputs.deploy\t}}', 'Only GitHub evaluates ${{ }}.'],
  ['--ref x --source-pr find', '--source-pr: "find" asks GitHub. To let it, set GITHUB_TOKEN'],
  ['--ref x --event-name pull_requests', 'Did you mean "pull_request"?'],
  ['--ref x --default-branch a..b', '--default-branch: "a..b" is not valid'],
  ['--ref x --sha HEAD', '--sha: "HEAD" is not a commit id'],
  ['--ref x --repository app', 'Write OWNER/NAME'],
  ['--ref x --format xml', 'Write one of table, json, env, shell'],
  ['--ref x --format shell --prefix a.', 'a shell cannot set A.GITHUB_REPOSITORY'],
  ['--ref x next_version', '"next_version" is set only with --version-from history.'],
  ['--ref x GITHUB_REF_SULG', 'Did you mean "GITHUB_REF_SLUG"?'],
  ['--ref x GITHUB_REF GITHUB_SHA', 'Unexpected argument "GITHUB_SHA"'],
])('%s is one error on standard error', async (args, message) => {
  const { code, stdout, stderr } = await runCli(args.split(' '));
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^slug-action: .*\n$/);
  expect(stderr).toContain(message);
});
