// The log, the summary and `--explain` say why a value is empty. What scripts read does not.
import { reply, startApi, withToken } from '../helpers/api';
import { example, pushOf } from '../helpers/events';
import { onServer, push, repositoryWith, serve } from '../helpers/history';
import { runCli } from '../helpers/process';
import { published } from '../helpers/runner';

const NO_PULL_REQUEST =
  'is empty: a push has no pull request. To look one up, set source-pr: find.';
const FLAGS = ['--ref', 'a', '--sha', 'ab1cd3e', '--repository', 'acme/web'];

test('the folded list and the summary have one row for a variable and its variants', async () => {
  const { stdout, summary, commands } = await published({ inputs: { summary: 'true' } });
  expect(stdout).toMatch(/^::group::[^]*\n::endgroup::\n$/);
  expect(stdout).toContain(`\nGITHUB_SOURCE_PR_NUMBER ${NO_PULL_REQUEST}`);
  expect(summary).toContain(`<code>GITHUB_SOURCE_PR_NUMBER</code></td><td>${NO_PULL_REQUEST}`);
  expect([
    stdout.match(/GITHUB_HEAD_REF\w* is/g),
    summary.match(/<code>GITHUB_HEAD_REF\w*/g).length,
  ]).toEqual([['GITHUB_HEAD_REF is'], 1]);
  expect(commands).toEqual(['group', 'endgroup']);
});

test('the remedies that need a token work', async () => {
  const { pull_request: pull, repository } = example('pull_request', 'opened');
  const ofPush = pushOf(`refs/heads/${pull.head.ref}`);
  const found = withToken(await startApi(reply(200, [pull])), {
    ...ofPush,
    inputs: { 'source-pr': 'find' },
  });
  expect((await published(found)).env).toMatchObject({
    GITHUB_SOURCE_PR_NUMBER: '2',
    GITHUB_SOURCE_BASE_REF: 'master',
  });

  const comment = {
    event: 'issue_comment',
    payload: { repository, issue: { number: 2, pull_request: {} } },
  };
  const rows = (await published(comment)).stdout.matchAll(
    /^(\w+) is empty: .* pass the token input, with/gm,
  );
  const names = [...rows].map(([, name]) => name);
  const { env } = await published(withToken(await startApi(reply(200, pull)), comment));
  expect([names.length, names.filter((name) => !env[name])]).toEqual([9, []]);
});

test.each([
  [
    {},
    'feat',
    /^A minor release is due, 1\.3\.0, because the commit \w{7}, "feat: a", triggers a minor release\.$/,
  ],
  [
    {},
    'docs',
    /^There is nothing to release, because no commit since "v1\.2\.3" triggers a release\.$/,
  ],
  [
    { 'release-tag': 'v{next}' },
    'feat',
    /^This run releases "v1\.3\.0", because the commit \w{7}, "feat: a", triggers/,
  ],
  [
    { 'release-tag': 'v{next}' },
    'a',
    /^This run has the release "v1\.2\.3", which is not new, because that git tag is at/,
  ],
  [{ 'release-tag': 'v{next}' }, 'docs', /^There is nothing to release, because no commit since/],
])('with %j at %s, the log ends with one line about the decision', async (more, commit, line) => {
  const project = repositoryWith('a docs feat', 'heads/main=feat tags/v1.2.3=a', {
    messages: { feat: 'feat: a' },
  });
  const inputs = { 'version-bump': 'commits', ...more };
  const { stdout } = await published(
    onServer(await serve(project), { ...push('main', project.sha[commit]), inputs }),
  );
  const [before, after] = stdout.split(/::group::[^]*::endgroup::\n/);
  expect([before.includes('is empty'), after.trimEnd()]).toEqual([
    false,
    expect.stringMatching(line),
  ]);
});

test('--explain has the reason, and the formats for scripts do not', async () => {
  const printed = async (...args) => (await runCli([...FLAGS, ...args])).stdout;
  const reason =
    'GITHUB_SOURCE_PR_NUMBER is empty: a push has no pull request. To look one up, pass --source-pr find.';
  expect([await printed('--explain'), await printed('--explain', 'source_pr_number')]).toEqual([
    expect.stringContaining(reason),
    expect.stringContaining(reason),
  ]);
  expect(await printed('source_pr_number')).toBe('\n');
  for (const format of ['table', 'env', 'json', 'shell']) {
    expect(await printed('--format', format)).not.toContain('empty');
  }
});

test('asking for a variable that the flags do not set names what sets it', async () => {
  const flags = [...FLAGS, '--ref', 'refs/tags/v1.2.3'];
  const { stderr } = await runCli([...flags, 'GITHUB_RELEASE_TAG']);
  expect(stderr).toBe(
    'slug-action: "GITHUB_RELEASE_TAG" is set only with --release-tag. Add that flag.\n',
  );
  const next = await runCli([...flags, 'GITHUB_NEXT_VERSION']);
  expect(next.stderr).toContain('is set only with --version-from history.');
});
