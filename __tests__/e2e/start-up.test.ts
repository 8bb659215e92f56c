// What keeps a run quick, counted and not timed.
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { reply, startApi, withToken } from '../helpers/api';
import { example, HEAD_SHA, pullRequestRun, SHA } from '../helpers/events';
import { newRepository, spyGit } from '../helpers/git';
import { newFile, ROOT } from '../helpers/process';
import { published } from '../helpers/runner';

async function filesLoaded({ env = {}, ...run }) {
  const report = 'require("fs").writeFileSync(__filename, Object.keys(require.cache).join("\\n"))';
  const probe = newFile(`process.on("exit", () => ${report})`, 'probe.js');
  await published({ ...run, env: { ...env, NODE_OPTIONS: `--require "${probe}"` } });
  return readFileSync(probe, 'utf8')
    .split('\n')
    .slice(1)
    .map((path) => basename(path));
}

test('a large package is loaded only by a run that needs it', async () => {
  const api = await startApi(reply(200, example('pull_request').pull_request));
  const comment = { event: 'issue_comment', payload: { issue: { number: 2, pull_request: {} } } };
  expect(await filesLoaded(withToken(api, pullRequestRun()))).toEqual(['index.js']);
  expect(await filesLoaded(withToken(api, comment))).toEqual(['index.js', 'github.js']);
  expect(await filesLoaded({ ref: 'refs/heads/é' })).toEqual(['index.js', 'any-ascii.js']);
});

test('the bundle is within 200 kB', () => {
  expect(statSync(join(ROOT, 'dist/index.js')).size).toBeLessThanOrEqual(200_000);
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
