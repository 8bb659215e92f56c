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

/** A text that only this package has. */
const PACKAGES = {
  toml: 'Invalid TOML document',
  yaml: 'Implicit keys need',
  xml: 'Root element is missing',
  json: 'InvalidNumberFormat',
  client: 'octokit-request.js',
  transliteration: 'Zhuang',
};

const COMMENT = { event: 'issue_comment', payload: { issue: { number: 2, pull_request: {} } } };

const inFile = (name, text) => ({ inputs: { 'version-file': newFile(text, name) } });

test.each([
  ['nothing more', {}, []],
  ['git', { inputs: { 'short-length': '' } }, []],
  ['conditions', { inputs: { names: 'A = npm-tag a if=highest' } }, []],
  ['an image', { inputs: { images: 'app' } }, []],
  ['a JSON file', inFile('a.json', '{"version": "1.2"}'), []],
  ['a TOML file', inFile('a.toml', 'package.version = "1.2"'), ['toml']],
  ['a YAML file', inFile('a.yml', 'version: 1.2'), ['yaml']],
  ['an XML file', inFile('pom.xml', '<a><version>1.2</version></a>'), ['xml']],
  ['labels', { inputs: { tags: 'a', labels: 'a=1' } }, []],
  ['a look-up', COMMENT, ['client']],
  ['a branch that is not ASCII', { ref: 'refs/heads/é' }, ['transliteration']],
])('a run that needs %s loads no other heavy package', async (_, { inputs, ...run }, packages) => {
  const api = await startApi(reply(200, example('pull_request').pull_request));
  const code = await loaded(withToken(api, { ...run, inputs: { 'short-length': '7', ...inputs } }));
  expect(Object.keys(PACKAGES).filter((name) => code.includes(PACKAGES[name]))).toEqual(packages);
});

test('a run with git, names and a summary loads at most 270 kB', async () => {
  const inputs = { names: 'A = dns-label {ref}', summary: 'true' };
  expect((await loaded({ inputs })).length).toBeLessThanOrEqual(270_000);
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
