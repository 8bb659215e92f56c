// What keeps a run quick, counted and not timed.
import { readFileSync } from 'node:fs';
import { reply, startApi, withToken } from '../helpers/api';
import { example, HEAD_SHA, pullRequestRun, SHA } from '../helpers/events';
import { newRepository, spyGit } from '../helpers/git';
import { newFile } from '../helpers/process';
import { published } from '../helpers/runner';

/** The text of each file of dist/ that the run loads. */
async function loaded({ env = {}, ...run }) {
  const report = 'require("fs").writeFileSync(__filename, Object.keys(require.cache).join("\\n"))';
  const probe = newFile(`process.on("exit", () => ${report})`, 'probe.js');
  await published({ ...run, env: { ...env, NODE_OPTIONS: `--require "${probe}"` } });
  const paths = readFileSync(probe, 'utf8').split('\n').slice(1);
  return paths.map((path) => readFileSync(path, 'utf8')).join('');
}

/** A text that only this part of the code has. */
const PARTS = {
  git: 'rev-parse',
  parser: 'quotes do not pair up',
  targets: 'A Google Cloud Run service',
  conditions: 'cannot tell whether',
  tags: 'matching-refs/tags',
  image: 'org.opencontainers',
  explain: 'That is from the SHA-256',
  versionFile: 'cannot read a version',
  toml: 'Invalid TOML document',
  yaml: 'Implicit keys need',
  summary: 'Unable to access summary file',
  client: 'octokit-request.js',
  transliteration: 'Zhuang',
};

const COMMENT = { event: 'issue_comment', payload: { issue: { number: 2, pull_request: {} } } };

const inFile = (name, text) => ({ inputs: { 'version-file': newFile(text, name) } });

test.each([
  ['nothing more', {}, []],
  ['git', { inputs: { 'short-length': '' } }, ['git']],
  ['names', { inputs: { names: 'A = dns-label {ref}' } }, ['parser', 'targets']],
  [
    'conditions',
    { inputs: { names: 'A = npm-tag a if=highest' } },
    ['parser', 'targets', 'conditions'],
  ],
  ['an image', { inputs: { images: 'app' } }, ['parser', 'targets', 'conditions', 'image']],
  ['a JSON file', inFile('a.json', '{"version": "1.2"}'), ['versionFile']],
  ['a TOML file', inFile('a.toml', 'package.version = "1.2"'), ['versionFile', 'toml']],
  ['a YAML file', inFile('a.yml', 'version: 1.2'), ['versionFile', 'yaml']],
  ['the debug log', { env: { RUNNER_DEBUG: '1' } }, ['explain']],
  ['a summary', { inputs: { summary: 'true' } }, ['summary']],
  ['a look-up', COMMENT, ['client']],
  ['a branch that is not ASCII', { ref: 'refs/heads/é' }, ['transliteration']],
])('a run that needs %s loads only that', async (_, { inputs, ...run }, parts) => {
  const api = await startApi(reply(200, example('pull_request').pull_request));
  const code = await loaded(withToken(api, { ...run, inputs: { 'short-length': '7', ...inputs } }));
  expect(Object.keys(PARTS).filter((part) => code.includes(PARTS[part]))).toEqual(parts);
});

test('a run with git, names and a summary loads at most 200 kB', async () => {
  const inputs = { names: 'A = dns-label {ref}', summary: 'true' };
  expect((await loaded({ inputs })).length).toBeLessThanOrEqual(200_000);
});

async function gitCalls({ env = {}, ...run }) {
  const { PATH, calls } = spyGit();
  await published({ ...run, env: { ...env, PATH } });
  return calls();
}

test('git starts once', async () => {
  const { cwd } = newRepository();
  expect(await gitCalls({ cwd })).toEqual([`rev-parse --short ${SHA}`]);
  expect(await gitCalls({ cwd, ...pullRequestRun() })).toEqual([
    `rev-parse --short ${SHA}..${SHA} ${HEAD_SHA}`,
  ]);
  expect(await gitCalls(pullRequestRun())).toEqual(['config --get core.abbrev']);
});
