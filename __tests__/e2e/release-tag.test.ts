// `release-tag` and `if=tip` through the bundle, with a real git server.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pullRequestFrom } from '../helpers/events';
import { git, spyGit } from '../helpers/git';
import { afterPush, cloneOf, onServer, push, repositoryWith, serve } from '../helpers/history';
import { runCli } from '../helpers/process';
import { published, refusal, runAction } from '../helpers/runner';

const messages = { feat: 'feat: add a cart', fix: 'fix: b' };
const newProject = (refs = '') =>
  repositoryWith('a feat fix', `heads/main=feat pull/2/head=fix tags/v1.2.3=a ${refs}`.trim(), {
    messages,
  });
const INPUTS = {
  'version-from': '',
  'version-bump': 'commits',
  'release-tag': 'v{next}',
  images: 'a',
};
const runOn = (server, run, inputs = INPUTS) => onServer(server, { ...run, inputs });

function pullAt(sha) {
  const run = pullRequestFrom('topic');
  Object.assign(run.payload.pull_request, { number: 2 }).head.sha = sha;
  return run;
}

test("a re-run, the git tag's own run and the command line have the release of the first run", async () => {
  const project = newProject();
  const server = await serve(project);
  const run = runOn(server, push('main', project.sha.feat));
  const first = await published(run);
  const file = first.env.GITHUB_RELEASE_NOTES_FILE;
  expect(first).toMatchObject({
    warnings: [],
    env: {
      GITHUB_RELEASE_TAG: 'v1.3.0',
      GITHUB_RELEASE_IS_NEW: 'true',
      GITHUB_RELEASE_IS_LATEST: 'true',
    },
    outputs: { release_notes: readFileSync(file, 'utf8'), release_previous_tag: 'v1.2.3' },
  });
  expect([dirname(file), first.env.release_notes]).toEqual([run.env.RUNNER_TEMP, undefined]);
  expect(first.outputs.release_notes).toContain('- add a cart');

  const flags = [
    '--release-tag',
    'v{next}',
    '--version-bump',
    'commits',
    '--repository',
    'Codertocat/Hello-World',
  ];
  const cli = await runCli([...flags, 'release_notes'], {
    cwd: cloneOf(project),
    env: { GITHUB_SERVER_URL: server.url },
  });
  expect(cli).toEqual({ code: 0, stderr: '', stdout: `${first.outputs.release_notes}\n` });

  git(project.folder, 'tag', '-m', 'a', 'v1.3.0', project.sha.feat);
  const { release_tag, release_notes, release_previous_tag } = first.outputs;
  const ofTag = { ref: 'refs/tags/v1.3.0', env: { GITHUB_SHA: project.sha.feat } };
  for (const again of [
    push('main', project.sha.feat),
    ofTag,
    afterPush('v1.3.0', project.sha.feat),
  ]) {
    const { outputs } = await published(runOn(server, again));
    expect(outputs).toMatchObject({
      release_tag,
      release_notes,
      release_previous_tag,
      release_is_new: 'false',
    });
    expect(outputs.docker_tags).toContain('a:latest');
  }
  expect(server.requests.filter(({ url }) => url.startsWith('/api/'))).toEqual([]);
});

test('it needs a token on every run', async () => {
  expect(await refusal({ ...pullRequestFrom('x'), inputs: { 'release-tag': 'v{next}' } })).toMatch(
    /^Input release-tag: .*Add token: /,
  );
});

test('if the server cannot be read, a complete clone releases nothing, and the step fails', async () => {
  const project = newProject();
  const server = await serve(project, (_, response) => response.writeHead(403).end());
  const run = runOn(server, { ...push('main', project.sha.feat), cwd: cloneOf(project) });
  expect(await runAction(run)).toMatchObject({
    code: 1,
    env: {},
    errors: [expect.stringContaining('Re-run the job')],
  });
  expect(run.leftovers()).toEqual([]);
});

test.concurrent.each([
  ['a push', ({ feat }) => push('main', feat)],
  ['a pull request', ({ fix }) => pullAt(fix)],
])('%s starts at most two more git processes than version-from: history', async (_, runOf) => {
  const project = newProject();
  async function count(inputs) {
    const [{ PATH, calls }, run] = [spyGit(), runOf(project.sha)];
    await published(runOn(await serve(project), { ...run, env: { ...run.env, PATH } }, inputs));
    return calls().length;
  }
  expect(await count(INPUTS)).toBeLessThanOrEqual((await count({})) + 2);
});

describe('if=tip', () => {
  const inputs = { 'version-from': '', names: 'TIP = dns-label yes if=tip' };
  const project = newProject('tags/nightly=feat');
  const { a, feat, fix } = project.sha;

  test.concurrent.each([
    ['the newest commit', push('main', feat), 'yes'],
    ['an older commit', push('main', a), ''],
    ['a deleted branch', push('gone', feat), ''],
    ['a deletion', { event: 'delete', payload: { ref: 'gone', ref_type: 'branch' } }, ''],
    ['a git tag', { ref: 'refs/tags/nightly', env: { GITHUB_SHA: feat } }, 'yes'],
    ['a git tag that has moved', { ref: 'refs/tags/nightly', env: { GITHUB_SHA: a } }, ''],
    ["a pull request's newest commit", pullAt(fix), 'yes'],
    ["a pull request's older commit", pullAt(feat), ''],
    ['a workflow_run', afterPush('main', feat), 'yes'],
  ])('%s fetches no commit', async (_, run, tip) => {
    const { PATH, calls } = spyGit();
    const { env } = await published(
      runOn(await serve(project), { ...run, env: { ...run.env, PATH } }, inputs),
    );
    expect([env.TIP, calls().filter((call) => /^(clone|fetch)/.test(call))]).toEqual([tip, []]);
  });

  test('needs a token, and a server that answers', async () => {
    expect(await refusal({ inputs })).toContain("if=tip needs the server's branches. Add token");
    const server = await serve(project, (_, response) => response.writeHead(403).end());
    expect(
      await refusal(runOn(server, { ...push('main', feat), cwd: cloneOf(project) }, inputs)),
    ).toContain('(403)');
  });
});
