// Runs the slug-action step of the docs' short examples, and of this repository's own workflow.
import { dirname } from 'node:path';
import { parse } from 'yaml';
import { reply, startApi, tagList, TOKEN, withToken } from '../helpers/api';
import { checkOut } from '../helpers/checkout';
import { EXAMPLES, filesIn, read } from '../helpers/docs';
import { example, HEAD_SHA, pullRequestRun } from '../helpers/events';
import { fillAll } from '../helpers/expressions';
import { onServer, repositoryWith, serve } from '../helpers/history';
import { newFile, start } from '../helpers/process';
import { published } from '../helpers/runner';

const PUSH = { ref: 'refs/heads/4821/Fix_Login' };
const ON_MAIN = { repository: { default_branch: 'main' } };
const RELEASE = { ref: 'refs/tags/v1.2.3' };
const HISTORY = repositoryWith('a b c d', 'heads/main=d tags/v1.2.3=a');
const SHORT_SHA = HISTORY.sha.d.slice(0, 7);
const BUILD = `1.2.4-0.3.g${SHORT_SHA}`;
const PACKAGE = dirname(newFile('{ "version": "1.2.3" }', 'package.json'));
const MANUAL = { event: 'workflow_dispatch', payload: {} };

/** In the order of the pages. The recipes have tests of their own. */
const CASES = [
  ['Slug', PUSH, { source_ref_slug: '4821-fix_login' }],
  ['README.md', PUSH, { app: 'x-4821-fix-login-7c1562ea' }],
  ['README.md', { ref: 'refs/heads/main' }, { docker_version: 'main' }],
  ['docs/events.md', pullRequestRun(), { source_sha: HEAD_SHA }],
  ['docs/events.md', pullRequestRun(), { source_checkout_ref: HEAD_SHA }],
  ['docs/events.md', MANUAL, { source_ref: 'changes', source_sha: HEAD_SHA }],
  ['docs/images.md', pullRequestRun(), { docker_version: 'pr-2' }],
  ['docs/images.md', RELEASE, { docker_version: '1.2.3-alpine' }],
  ['docs/images.md', { ref: 'refs/tags/web/v1.5.0' }, { docker_version: '1.5.0' }],
  ['docs/images.md', PUSH, { docker_labels: expect.stringContaining('vendor=Acme, Inc.') }],
  ['docs/migration.md', RELEASE, { latest: 'true' }],
  ['docs/names.md', pullRequestRun(), { preview: 'hello-world-pr-2' }],
  ['docs/names.md', pullRequestRun(), { release: 'web-changes-db', stack: 'dev-pr-2' }],
  ['docs/names.md', { ref: 'refs/heads/release/1.0', payload: ON_MAIN }, { stage: 'staging' }],
  ['docs/targets.md', {}, { bucket: 'acme-hello-world-main' }],
  ['docs/versions.md', {}, { build_version: BUILD }],
  ['docs/versions.md', { ...RELEASE, cwd: PACKAGE }, { file_version: '1.2.3' }],
];
const SHORT = EXAMPLES.filter(
  ({ page, content }) =>
    page !== 'docs/recipes.md' && !/release-tag|npm publish|uv publish/.test(content),
);

async function runStep(job, step, run) {
  const inputs = fillAll(step.with, {
    matrix: { app: 'web' },
    github: { token: TOKEN, event: { inputs: { pr: '2' } } },
  });
  const options = { ...run, inputs, env: { ...run.env, ...job.env } };
  if (!inputs.token) return published(options);
  if (/history|if=on:|commit_date/.test(JSON.stringify(inputs))) {
    const env = { ...job.env, GITHUB_SHA: HISTORY.sha.d };
    return published(
      onServer(await serve(HISTORY), { ...run, env, inputs: { 'version-from': '', ...inputs } }),
    );
  }
  const api = await startApi(
    inputs['source-pr']
      ? reply(200, example('pull_request', 'opened').pull_request)
      : tagList(['v1.2.3']),
  );
  return published(withToken(api, options));
}

test('no example is left out', () => {
  expect(SHORT.map(({ name }) => name)).toEqual(CASES.map(([name]) => name));
  const tests = [
    ...filesIn('__tests__/recipes', '.ts'),
    ...filesIn('__tests__/recipes/helpers', '.ts'),
  ]
    .map(read)
    .join();
  const recipes = EXAMPLES.filter((one) => !SHORT.includes(one)).map(({ page, name, heading }) =>
    name === page ? heading : name,
  );
  expect(recipes.filter((name) => !tests.includes(`'${name}'`))).toEqual([]);
});

test.each(CASES.map((one, index) => [...one, SHORT[index]]))(
  '%s',
  async (_, run, expected, { content }) => {
    const [job] = Object.values(parse(content).jobs);
    const step = job.steps.find(({ uses }) => uses?.startsWith('owner/'));
    const { env, outputs } = await runStep(job, step, run);
    expect(outputs).toMatchObject(expected);

    // What the job reads must be there.
    const used = JSON.stringify(job).match(/(?<=\$|\{\{ env\.)[A-Z_]+/g) ?? [];
    const known = Object.assign({}, env, ...job.steps.map((one) => one.env));
    expect(used.filter((word) => !(word in known))).toEqual([]);
    const wanted = JSON.stringify(job).match(/(?<=steps\.slug\.outputs\.)\w+/g) ?? [];
    expect(wanted.filter((name) => !outputs[name])).toEqual([]);
  },
);

test("the CI workflow's own check of the values passes", async () => {
  const job = parse(read('.github/workflows/ci.yml')).jobs.action;
  const [, action, check] = job.steps;
  const sha = HISTORY.sha.d;
  const cwd = checkOut(HISTORY, { ref: 'refs/heads/main', sha });
  const { env, outputs } = await runStep(job, action, { cwd });
  const stepEnv = { ...env, OUTPUT: outputs.sample_slug, HEAD_SHA: sha };
  expect(await start('bash', ['-ec', check.run], { cwd, env: stepEnv })).toMatchObject({ code: 0 });
});
