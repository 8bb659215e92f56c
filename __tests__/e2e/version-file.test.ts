// Version files as people save them, read by the real parsers in dist/.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startApi, tagList, withToken } from '../helpers/api';
import { git, newRepository } from '../helpers/git';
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
  [
    'pom.xml',
    '\ufeff<project>\r\n<parent><version>9.0</version></parent>\r\n<version>1.10</version></project>',
  ],
  [
    'pom.xml',
    Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-1"?><project><name>é</name><version>1.10</version></project>',
      'latin1',
    ),
  ],
  [
    'Web.csproj',
    utf16(
      '<?xml version="1.0" encoding="utf-16"?><Project><PropertyGroup><Version>1.10</Version></PropertyGroup></Project>',
    ),
  ],
  ['build.sbt', 'name := "web"\r\nThisBuild / version := "1.10"\r\n'],
  ['build.gradle', "version '1.10' // now\ndependencies {\n  a group: 'b',\n    version: '9.0'\n}"],
  ['version.go', 'package web\n\nconst Version = "1.10"\n'],
  ['_version.py', '__version__ = "1.10"\r\n'],
])('%s', async (name, content) => {
  const { env, outputs } = await published(withFile(name, content, { ref: 'refs/tags/v1.10.0' }));
  expect([env.GITHUB_FILE_VERSION, outputs.file_version]).toEqual(['1.10', '1.10']);
});

test('a tag with another version fails, and both are shown', async () => {
  expect(await refusal(withFile('VERSION', '1.2.3', { ref: 'refs/tags/v1.2.4' }))).toBe(
    'Input version-file: the git tag is "v1.2.4", but "VERSION" has the version 1.2.3. Make the two agree and tag again, or set version-check to false.',
  );
});

test('a run that cannot tell a tag from a branch warns', async () => {
  const head_repository = { full_name: 'Codertocat/Hello-World' };
  const payload = { workflow_run: { event: 'push', head_branch: 'v1.2.4', head_repository } };
  const run = withFile('VERSION', '1.2.3', { event: 'workflow_run', payload });
  expect((await published(run)).warnings).toEqual([
    expect.stringContaining(
      `"v1.2.4" may be a release's git tag, and "VERSION" has the version 1.2.3`,
    ),
  ]);
});

test.each([
  ['a.json', '{"version": SECRET}', 'it is not valid JSON'],
  ['a.json', '{\r\n  "a": 1,\r\n  "version": SECRET\r\n}', 'it is not valid JSON at line 3.'],
  ['a.json', '{\n  "SECRET": 1,\n,}\n', 'it is not valid JSON at line 3.'],
  ['a.json', '{\n  /* SECRET\n}', 'it is not valid JSON at line 2.'],
  ['a.json', '['.repeat(500_000), 'it is not valid JSON.'],
  ['a.toml', 'a = 1\nSECRET', 'it is not valid TOML at line 2.'],
  ['a.yml', 'a: 1\n- SECRET', 'it is not valid YAML at line 2.'],
  ['a.json', '{"version": "SECRET"}', 'what it found there is not a version'],
  ['a.toml', 'SECRET', 'it is not valid TOML'],
  ['a.yml', 'version: [SECRET', 'it is not valid YAML'],
  ['a.yml', 'version: 1.2\n---\nversion: SECRET', 'it is not valid YAML'],
  ['a.yml', `SECRET: ${'['.repeat(50_000)}`, 'it is not valid YAML'],
  ['a.yml', 'version: { a: SECRET }', 'what it found there is not a version'],
  ['token', 'SECRET', 'what it found there is not a version'],
  ['key', 'SECRET\nSECRET', 'no line assigns a version'],
  ['latin-1', Buffer.from('SECRET é', 'latin1'), 'it is neither UTF-8 nor UTF-16'],
  ['large', 'SECRET'.padEnd(1024 * 1024 + 1), 'it is larger than the limit of 1 MiB'],
])('a bad %s gets one error, without its text (%#)', async (name, content, cause) => {
  const error = await refusal(withFile(name, content, { env: { LOG_TOKENS: '1' } }));
  expect(error).toContain(`Input version-file: cannot read a version from "${name}": ${cause}`);
  expect(error).not.toContain('SECRET');
});

test.each([
  ['Chart.yaml', 'appVersion', 'version: 9.0\nappVersion: 1.10'],
  ['app.json', 'expo.version', '{ "expo": { "version": "1.10" } }'],
  [
    'pom.xml',
    'project.properties.revision',
    '<project><properties><revision>1.10</revision></properties></project>',
  ],
  ['configure.ac', 'AC_INIT', 'AC_PREREQ([2.69])\nAC_INIT([web], [1.10])'],
])('%s with the key %s', async (name, key, content) => {
  const run = withFile(name, content);
  const { outputs } = await published({ ...run, inputs: { ...run.inputs, 'version-key': key } });
  expect(outputs.file_version).toBe('1.10');
  const flags = ['--ref=a', '--version-file', name, '--version-key', key, 'file_version'];
  expect((await runCli(flags, { cwd: run.cwd })).stdout).toBe('1.10\n');
});

const LAUGHS = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join(
  '',
);
const withEntities = (entities) =>
  `<!DOCTYPE project [${entities}]><project><version>&e30;</version></project>`;

test.each([
  [
    'entities that double',
    withEntities(`<!ENTITY e0 "SECRET">${LAUGHS}`),
    'it declares XML entities',
  ],
  [
    'an entity from a file',
    withEntities(`<!ENTITY e30 SYSTEM "${newFile('1.2.3')}">`),
    'it declares XML entities',
  ],
  ['deep nesting', '<SECRET>'.repeat(130_000), 'nested more than 100 deep'],
  ['many elements', `<project>${'<a/>'.repeat(250_000)}</project>`, 'it has no project.version'],
  ['a wrong end tag', '<project>\n<SECRET></project>', 'it is not valid XML at line 2'],
  ['too much', `<project>${'SECRET'.repeat(180_000)}</project>`, 'larger than the limit of 1 MiB'],
])('XML with %s is refused within 200 MB of memory', async (_, content, cause) => {
  const env = { NODE_OPTIONS: '--max-old-space-size=200' };
  const error = await refusal(withFile('pom.xml', content, { env }));
  expect(error).toContain(cause);
  expect(error).not.toContain('SECRET');
});

describe('version-from: tags', () => {
  const inputs = {
    'version-from': 'tags',
    'ignore-tags': '17.*',
    names: 'V = semver {next}-0.{ref}',
  };
  const TAGS = ['v1.9.0', 'v1.10.0', '17.4.0', 'api/v2.0.0'];

  test('asks for the tags on a branch too', async () => {
    const api = await startApi(tagList(TAGS));
    expect((await published(withToken(api, { inputs }))).env.V).toBe('1.10.1-0.main');
    expect(api.requests).toHaveLength(1);
  });

  test.each([
    [{}, "Input version-from: it needs the repository's tags. Add token:"],
    [{ 'version-file': 'VERSION' }, 'cannot come from both the tags and version-file'],
  ])('with %j is an error', async (more, message) => {
    expect(await refusal({ inputs: { ...inputs, ...more } })).toContain(message);
  });

  test("the command line reads the checkout's", async () => {
    const { cwd } = newRepository();
    git(cwd, 'tag', 'v1.10.0');
    const flags = ['--version-from=tags', '--name', inputs.names, 'V'];
    expect((await runCli(flags, { cwd })).stdout).toBe('1.10.1-0.main\n');
    expect((await runCli([...flags, '--ref=a'])).stderr).toContain(
      'version-from needs all git tags',
    );
  });
});

test('a missing file, a folder, a pipe and a circle of links are errors', async () => {
  const cwd = newFolder();
  execFileSync('mkfifo', [join(cwd, 'pipe')]);
  symlinkSync('circle', join(cwd, 'circle'));
  for (const [path, cause] of [
    ['package.json', 'there is no such file. Check out the repository first'],
    ['.', 'it is a folder. Give a small text file'],
    ['pipe', 'it is not a regular file.'],
    ['circle', '(ELOOP)'],
  ]) {
    expect(await refusal({ cwd, inputs: { 'version-file': path } })).toContain(cause);
  }
});

test('the command line takes the file, and the switch', async () => {
  const { cwd } = newRepository();
  const args = ['--version-file', newFile('1.2.3'), '--ref', 'refs/tags/v2.0', 'file_version'];
  expect((await runCli(args, { cwd })).stderr).toContain('--version-file: the git tag is "v2.0"');
  expect((await runCli([...args, '--version-check=false'], { cwd })).stdout).toBe('1.2.3\n');
});

test.each([
  ['1.2.3.post.1', '1.2.3.post1', 'true'],
  ['1.2.3.rev1', '1.2.3.post1', 'true'],
  ['v1.2.3-alpha', '1.2.3a0', 'false'],
  ['v1.2.3-preview1', '1.2.3rc1', 'false'],
  ['v1.2.3-pre.2', '1.2.3c2', 'false'],
  ['v1.2.3-beta.dev', '1.2.3b0.dev0', 'false'],
  ['v1.2.3-revert.1', '1.2.3-revert.1', 'false'],
])('the git tag %s agrees with the file %s, and is stable: %s', async (tag, version, isStable) => {
  const { outputs } = await published(withFile('VERSION', version, { ref: `refs/tags/${tag}` }));
  expect(outputs.source_release_is_stable).toBe(isStable);
});

test.each([
  ['v1.2.3-alpha', '1.2.3a1'],
  ['v1.2.3-preview1', '1.2.3b1'],
  ['1.2.3.rev1', '1.2.3'],
])('the git tag %s differs from the file %s', async (tag, version) => {
  expect(await refusal(withFile('VERSION', version, { ref: `refs/tags/${tag}` }))).toContain(
    'Make the two agree',
  );
});
