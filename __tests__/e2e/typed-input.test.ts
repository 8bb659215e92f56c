// Flags and inputs as a new user would type them.
import { git, newRepository } from '../helpers/git';
import { cliJson, runCli } from '../helpers/process';
import { published } from '../helpers/runner';

test.each([
  ['only a tag', [], 'tag'],
  ['also a branch', ['refs/heads/v1.2.3'], 'branch'],
  ["also a remote's branch", ['refs/remotes/origin/v1.2.3'], 'branch'],
  ['also the start of a branch', ['refs/heads/v1.2.3/fix'], 'tag'],
])('--ref v1.2.3, where that is %s', async (_, refs, type) => {
  const { cwd, sha } = newRepository();
  for (const ref of ['refs/tags/v1.2.3', ...refs]) git(cwd, 'update-ref', ref, sha);
  expect(await cliJson(['--ref', 'v1.2.3'], { cwd })).toMatchObject({
    GITHUB_SOURCE_REF_TYPE: type,
    GITHUB_SOURCE_RELEASE: type === 'tag' ? '1.2.3' : '',
  });
});

test('--default-branch origin/main protects main', async () => {
  const values = await cliJson(['--ref', 'Main', '--default-branch', 'origin/main']);
  expect(values.GITHUB_SOURCE_DNS_LABEL).toBe('main-c7668f21');
});

test('--ref with a no-break space is another branch, and says so', async () => {
  const args = ['--ref', 'main\u00a0', '--default-branch', 'main', 'source_is_default'];
  const stderr = expect.stringMatching(/^slug-action: warning: --ref: .*U\+00A0/);
  expect(await runCli(args)).toEqual({ code: 0, stdout: 'false\n', stderr });
});

test('source-ref: v1.2.3 stays a branch, with a warning', async () => {
  const { outputs, warnings } = await published({ inputs: { 'source-ref': 'v1.2.3' } });
  expect(outputs.source_ref_type).toBe('branch');
  expect(warnings).toEqual([expect.stringContaining('write refs/tags/v1.2.3')]);
});

test.each([
  ['--pr', 'Write --source-pr and its number.'],
  ['--token', 'Set GITHUB_TOKEN'],
  ['--sah', 'Did you mean "--sha"?'],
  ['--dry', '"--dry". See --help.'],
])('%s 77 is an error that says what to write', async (flag, message) => {
  const stderr = expect.stringContaining(message);
  expect(await runCli([flag, '77'])).toEqual({ code: 1, stdout: '', stderr });
});
