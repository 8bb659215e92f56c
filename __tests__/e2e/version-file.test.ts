// Version files as people save them, read by the real parsers in dist/.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { newRepository } from '../helpers/git';
import { newFile, newFolder, runCli } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const withFile = (name, content, run = {}) => ({
  cwd: dirname(newFile(content, name)),
  inputs: { 'version-file': name, 'short-length': '7' },
  ...run,
});
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['package.json', '\ufeff{\r\n  "version": "1.10"\r\n}\r\n'],
  ['PACKAGE.JSON', utf16('{"version": "1.10"}')],
  ['pyproject.toml', '\ufeff[project]\r\nversion = "1.10" # now\r\nbig = 9007199254740993\r\n'],
  ['Cargo.toml', utf16('[package]\nversion = "1.10"').swap16()],
  ['Chart.yaml', 'appVersion: 9.9\ndependencies:\n  - version: 8.8\nversion: 1.10\n'],
  ['pubspec.yml', utf16('---\r\na: &v "1.10"\r\nb: !odd tag\r\nversion: *v\r\n')],
  ['VERSION', utf16('v1.10\r\n')],
  ['_version.py', '__version__ = "1.10"\r\n'],
])('%s', async (name, content) => {
  const { env, outputs } = await published(withFile(name, content, { ref: 'refs/tags/v1.10.0' }));
  expect([env.GITHUB_FILE_VERSION, outputs.file_version]).toEqual(['1.10', '1.10']);
});

test('a tag with another version fails, and both are shown', async () => {
  expect(await refusal(withFile('VERSION', '1.2.3', { ref: 'refs/tags/v1.2.4' }))).toBe(
    'Input version-file: the tag is "v1.2.4", but "VERSION" has the version 1.2.3. Make the two agree and tag again, or set version-check to false.',
  );
});

test('a run that cannot tell a tag from a branch warns', async () => {
  const head_repository = { full_name: 'Codertocat/Hello-World' };
  const payload = { workflow_run: { event: 'push', head_branch: 'v1.2.4', head_repository } };
  const run = withFile('VERSION', '1.2.3', { event: 'workflow_run', payload });
  expect((await published(run)).warnings).toEqual([
    expect.stringContaining(`"v1.2.4" may be a release's tag, and "VERSION" has the version 1.2.3`),
  ]);
});

test.each([
  ['a.json', '{"version": SECRET}', 'it is not valid JSON'],
  ['a.json', '{\r\n  "a": 1,\r\n  "version": SECRET\r\n}', 'it is not valid JSON at line 3.'],
  ['a.json', '{\n  "SECRET": 1,\n}\n', 'it is not valid JSON at line 3.'],
  ['a.json', '{\n  // SECRET\n}', 'it is not valid JSON at line 2.'],
  ['a.json', '['.repeat(500_000), 'it is not valid JSON.'],
  ['a.toml', 'a = 1\nSECRET', 'it is not valid TOML at line 2.'],
  ['a.yml', 'a: 1\n- SECRET', 'it is not valid YAML at line 2.'],
  ['a.json', '{"version": "SECRET"}', 'what it holds is no version'],
  ['a.toml', 'SECRET', 'it is not valid TOML'],
  ['a.yml', 'version: [SECRET', 'it is not valid YAML'],
  ['a.yml', 'version: 1.2\n---\nversion: SECRET', 'it is not valid YAML'],
  ['a.yml', `SECRET: ${'['.repeat(50_000)}`, 'it is not valid YAML'],
  ['a.yml', 'version: { a: SECRET }', 'what it holds is no version'],
  ['token', 'SECRET', 'what it holds is no version'],
  ['key', 'SECRET\nSECRET', 'no line assigns a version'],
  ['latin-1', Buffer.from('SECRET é', 'latin1'), 'it is neither UTF-8 nor UTF-16'],
  ['large', 'SECRET'.padEnd(1024 * 1024 + 1), 'it is larger than the limit of 1 MiB'],
])('a bad %s gets one error, without its text (%#)', async (name, content, cause) => {
  const error = await refusal(withFile(name, content, { env: { LOG_TOKENS: '1' } }));
  expect(error).toContain(`Input version-file: cannot read a version from "${name}": ${cause}`);
  expect(error).not.toContain('SECRET');
});

test('a missing file, a folder, a pipe and a circle of links are errors', async () => {
  const cwd = newFolder();
  execFileSync('mkfifo', [join(cwd, 'pipe')]);
  symlinkSync('circle', join(cwd, 'circle'));
  for (const [path, cause] of [
    ['package.json', 'there is no such file. Check out the repository first'],
    ['.', 'it is a folder. Give a small text file'],
    ['pipe', 'it is no file.'],
    ['circle', '(ELOOP)'],
  ]) {
    expect(await refusal({ cwd, inputs: { 'version-file': path } })).toContain(cause);
  }
});

test('the command line takes the file, and the switch', async () => {
  const { cwd } = newRepository();
  const args = ['--version-file', newFile('1.2.3'), '--ref', 'refs/tags/v2.0', 'file_version'];
  expect((await runCli(args, { cwd })).stderr).toContain('--version-file: the tag is "v2.0"');
  expect((await runCli([...args, '--version-check=false'], { cwd })).stdout).toBe('1.2.3\n');
});
