import { startApi, tagList, withToken } from '../helpers/api';
import { example, HEAD_SHA, pullRequestRun } from '../helpers/events';
import { newRepository } from '../helpers/git';
import { runCli } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const images = 'ghcr.io/{owner}/{repo}';
const IMAGE = 'ghcr.io/codertocat/hello-world';

async function run(given, tags = []) {
  const api = await startApi(tagList(tags));
  const result = await published(withToken(api, { inputs: { images }, ...given }));
  return { ...result, requests: api.requests.length };
}

test('a real pull request gets its tags and labels, with no request', async () => {
  const { env, outputs, requests } = await run(pullRequestRun(example('pull_request', 'opened')));
  expect(outputs).toMatchObject({
    docker_tags: `${IMAGE}:pr-2\n${IMAGE}:sha-ec26c3e`,
    docker_version: 'pr-2',
    docker_labels: expect.stringContaining(`\norg.opencontainers.image.revision=${HEAD_SHA}\n`),
  });
  expect([env.GITHUB_DOCKER_TAGS, requests]).toEqual([outputs.docker_tags, 0]);
});

test('a backport asks once, and the log says what stays', async () => {
  const { outputs, stdout, requests } = await run({ ref: 'refs/tags/v1.2.3' }, ['2.0.0']);
  expect(outputs.docker_tags.replaceAll(`${IMAGE}:`, '')).toBe('1.2.3\n1.2\n1\nsha-ab1cd3e');
  expect(stdout).toContain('"latest" does not move, because the release "2.0.0" is higher.');
  expect(requests).toBe(1);
});

test("another component's release gets a warning", async () => {
  const { outputs, warnings } = await run({ ref: 'refs/tags/chart-0.3.1' }, ['chart-0.3.1']);
  expect(outputs.docker_version).toBe('chart-0.3.1');
  expect(warnings).toEqual([expect.stringContaining('write {component|repo} in the image')]);
});

test('with no tag, the log says why', async () => {
  const { stdout } = await published({ inputs: { images, tags: '{release}\nx if=pr\n0' } });
  expect(stdout.split('::group::')[0]).toContain(
    'GITHUB_DOCKER_TAGS is empty: no line gives an image tag ({release} is empty, since the branch "main" is not a release; if=pr is false; the image tag 0 is always left out). To get a value, push a git tag such as v1.2.3.\n',
  );
});

test('a list that no later step could take gets a warning', async () => {
  const list = (count) => Array.from({ length: count }, (_, n) => `${'a'.repeat(100)}${n}`).join();
  const { warnings } = await published({ inputs: { images: list(40), tags: list(20) } });
  expect(warnings).toEqual([expect.stringContaining('Use fewer images or tags.')]);
});

test('the default tags need a token on every run', async () => {
  expect(await refusal({ inputs: { images } })).toContain('Add token: ${{ github.token }}');
});

test("metadata-action's flavor is not passed over", async () => {
  const env = { INPUT_FLAVOR: 'suffix=-alpine' };
  expect(await refusal({ inputs: { tags: 'x' }, env })).toMatch(
    /^Input flavor: .*%0A {2}x-alpine$/,
  );
});

test('a line of names keeps its variable and output', async () => {
  const inputs = { tags: 'x', names: 'DOCKER_TAGS = docker-tag {ref}' };
  const { env, outputs } = await published({ inputs });
  expect([env.DOCKER_TAGS, outputs.docker_tags, env.GITHUB_DOCKER_TAGS]).toEqual([
    'main',
    'main',
    'x',
  ]);
});

test('the command line repeats --image and --tag', async () => {
  const args = '--image a --image B --tag {ref} --tag x docker_tags'.split(' ');
  const { stdout } = await runCli(args, { cwd: newRepository().cwd });
  expect(stdout).toBe('a:main\na:x\nb:main\nb:x\n');
});

test('labels of your own reach the labels, the annotations and the JSON', async () => {
  const labels = 'org.opencontainers.image.created=\nnote={a}, "b" #c';
  const { env, outputs } = await run({ inputs: { images, labels, 'annotation-levels': 'index' } });
  const json = JSON.parse(env.GITHUB_DOCKER_JSON);
  expect(json).toMatchObject({
    tags: outputs.docker_tags.split('\n'),
    'tag-names': ['main', 'sha-ab1cd3e'],
  });
  expect([json.labels.note, json.annotations.at(-1)]).toEqual([
    '{a}, "b" #c',
    'index:note={a}, "b" #c',
  ]);
  expect(outputs.docker_labels.split('\n').at(-1)).toBe('"note={a}, ""b"" #c"');
  expect(env.GITHUB_DOCKER_ANNOTATIONS.split('\n').at(-1)).toBe('"index:note={a}, ""b"" #c"');
  expect(outputs.docker_json).not.toMatch(/created|\n/);
});

test.each([
  [{ labels: 'a=1' }, 'Input labels: there is no image to label.'],
  [{ tags: 'x', labels: 'a' }, 'Input labels, line 1: the line has no "=".'],
])('%j is refused', async (inputs, message) =>
  expect(await refusal({ inputs })).toContain(message),
);

test('a line of names called DOCKER_JSON keeps its output', async () => {
  const { env, outputs } = await published({
    inputs: { tags: 'x', names: 'DOCKER_JSON = docker-tag {ref}' },
  });
  expect([outputs.docker_json, JSON.parse(env.GITHUB_DOCKER_JSON).tags]).toEqual(['main', ['x']]);
});

test('the command line repeats --label', async () => {
  const args =
    '--tag x --label a=1,2 --label b=3 --annotation-levels index docker_annotations'.split(' ');
  expect((await runCli(args, { cwd: newRepository().cwd })).stdout).toMatch(
    /\nindex:a=1,2\nindex:b=3\n$/,
  );
});

test.each([
  ['{major}.{minor}', '1.4', '1.4.0'],
  ['sha-{sha}', 'sha-ab1cd3e', '1.4.0'],
  ['cuda12', 'cuda12', '1.4.0'],
  ['11.4.0', '11.4.0', '1.4.0'],
  ['{ref}', 'v1.4.0', 'v1.4.0'],
  ['{release}-alpine', '1.4.0-alpine', '1.4.0-alpine'],
])('on v1.4.0, the first tag %s is %s, and the version label is %s', async (tags, first, label) => {
  const { outputs } = await published({ ref: 'refs/tags/v1.4.0', inputs: { tags } });
  expect(outputs.docker_version).toBe(first);
  expect(outputs.docker_labels.split('\n')).toContain(`org.opencontainers.image.version=${label}`);
});
