import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HEAD_SHA, SHA } from '../helpers/events';
import { git, newRepository, spyGit } from '../helpers/git';
import { newFile, newFolder } from '../helpers/process';
import { published } from '../helpers/runner';

async function shortSha({ sha = SHA, env = {}, ...options }) {
  const result = await published({ ...options, env: { GITHUB_SHA: sha, ...env } });
  return result.env.GITHUB_SHA_SHORT;
}
const globalAbbrev = (value) => ({ GIT_CONFIG_GLOBAL: newFile(`[core]\nabbrev = ${value}\n`) });

test.each([
  [undefined, 7],
  ['12', 12],
  ['auto', 7],
  ['no', 40],
])('in a repository with core.abbrev %s', async (abbrev, length) => {
  const { cwd, sha } = newRepository();
  if (abbrev) git(cwd, 'config', 'core.abbrev', abbrev);
  expect(await shortSha({ cwd, sha })).toBe(sha.slice(0, length));
});

test('a workspace below the top of a repository', async () => {
  const { cwd, sha } = newRepository();
  git(cwd, 'config', 'core.abbrev', 'no');
  mkdirSync(join(cwd, 'sub'));
  expect(await shortSha({ cwd: join(cwd, 'sub'), sha })).toBe(sha);
});

test('a shallow clone abbreviates a commit that it lacks', async () => {
  const origin = newRepository();
  const cwd = newFolder();
  git(cwd, 'clone', '--depth=1', '--config=core.abbrev=9', `file://${origin.cwd}`, '.');
  expect(() => git(cwd, 'cat-file', '-e', origin.parent)).toThrow();

  const payload = { pull_request: { head: { sha: origin.parent } } };
  const { env } = await published({ cwd, payload, env: { GITHUB_SHA: origin.sha } });
  expect(env.GITHUB_SHA_SHORT).toBe(origin.sha.slice(0, 9));
  expect(env.GITHUB_EVENT_PULL_REQUEST_HEAD_SHA_SHORT).toBe(origin.parent.slice(0, 9));
});

test('git lengthens an ambiguous prefix, and short-length does not', async () => {
  const { cwd } = newRepository();
  const blob = git(cwd, 'hash-object', '-w', newFile('blob'));
  const twin = blob.slice(0, 9) + (blob[9] === '0' ? '1' : '0').repeat(31);
  expect(await shortSha({ cwd, sha: twin })).toBe(twin.slice(0, 10));
  expect(await shortSha({ cwd, sha: twin, inputs: { 'short-length': '4' } })).toHaveLength(4);
});

test.each([
  ['10', 'ab1cd3ef01'],
  ['auto', 'ab1cd3e'],
  ['2', 'ab1cd3e'],
])('with no repository and core.abbrev %s', async (abbrev, expected) => {
  expect(await shortSha({ env: globalAbbrev(abbrev) })).toBe(expected);
});

test('with no git on the PATH', async () => {
  const { cwd } = newRepository();
  git(cwd, 'config', 'core.abbrev', '12');
  expect(await shortSha({ cwd, env: { PATH: newFolder() } })).toBe('ab1cd3e');
});

test('with a workspace that does not exist', async () => {
  const env = { GITHUB_WORKSPACE: join(newFolder(), 'gone') };
  expect(await shortSha({ env })).toBe('ab1cd3e');
});

test('in a repository that another user owns', async () => {
  const { cwd } = newRepository();
  git(cwd, 'config', 'core.abbrev', '12');
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', ...globalAbbrev('9') };
  expect(await shortSha({ cwd, env })).toBe('ab1cd3ef0');
});

test('SHA-256 commit ids', async () => {
  const { cwd, sha } = newRepository('--object-format=sha256');
  git(cwd, 'config', 'core.abbrev', '50');
  expect(await shortSha({ cwd, sha })).toBe(sha.slice(0, 50));
  expect(await shortSha({ sha: createHash('sha256').digest('hex') })).toBe('e3b0c44');
});

test('an abbreviated id that is also a branch name stays that id', async () => {
  const { cwd } = newRepository();
  git(cwd, 'branch', 'deadbeef00');
  expect(await shortSha({ cwd, sha: 'deadbeef00' })).toBe('deadbee');
});

test.each([
  ['4', 'ab1c'],
  ['99', SHA],
])('short-length %s does not start git', async (length, expected) => {
  const { PATH, calls } = spyGit();
  const options = { cwd: newRepository().cwd, inputs: { 'short-length': length }, env: { PATH } };
  expect([await shortSha(options), calls()]).toEqual([expected, []]);
});

test.each(['--output=stolen', '-h', 'HEAD', '$(id)'])('%s never reaches git', async (sha) => {
  const { PATH, calls } = spyGit();
  const { cwd } = newRepository();
  const payload = { pull_request: { head: { sha } } };
  const { outputs } = await published({ cwd, payload, env: { PATH } });
  expect(calls()).toEqual([`rev-parse --short ${SHA}`]);
  expect(outputs.event_pull_request_head_sha).toBe(sha);
  expect(outputs.event_pull_request_head_sha_short).toBe('');
});

test('a git that refuses several ids in one call is asked for each', async () => {
  const { cwd } = newRepository();
  git(cwd, 'config', 'core.abbrev', 'no');
  const { PATH } = spyGit('case "$*" in *..*) exit 128;; esac');
  const payload = { pull_request: { head: { sha: HEAD_SHA } } };
  const { outputs } = await published({ cwd, payload, env: { PATH } });
  expect(outputs).toMatchObject({ sha_short: SHA, event_pull_request_head_sha_short: HEAD_SHA });
});

// The sleeper outlasts the test's time limit, holds git's pipes open, and ends with its folder.
const HANG = 'trap "" TERM; (while [ -e "$0" ]; do sleep 1; done) & wait';

test.concurrent.each([
  ['every call', HANG, 'ab1cd3e'],
  ['rev-parse', `[ "$1" = config ] || { ${HANG}; }`, 'ab1cd3ef01'],
])('a git that hangs on %s costs one warning', async (_, script, expected) => {
  const { PATH } = spyGit(script);
  const payload = { pull_request: { head: { sha: HEAD_SHA } } };
  const env = { PATH, ...globalAbbrev('10') };
  const { outputs, warnings } = await published({ cwd: newRepository().cwd, payload, env });
  expect(outputs.sha_short).toBe(expected);
  expect(warnings).toEqual([expect.stringContaining('git did not answer within 5 seconds')]);
});
