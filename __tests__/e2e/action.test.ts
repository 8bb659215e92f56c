import artifacts from '../fixtures/artifacts.json';
import { example, HEAD_SHA, pullRequestRun, SHA } from '../helpers/events';
import { ACTION, published, refusal } from '../helpers/runner';

const slugs = (name, ...values) =>
  Object.fromEntries(
    ['', '_SLUG', '_SLUG_CS', '_SLUG_URL', '_SLUG_URL_CS'].map((end, i) => [name + end, values[i]]),
  );
const same = (name, value) => slugs(name, ...Array(5).fill(value));

test('a real pull request gives exactly these variables, each also an output', async () => {
  const { env, outputs, summary } = await published(pullRequestRun());

  const [lower, cased] = ['codertocat-hello-world', 'Codertocat-Hello-World'];
  const owner = ['Codertocat', 'codertocat', 'Codertocat', 'codertocat', 'Codertocat'];
  const name = ['Hello-World', 'hello-world', 'Hello-World', 'hello-world', 'Hello-World'];
  expect(env).toEqual({
    ...slugs('GITHUB_REPOSITORY', 'Codertocat/Hello-World', lower, cased, lower, cased),
    ...slugs('GITHUB_REPOSITORY_OWNER_PART', ...owner),
    ...slugs('GITHUB_REPOSITORY_NAME_PART', ...name),
    ...slugs('GITHUB_REF', 'refs/pull/2/merge', '2-merge', '2-merge', '2-merge', '2-merge'),
    ...slugs('GITHUB_REF_NAME', '2/merge', '2-merge', '2-merge', '2-merge', '2-merge'),
    ...same('GITHUB_HEAD_REF', 'changes'),
    ...same('GITHUB_BASE_REF', 'master'),
    ...same('GITHUB_EVENT_REF', ''),
    ...same('GITHUB_REF_POINT', 'changes'),
    GITHUB_SHA: SHA,
    GITHUB_SHA_SHORT: 'ab1cd3e',
    GITHUB_EVENT_PULL_REQUEST_HEAD_SHA: HEAD_SHA,
    GITHUB_EVENT_PULL_REQUEST_HEAD_SHA_SHORT: 'ec26c3e',
    ...same('GITHUB_SOURCE_REF', 'changes'),
    GITHUB_SOURCE_REF_TYPE: 'branch',
    GITHUB_SOURCE_SHA: HEAD_SHA,
    GITHUB_SOURCE_SHA_SHORT: 'ec26c3e',
    GITHUB_SOURCE_PR_NUMBER: '2',
    GITHUB_SOURCE_IS_FORK: 'false',
    GITHUB_SOURCE_IS_DEFAULT: 'false',
    ...same('GITHUB_SOURCE_BASE_REF', 'master'),
    GITHUB_SOURCE_REPOSITORY: 'Codertocat/Hello-World',
    GITHUB_SOURCE_CHECKOUT_REF: HEAD_SHA,
    GITHUB_SOURCE_REF_GITLAB_SLUG: 'changes',
    GITHUB_SOURCE_RELEASE: '',
    GITHUB_SOURCE_RELEASE_COMPONENT: '',
    GITHUB_SOURCE_RELEASE_MAJOR: '',
    GITHUB_SOURCE_RELEASE_MINOR: '',
    GITHUB_SOURCE_RELEASE_PATCH: '',
    GITHUB_SOURCE_RELEASE_PRERELEASE: '',
    GITHUB_SOURCE_RELEASE_IS_STABLE: 'false',
    GITHUB_SOURCE_DOCKER_TAG: 'changes',
    GITHUB_SOURCE_DNS_LABEL: 'changes',
    GITHUB_REPOSITORY_DOCKER_IMAGE: 'codertocat/hello-world',
  });
  expect(outputs).toEqual({
    ...Object.fromEntries(Object.entries(env).map(([k, v]) => [k.slice(7).toLowerCase(), v])),
    formatted_name: 'pr-2',
    artifact_name: 'pr-2',
    tag_version: '',
    pr_number: '2',
  });
  const ofImages = ['tags', 'version', 'labels', 'annotations', 'json'].map(
    (one) => `docker_${one}`,
  );
  const versions = [
    'file_version',
    'build_version',
    'current_version',
    'next_version',
    'version_bump',
    ...'tag version is_new is_prerelease is_latest previous_tag notes_file notes'
      .split(' ')
      .map((end) => `release_${end}`),
  ];
  expect([...Object.keys(outputs), ...ofImages, ...versions]).toEqual(Object.keys(ACTION.outputs));
  expect(summary).toBe('');
});

test('a push gives the four slugs of its branch', async () => {
  const { env } = await published({ ref: 'refs/heads/feat/New_Thing.2' });
  const four = ['feat-new_thing.2', 'feat-New_Thing.2', 'feat-new-thing-2', 'feat-New-Thing-2'];
  expect(env).toMatchObject({
    ...slugs('GITHUB_EVENT_REF', 'refs/heads/feat/New_Thing.2', ...four),
    ...slugs('GITHUB_REF_POINT', 'feat/New_Thing.2', ...four),
    GITHUB_EVENT_PULL_REQUEST_HEAD_SHA_SHORT: '',
  });
});

test.each(artifacts)('artifact names for $ref with $inputs', async ({ ref, sha, ...row }) => {
  const { outputs } = await published({ ref, inputs: row.inputs, env: { GITHUB_SHA: sha } });
  expect(outputs).toMatchObject(row.outputs);
});

test('a merged pull request keeps its number, though it runs on the base branch', async () => {
  const payload = example('pull_request', 'closed');
  payload.pull_request.merged = true;
  const { outputs } = await published(pullRequestRun(payload));
  expect(outputs).toMatchObject({ ref_name: 'master', formatted_name: 'pr-2', pr_number: '2' });

  const target = await published({ ...pullRequestRun(payload), event: 'pull_request_target' });
  expect(target.outputs).toMatchObject({ formatted_name: 'master', pr_number: '' });
});

test('prefix renames every variable and no output', async () => {
  const { env, outputs } = await published({ inputs: { prefix: 'ci_' } });
  expect(Object.keys(env).filter((name) => !name.startsWith('CI_GITHUB_'))).toEqual([]);
  expect([env.CI_GITHUB_REF_SLUG, outputs.ref_slug]).toEqual(['main', 'main']);
});

test.each([
  ['63', 63],
  ['5', 5],
  ['NoLimit', 100],
])('slug-maxlength %s cuts slugs, not raw values', async (limit, length) => {
  const ref = `refs/heads/${'a'.repeat(100)}`;
  const { env } = await published({ ref, inputs: { 'slug-maxlength': limit } });
  expect([env.GITHUB_REF, env.GITHUB_REF_SLUG]).toEqual([ref, 'a'.repeat(length)]);
});

test('variables publishes further environment variables', async () => {
  const { env, outputs } = await published({
    inputs: { variables: 'GITHUB_WORKFLOW,\n stage UNSET', prefix: 'X_' },
    env: { GITHUB_WORKFLOW: 'CI / E_2', stage: 'Prod' },
  });
  expect(env).toMatchObject({
    ...slugs('X_GITHUB_WORKFLOW', 'CI / E_2', 'ci-e_2', 'CI-E_2', 'ci-e-2', 'CI-E-2'),
    ...same('X_UNSET', ''),
    X_STAGE_SLUG: 'prod',
  });
  expect(outputs).toMatchObject({ workflow_slug: 'ci-e_2', stage: 'Prod', unset_slug: '' });
});

test('publish-env false sets outputs only', async () => {
  const { env, outputs, stdout } = await published({ inputs: { 'publish-env': 'false' } });
  expect([env, outputs.ref_slug]).toEqual([{}, 'main']);
  expect(stdout).toMatch(/^ref_slug +main$/m);
});

test('summary writes a table', async () => {
  const { summary } = await published({ inputs: { summary: 'true' } });
  expect(summary).toContain(
    '<tr><td><code>GITHUB_REF_SLUG</code></td><td><code>main</code></td></tr>',
  );
});

test('the log is one group that lists every value', async () => {
  const { stdout, commands, outputs } = await published();
  expect(commands).toEqual(['group', 'endgroup']);
  expect(stdout).toMatch(/^GITHUB_REF_SLUG +main$/m);
  // The variants of an empty variable share its row.
  const rows = Object.keys(outputs).filter((name) => outputs[name] || !/_(slug|short)/.test(name));
  expect(stdout.trim().split('\n')).toHaveLength(rows.length + 2);
});

test.each([
  ['slug-maxlength', '', /^Input slug-maxlength: it is empty\. Write a positive whole number/],
  ['slug-maxlength', '12abc', /^Input slug-maxlength: "12abc" is not valid\. .* or nolimit/],
  ['short-length', '3', /^Input short-length: "3" is not valid\. Write a whole number from 4/],
  ['prefix', 'a=b', /^Input prefix: "a=b" is not valid\. Use only letters/],
  ['append_sha', 'maybe', /^Input append_sha: "maybe" is not valid\. Write true or false/],
  ['variables', 'REF', /^Input variables: REF would replace the output ref and .* GITHUB_REF/],
])('%s: %j is refused', async (name, value, message) => {
  expect(await refusal({ inputs: { summary: 'true', [name]: value } })).toMatch(message);
});
