// `latest` and an image's tags, one step off the default case.
import { example, HEAD_SHA, pullRequestRun } from '../../helpers/events';
import { stepOf } from '../../helpers/step';

const ON_MAIN = { payload: { repository: { default_branch: 'main' } } };

/** The tags are given without the image `app`, and without `sha-ab1cd3e`. */
function run(given, inputs, existing = []) {
  const options = typeof given === 'string' ? { ref: `refs/tags/${given}` } : given;
  const own = typeof given === 'string' ? [given] : [];
  const result = stepOf({ ...options, inputs, tags: [...existing, ...own] });
  const tags = result.outputs.docker_tags
    ?.replace(/app:|\n.*sha-ab1cd3e/g, '')
    .replaceAll('\n', ' ');
  return { ...result, tags };
}

test("an image that only lets one component through gets that component's releases", () => {
  const own = run('web/v1.5.0', { images: 'app if=tag:web/*' });
  expect(own).toMatchObject({ tags: '1.5.0 1.5 1 latest', warnings: [] });
  const shared = run('web/v1.5.0', { images: 'app if=tag:web/*,tag:api/*' });
  expect(shared).toMatchObject({
    tags: 'web-v1.5.0-7040b69c',
    warnings: [expect.stringContaining('plain tag')],
  });
});

test('a line that an expression switched off does not rename the default branch', () => {
  const tags = 'main if=false\nedge if=false\n{ref}';
  expect(run(ON_MAIN, { tags }).tags).toBe('main');
  expect(run({ ...ON_MAIN, ref: 'refs/heads/edge' }, { tags }).tags).toMatch(/^edge-[\da-f]{8}$/);
});

test.each([
  ['v2.5.0', { tags: 'latest' }, 'latest', '2.5.0'],
  ['v6.0.0+b5', { images: 'app' }, '6.0.0-b5-7ac94a9c', '6.0.0+b5'],
  ['v2.5.0', { tags: '{release}-alpine' }, '2.5.0-alpine', '2.5.0-alpine'],
])('the version label of %s with %j', (tag, inputs, firstTag, label) => {
  const { docker_version, docker_labels } = run(tag, inputs).outputs;
  expect([docker_version, docker_labels.split('.version=')[1]]).toEqual([firstTag, label]);
});

test('the log names each line that is left out', () => {
  const { tags, notes } = run(ON_MAIN, { tags: '{ref}\n if=true\n{release}' });
  expect([tags, ...notes]).toEqual([
    'main',
    'Input tags, line 3 is left out: {release} is empty, since the branch "main" is not a release.',
    'Input tags, line 2: the line has options but no tag, so it is left out.',
  ]);
});

test.each([
  ['chart-0.3.1', { tags: 'latest if=highest' }, 'latest', 'write if=tag:v* if=highest'],
  [ON_MAIN, { tags: 'latest if=tag:v*,highest' }, '', 'a comma means "or"'],
  [ON_MAIN, { names: 'A = npm-tag a if=tag:v*,prerelease' }, undefined, 'a comma means "or"'],
  [
    ON_MAIN,
    { tags: 'latest if=highest', 'source-ref': 'refs/tags/v12.3.0' },
    'latest',
    'has no git tag "v12.3.0"',
  ],
  [ON_MAIN, { names: 'A = docker-tag {date:YYYY-mm-DD}' }, undefined, 'Write {date:YYYY-MM-DD}.'],
  [
    { ref: 'refs/tags/v.1.2.4', version: '1.2.3' },
    {},
    undefined,
    '"v.1.2.4" is not read as a version',
  ],
])('a warning changes no value (%#)', (given, inputs, tags, warning) => {
  expect(run(given, inputs, ['v1.2.3'])).toMatchObject({
    tags,
    warnings: [expect.stringContaining(warning)],
  });
});

describe('a stray tag', () => {
  const TAGS = ['v7.0.0', '17.4.0', 'chart-9.0.0'];

  test('gets one notice, which names it and ignore-tags', () => {
    const inputs = { images: 'app', names: 'A = npm-tag latest if=highest' };
    expect(run('v7.1.0', inputs, TAGS)).toMatchObject({
      tags: '7.1.0 7.1 7',
      notices: [expect.stringMatching(/^"latest" does not move, .*"17.4.0".* ignore-tags /)],
    });
  });

  test('can be ignored, and is then never the highest itself', () => {
    const inputs = { images: 'app', 'ignore-tags': 'nightly, 17.*' };
    expect(run('v7.1.0', inputs, TAGS)).toMatchObject({
      tags: '7.1.0 7.1 7 latest',
      notices: [],
    });
    expect(run('17.4.0', inputs, TAGS)).toMatchObject({
      tags: '17.4.0',
      facts: { tags: undefined },
    });
  });

  test.each([
    ['v7.1.0', 'latest'],
    ['v6.9.0', ''],
    ['17.4.0', ''],
    ['chart-9.0.0', ''],
  ])('is kept out by a second if=: %s gets %j', (tag, tags) => {
    expect(run(tag, { tags: 'latest if=tag:v* if=highest' }, TAGS)).toMatchObject({
      tags,
      warnings: [],
    });
  });
});

test('nothing says that 1.2 stays, when {release} moves it', () => {
  const { tags, notes, notices } = run('v1.2', { images: 'app' }, ['v1.2.3']);
  expect(tags).toBe('1.2');
  const said = [...notes, ...notices].join('\n');
  expect(said).toContain('"1.2" still moves');
  expect(said).not.toMatch(/"1\.2"[^\n]*not move/);
});

test.each([
  [{ event: 'workflow_dispatch' }, { 'source-ref': 'refs/tags/v1.2.3' }, 'refs/tags/v1.2.3'],
  [{ event: 'workflow_dispatch' }, { 'source-pr': '77' }, 'refs/pull/77/head'],
  [{ event: 'delete', payload: { ref: 'a', ref_type: 'branch' } }, {}, ''],
  [{}, { names: 'SOURCE_CHECKOUT_REF = dns-label {ref}' }, 'main'],
])('what to check out (%#)', (event, inputs, ref) => {
  expect(stepOf({ ...event, inputs }).outputs.source_checkout_ref).toBe(ref);
});

test("a pull request that was pushed the AGit way may be anybody's", () => {
  const payload = example('pull_request', 'opened');
  Object.assign(payload.pull_request.head, { ref: 'refs/pull/2/head', label: '' });
  expect(stepOf(pullRequestRun(payload)).outputs).toMatchObject({
    source_is_fork: '',
    source_checkout_ref: HEAD_SHA,
  });
});

test.each([
  ['if=tag:v* if=highest', 'vue-0.3.1', ''],
  ['if=highest if=tag:v*', 'vscode@1.0.0', ''],
  ['if=tag:v* if=highest', 'v0.3.1', 'latest'],
  ['if=tag:v* if=highest', 'version-0.3.1', 'latest'],
  ['if=tag:vue-* if=highest', 'vue-0.3.1', 'latest'],
  ['if=tag:v*', 'vue-0.3.1', 'latest'],
])('latest %s on the git tag %s gives %j', (conditions, tag, name) => {
  const inputs = { tags: `latest ${conditions}`, names: `DIST = npm-tag latest ${conditions}` };
  const { env, warnings } = stepOf({ ref: `refs/tags/${tag}`, inputs, tags: [tag] });
  expect([env.GITHUB_DOCKER_TAGS, env.DIST, warnings]).toEqual([name, name, []]);
});
