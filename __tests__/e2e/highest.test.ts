// `if=highest` with a REST API on loopback, and with real clones.
import { reply, startApi, tagList as list, TOKEN, withToken } from '../helpers/api';
import { git, newRepository } from '../helpers/git';
import { newFolder, runCli } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const names = [
  'TAG = npm-tag {channel} if=prerelease',
  'TAG = npm-tag latest if=highest',
  'TAG = npm-tag latest-{major} if=stable',
].join('\n');

const pushOf = (tag, api) => withToken(api, { ref: `refs/tags/${tag}`, inputs: { names } });
const next = (address) => ({ link: `<${address}>; rel="next", <${address}9>; rel="last"` });
const PATH = '/api/v3/repos/Codertocat/Hello-World/git/matching-refs/tags';

test('a backport moves only its own name, and the log says why', async () => {
  const api = await startApi(list(['4.21.2', 'v5.0.0', 'v5.1.0', 'v6.0.0-rc.1']));
  const { env, outputs, stdout } = await published(pushOf('4.21.2', api));
  expect([env.TAG, outputs.tag]).toEqual(['latest-4', 'latest-4']);
  expect(stdout).toContain(
    'line 2: "latest" does not move, because the release "v5.1.0" is higher.',
  );
  expect(api.requests).toEqual([{ url: PATH, authorization: `token ${TOKEN}` }]);
});

test('with no tags, a release is the highest', async () => {
  expect((await published(pushOf('v1.0.0', await startApi(list([]))))).env.TAG).toBe('latest');
});

test('the last of 50,000 tags counts', async () => {
  const tags = Array.from({ length: 50_000 }, (_, index) => `v1.${index}.0`);
  const api = await startApi(list(tags));
  expect((await published(pushOf('v1.49998.1', api))).env.TAG).toBe('latest-1');
  expect((await published(pushOf('v1.49999.0', api))).env.TAG).toBe('latest');
});

test.each([
  ['api/v1.0.0', '/api'],
  ['@acme/ui@1.0.0', '/%40acme/ui'],
  ['{a}#%41é-v1.0.0', '/%7Ba%7D%23%2541%C3%A9'],
])('for %s it asks only for that component', async (tag, prefix) => {
  const api = await startApi(list([]));
  await published(pushOf(tag, api));
  expect(api.requests.map(({ url }) => url)).toEqual([PATH + prefix]);
});

test.each([
  ['a branch', { ref: 'refs/heads/v1.0.0' }],
  ['a candidate', { ref: 'refs/tags/v1.0.0-rc.1' }],
  ['a deleted tag', { event: 'delete', payload: { ref: 'v1.0.0', ref_type: 'tag' } }],
  [
    'a line without highest',
    { ref: 'refs/tags/v1.0.0', inputs: { names: 'A = npm-tag a if=stable' } },
  ],
])('%s makes no request', async (_, run) => {
  const api = await startApi(list([]));
  await published(withToken(api, { inputs: { names }, ...run }));
  expect(api.requests).toEqual([]);
});

test('without a token, even a push of a branch fails', async () => {
  expect(await refusal({ inputs: { names } })).toBe(
    `Input names, line 2: if=highest needs the repository's tags. Add token: \${{ github.token }} to the step, and "contents: read" to the job's permissions.`,
  );
});

test('every page is read', async () => {
  const api = await startApi(
    (response) => list(['v1.0.0'], next(`${api.url}/repositories/1/tags?page=2`))(response),
    list(['v1.0.1'], next('/api/v3/repositories/1/tags?page=3')),
    list(['v2.0.0'], { link: '</api/v3/repositories/1/tags?page=2>; rel="prev"' }),
  );
  expect((await published(pushOf('v1.0.1', api))).env.TAG).toBe('latest-1');
  expect(api.requests).toHaveLength(3);
});

test('a server error is tried again', async () => {
  const api = await startApi(reply(502, {}), list(['v2.0.0']));
  expect((await published(pushOf('v1.0.0', api))).env.TAG).toBe('latest-1');
});

const firstPage = list(['v1.0.0'], next('/page/2'));
const cutOff = (response) => {
  response.writeHead(200, { 'content-type': 'application/json', 'content-length': 999 });
  response.write('[{"ref":"refs/tags/v1.0.0"}', () => response.destroy());
};

test.each([
  [
    'a missing permission',
    [reply(403, { message: 'No access' })],
    '"No access". Add "contents: read"',
  ],
  ['a failure halfway', [firstPage, reply(500, {})], 'keeps giving a server error'],
  [
    'an empty repository',
    [reply(409, {})],
    'The repository is empty, or GitHub is still creating it (409).',
  ],
  ['a bad gateway', [reply(502, {})], '(502). That happens when an answer takes too long'],
  ['a gateway timeout', [reply(504, {})], '(504). That happens when an answer takes too long'],
  ['a repository that the token may not read', [reply(404, {})], '(404)'],
  [
    'a web page for the repository',
    [reply(404, {}), reply(404, {}), reply(200, {})],
    'not a repository',
  ],
  ['a missing page', [firstPage, reply(404, {})], '(404)'],
  ['an answer that breaks off', [cutOff], 'no usable answer'],
  ['pages in a circle', [firstPage], 'in a loop'],
  ['an answer that is no list', [reply(200, { ref: 'refs/tags/v1' })], 'not a list of tags'],
  ['a list of something else', [reply(200, [{ name: 'v2.0.0' }])], 'not a list of tags'],
])('%s fails the step', async (_, replies, cause) => {
  const error = await refusal(pushOf('v1.0.0', await startApi(...replies)));
  expect(error).toContain(
    'the look-up of the tags in Codertocat/Hello-World, which needs "contents: read", failed.',
  );
  expect(error).toContain(cause);
});

describe('on Gitea and Forgejo, which have no matching-refs', () => {
  const REPOSITORY = '/api/v3/repos/Codertocat/Hello-World';

  test('it asks git/refs/tags, with the prefix', async () => {
    const api = await startApi(reply(404, {}), list(['api/v2.0.0']));
    expect((await published(pushOf('api/v1.0.0', api))).env.TAG).toBe('latest-1');
    expect(api.requests.map(({ url }) => url)).toEqual([
      `${PATH}/api`,
      `${REPOSITORY}/git/refs/tags/api`,
    ]);
  });

  test('a second 404 means no tags, if the repository can be read', async () => {
    const api = await startApi(
      reply(404, {}),
      reply(404, {}),
      reply(200, { full_name: 'Codertocat/Hello-World' }),
    );
    expect((await published(pushOf('v1.0.0', api))).env.TAG).toBe('latest');
    expect(api.requests.at(-1).url).toBe(REPOSITORY);
  });
});

test('the token never follows a link to another server', async () => {
  const other = await startApi(list([]));
  const api = await startApi(list([], next(other.url)));
  expect(await refusal(pushOf('v1.0.0', api))).toContain('its next page is on another server');
  expect(other.requests).toEqual([]);
});

describe('the command line', () => {
  const args = (tag) => ['--ref', `refs/tags/${tag}`, '--name', names, 'TAG'];
  const { cwd } = newRepository();
  git(cwd, 'tag', 'v2.0.0', 'HEAD^');
  git(cwd, 'tag', 'v1.0.1');
  const clone = (...options) => {
    const folder = newFolder();
    git(folder, 'clone', ...options, `file://${cwd}`, '.');
    return folder;
  };

  test("reads the checkout's tags", async () => {
    expect((await runCli(args('v1.0.1'), { cwd })).stdout).toBe('latest-1\n');
    expect((await runCli(args('v2.0.0'), { cwd: clone() })).stdout).toBe('latest\n');
  });

  test.each(['--bare', '--mirror'])('reads a clone that was made with %s', async (option) => {
    expect((await runCli(args('v1.0.1'), { cwd: clone(option) })).stdout).toBe('latest-1\n');
  });

  test('asks GitHub if it has a token', async () => {
    const api = await startApi(list(['v3.0.0']));
    const env = { GITHUB_TOKEN: TOKEN, GITHUB_API_URL: api.url };
    const result = await runCli([...args('v2.0.0'), '--repository', 'a/b'], { cwd, env });
    expect(result.stdout).toBe('latest-2\n');
  });

  test.each([
    ['a shallow clone', () => clone('--depth=1'), 'is shallow'],
    ['a clone of one branch', () => clone('--single-branch'), 'does not have all branches'],
    ['a clone without tags', () => clone('--no-tags'), 'does not fetch git tags'],
    ['no checkout', newFolder, 'is missing'],
  ])('refuses %s', async (_, make, cause) => {
    const { code, stdout, stderr } = await runCli(args('v1.0.1'), { cwd: make() });
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain(`if=highest needs all git tags, and the checkout ${cause}.`);
  });
});
