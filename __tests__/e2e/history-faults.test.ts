// What can go wrong on the way to the history. Each gives the right value or one error, and leaves nothing.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TOKEN } from '../helpers/api';
import { git, spyGit } from '../helpers/git';
import { cloneOf, onServer, repositoryWith, serve } from '../helpers/history';
import { newFile, newFolder, start } from '../helpers/process';
import { published, refusal, runAction } from '../helpers/runner';

const REPOSITORY = repositoryWith(
  'a b c x<a',
  'heads/main=c heads/fix=x tags/v1.0.0=a tags/v1.0.1=x',
);
const VERSION = `1.0.2-0.2.g${REPOSITORY.sha.c.slice(0, 7)}`;
const SECRETS = new RegExp(`${TOKEN}|${btoa(`x-access-token:${TOKEN}`)}`);

const runOn = (server, { env = {}, ...run } = {}) =>
  onServer(server, { ...run, env: { GITHUB_SHA: REPOSITORY.sha.c, ...env } });

async function versionOf(run) {
  const { env, stdout } = await published(run);
  expect([stdout.match(SECRETS), run.leftovers()]).toEqual([null, []]);
  return env.GITHUB_BUILD_VERSION;
}

async function errorOf(run) {
  const error = await refusal(run);
  expect([error.match(SECRETS), run.leftovers()]).toEqual([null, []]);
  return error;
}

test('a refused token prompts nobody', async () => {
  const prompt = newFile('#!/bin/sh\ntouch "$0.asked"\necho x', 'prompt', 0o755);
  const settings = newFile(`[core]\naskPass = ${prompt}\n[credential]\nhelper = !${prompt}`);
  const env = { GIT_CONFIG_GLOBAL: settings, GIT_ASKPASS: prompt, SSH_ASKPASS: prompt };
  const run = runOn(await serve(REPOSITORY), { inputs: { token: 'wrong' }, env });
  expect(await errorOf(run)).toMatch(
    /^Input version-from: .* does not accept the token.* "contents: read"/,
  );
  expect(existsSync(`${prompt}.asked`)).toBe(false);
});

test('a redirect is not followed', async () => {
  const other = await serve(REPOSITORY);
  const server = await serve(REPOSITORY, ({ url }, response) =>
    response.writeHead(301, { location: other.url + url }).end(),
  );
  expect(await errorOf(runOn(server))).toContain('the server redirects the request');
  expect(other.requests).toEqual([]);
  expect(await versionOf(runOn(other))).toBe(VERSION);
});

const packet = (text) => (text.length + 4).toString(16).padStart(4, '0') + text;
const ADVERTISEMENT = { 'content-type': 'application/x-git-upload-pack-advertisement' };

const status = (code) => (_, response) => response.writeHead(code).end();
const isAbout = ({ url }, service) => url.includes(service);

async function expectNoProcessFor({ url }) {
  const processes = await start('ps', ['-A', '-ww', '-o', 'args']);
  expect([processes.code, processes.stdout.includes(`${url}/`)]).toEqual([0, false]);
}

/** Git starts each try with this request. */
const triesOn = ({ requests }) => requests.filter((one) => isAbout(one, 'service=')).length;

test.concurrent.each([
  ['has no such repository', status(404), 'does not have the repository'],
  ['takes the request for a bad one', status(400), 'error: 400'],
  [
    'says why it denies access',
    (_, response) =>
      response.writeHead(403, { 'content-type': 'text/plain' }).end(`Not your IP.\n${TOKEN}`),
    'denies access (403). The server says "Not your IP. ***". Pass github.token',
  ],
  [
    'repeats the token',
    ({ headers }, response) =>
      response.writeHead(200, ADVERTISEMENT).end(packet(`ERR ${headers.authorization} ${TOKEN}`)),
    'Basic *** ***',
  ],
])('a server that %s is asked once', async (_, answer, message) => {
  const server = await serve(REPOSITORY, answer);
  const error = await errorOf(runOn(server));
  expect([error, triesOn(server)]).toEqual([expect.stringContaining(message), 1]);
  expect(error).not.toContain('GITHUB_SERVER_URL');
});

const later = (answer) => (request, response) =>
  request.method === 'POST' && answer(request, response);

describe.each([
  ['answers 502', status(502), 'error: 502'],
  ['answers 429', status(429), 'error: 429'],
  ['answers 503 later', later(status(503)), '503'],
  ['answers an empty 200', status(200), 'the server lists no branch'],
  ['answers an empty 200 later', later(status(200)), 'Re-run the job'],
  ['hangs up at once', ({ socket }) => socket.destroy(), 'Re-run the job'],
  ['hangs up later', later(({ socket }) => socket.destroy()), 'Re-run the job'],
])('a server that %s', (_, answer, message) => {
  test.concurrent('is tried three times', async () => {
    const server = await serve(REPOSITORY, answer);
    expect(await errorOf(runOn(server))).toContain(message);
    expect([triesOn(server), server.requests.length <= 9]).toEqual([3, true]);
    await expectNoProcessFor(server);
  });

  test.concurrent('twice gives the version', async () => {
    const server = await serve(REPOSITORY, (...call) => triesOn(server) < 3 && answer(...call));
    expect(await versionOf(runOn(server))).toBe(VERSION);
  });
});

test.concurrent(
  'an empty 200 does not make git multiply when only a commit is fetched',
  async () => {
    const inputs = { 'version-from': '', tags: '{commit_date}' };
    for (const goodTries of [0, 1]) {
      const server = await serve(
        REPOSITORY,
        (...call) => triesOn(server) > goodTries && status(200)(...call),
      );
      await errorOf(runOn(server, { inputs }));
      expect(server.requests.length).toBeLessThanOrEqual(9);
      await expectNoProcessFor(server);
    }
  },
);

test.concurrent.each([
  ['fails', status(502), 'error: 502'],
  ['answers an empty 200', status(200), 'lists no branch'],
  ['refuses the token', status(401), 'does not accept the token'],
])('if the server %s, a complete clone is read, with a warning', async (_, answer, cause) => {
  const run = runOn(await serve(REPOSITORY, answer), { cwd: cloneOf(REPOSITORY) });
  expect(await published(run)).toMatchObject({
    env: { GITHUB_BUILD_VERSION: VERSION },
    warnings: [expect.stringMatching(`${cause}.* The checkout is read instead`)],
  });
  expect(run.leftovers()).toEqual([]);
});

test("a runner that gives no server's address", async () => {
  const run = runOn(await serve(REPOSITORY), { env: { GITHUB_SERVER_URL: '' } });
  expect(await errorOf(run)).toMatch(/gives no address .* with fetch-depth: 0\.$/);
  expect(await versionOf({ ...run, cwd: cloneOf(REPOSITORY) })).toBe(VERSION);
});

test("a certificate needs GIT_SSL_CAINFO, or the user's setting for it", async () => {
  const [key, cert] = [newFile(''), newFile('')];
  const request =
    '-x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1';
  await start('openssl', ['req', ...request.split(' '), '-keyout', key, '-out', cert]);
  const server = await serve(REPOSITORY, undefined, {
    key: readFileSync(key),
    cert: readFileSync(cert),
  });
  expect(await errorOf(runOn(server))).toContain("Set GIT_SSL_CAINFO in the step's env");
  const HOME = dirname(newFile(`[http]\nsslCAInfo = ${cert}`, '.gitconfig'));
  for (const env of [{ GIT_SSL_CAINFO: cert }, { HOME }]) {
    expect(await versionOf(runOn(server, { env }))).toBe(VERSION);
  }
});

test.each(['SIGINT', 'SIGTERM'])('%s leaves no git process and no folder', async (signal) => {
  const pidFile = newFile('');
  const probe = newFile(`require('fs').writeFileSync('${pidFile}', String(process.pid))`, 'pid.js');
  const server = await serve(REPOSITORY, () => process.kill(Number(readFileSync(pidFile)), signal));
  const run = runOn(server, { env: { NODE_OPTIONS: `--require ${probe}` } });
  expect(await runAction(run)).toMatchObject({ code: null, stdout: '', env: {} });
  expect([server.requests.length, run.leftovers()]).toEqual([1, []]);
  await expectNoProcessFor(server);
});

test('a server that hangs gets two minutes, and no process waits for it afterwards', async () => {
  const server = await serve(REPOSITORY, () => true);
  // The clock of the action runs 40 times as fast.
  const script = 'const real = setTimeout; setTimeout = (work, ms) => real(work, ms / 40);';
  const env = { NODE_OPTIONS: `--require ${newFile(script, 'hurry.js')}` };
  expect(await errorOf(runOn(server, { env }))).toContain('did not finish within 120 seconds');
  expect(server.requests).toHaveLength(1);
  await expectNoProcessFor(server);
});

test.each([
  ['no git', newFolder(), 'git is not installed. Install git 2.32 or later, in a step'],
  [
    'an old git',
    spyGit('[ "$1" = --version ] && echo git version 2.17.1 && exit').PATH,
    'git 2.17 is too old. Install git 2.32',
  ],
])('%s', async (_, PATH, message) => {
  const server = await serve(REPOSITORY);
  expect(await errorOf(runOn(server, { env: { PATH } }))).toContain(message);
  expect(server.requests).toEqual([]);
});

test('without a token too, a missing git is to be installed', async () => {
  const run = { cwd: cloneOf(REPOSITORY), env: { PATH: newFolder() }, inputs: { token: '' } };
  expect(await errorOf(runOn(await serve(REPOSITORY), run))).toContain(
    'not installed). Install git',
  );
});

test("the user's git settings neither send the request elsewhere nor run a hook", async () => {
  const [server, other] = [await serve(REPOSITORY), await serve(REPOSITORY)];
  const hook = newFile('#!/bin/sh\ntouch "$0.ran"', 'reference-transaction', 0o755);
  const rewrite = `url.${other.url}/.insteadOf`;
  const settings = `[url "${other.url}/"]\ninsteadOf = ${server.url}/\n[http]\nextraHeader = Authorization: other\n[core]\nhooksPath = ${dirname(hook)}`;
  const env = {
    HOME: dirname(newFile(settings, '.gitconfig')),
    ...{
      GIT_CONFIG_PARAMETERS: `'${rewrite}=${server.url}/'`,
      GIT_TRACE_CURL: `${hook}.ran`,
      GIT_TRACE_REDACT: '0',
    },
  };
  expect(await versionOf(runOn(server, { env }))).toBe(VERSION);
  expect([other.requests, existsSync(`${hook}.ran`)]).toEqual([[], false]);
});

test("the user's proxy setting is kept", async () => {
  const [server, proxy] = [await serve(REPOSITORY), await serve(REPOSITORY)];
  const env = { HOME: dirname(newFile(`[http]\nproxy = ${proxy.url}`, '.gitconfig')) };
  expect(await versionOf(runOn(server, { env }))).toBe(VERSION);
  expect([server.requests, proxy.requests.length > 0]).toEqual([[], true]);
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .map((path) => [path, readFileSync(path, 'latin1')]);

test('the token is in no argument and no file, and no tree is fetched', async () => {
  const copy = newFolder();
  const { PATH, calls } = spyGit(
    `[ "$1" = show-ref ] && [ -n "$GIT_DIR" ] && cp -R "$GIT_DIR" ${copy}`,
  );
  expect(await versionOf(runOn(await serve(REPOSITORY), { env: { PATH } }))).toBe(VERSION);
  expect(JSON.stringify([calls(), filesIn(copy)])).not.toMatch(SECRETS);
  const types = git(
    join(copy, 'commits.git'),
    'cat-file',
    '--batch-all-objects',
    '--batch-check=%(objecttype)',
  );
  expect(types).toBe('commit\ncommit\ncommit\ncommit');
});

test('git starts as often for 300 git tags and branches as for two', async () => {
  const more = Array.from({ length: 300 }, (_, n) => `heads/b${n}=a tags/v0.${n}.0=a`).join(' ');
  const counts = [];
  for (const repository of [REPOSITORY, repositoryWith('a b c', `heads/main=c ${more}`)]) {
    const { PATH, calls } = spyGit();
    await versionOf(
      runOn(await serve(repository), { inputs: { tags: 'a if=on:b*' }, env: { PATH } }),
    );
    counts.push(calls().length);
  }
  expect(counts[1]).toBe(counts[0]);
});

function changed(cwd, ...commands) {
  commands.forEach((command) => git(cwd, ...command.split(' ')));
  return cwd;
}

describe.each([
  ['is missing', () => newFolder()],
  ['is shallow', () => cloneOf(REPOSITORY, '--depth=1', '--no-single-branch')],
  ['does not have all branches', () => cloneOf(REPOSITORY, '--single-branch')],
  [
    'does not have all branches',
    () =>
      changed(
        newFolder(),
        'init',
        'remote add origin http://127.0.0.1:1/Codertocat/Hello-World',
        `fetch ${REPOSITORY.folder} main`,
      ),
  ],
  ['does not fetch git tags', () => cloneOf(REPOSITORY, '--no-tags')],
  [
    'is a clone of another repository',
    () =>
      changed(
        cloneOf(REPOSITORY),
        'remote set-url origin http://127.0.0.1:1/Guest/Hello-World',
        'tag v7.0.0',
      ),
  ],
])('a workspace that %s', (cause, make) => {
  const cwd = make();

  test('is not used, and not changed', async () => {
    const before = filesIn(cwd);
    expect(await versionOf(runOn(await serve(REPOSITORY), { cwd }))).toBe(VERSION);
    expect(filesIn(cwd)).toEqual(before);
  });

  test.each([
    ['refs/heads/main', {}],
    ['refs/tags/v1.0.0', {}],
    ['refs/heads/main', { 'version-from': '', tags: 'a if=tag if=on:main' }],
  ])('is an error without a token, on %s with %j', async (ref, inputs) => {
    const server = await serve(REPOSITORY);
    const error = await errorOf(runOn(server, { cwd, ref, inputs: { token: '', ...inputs } }));
    expect(error).toMatch(new RegExp(`the checkout ${cause}\\. Add token: .* fetch-depth: 0\\.$`));
    expect(server.requests).toEqual([]);
  });
});

test('a complete clone is read as its commits were made', async () => {
  const server = await serve(REPOSITORY);
  const cwd = changed(cloneOf(REPOSITORY), `replace --graft ${REPOSITORY.sha.c}`);
  expect(await versionOf(runOn(server, { cwd, inputs: { token: '' } }))).toBe(VERSION);
});

test('a clone without trees does not fetch a commit that it lacks', async () => {
  const server = await serve(REPOSITORY);
  const cwd = changed(
    cloneOf(REPOSITORY, '--filter=tree:0'),
    `remote set-url origin ${server.url}/Codertocat/Hello-World`,
  );
  const run = runOn(server, { cwd, inputs: { token: '', 'source-sha': 'f'.repeat(40) } });
  expect([await errorOf(run), server.requests]).toEqual([
    expect.stringContaining('has no commit at'),
    [],
  ]);
});

test.each([
  [{ 'source-ref': 'gone' }, 'refs/heads/gone'],
  [{ 'source-sha': 'f'.repeat(40) }, 'f'.repeat(40)],
  [{ 'source-sha': 'fffffff' }, 'fffffff'],
])('%j is not in the repository', async (inputs, revision) => {
  expect(await errorOf(runOn(await serve(REPOSITORY), { inputs }))).toContain(
    `has no commit at "${revision}"`,
  );
});

test("a ref's name is neither an option of git nor a command in the log", async () => {
  const repository = repositoryWith(
    'a b',
    'heads/main=a heads/--upload-pack=x=b tags/--all=a tags/##x]$(id)=a',
  );
  const inputs = { 'source-ref': '--upload-pack=x', tags: '{commit_date} if=on:**' };
  const { env, commands } = await published(
    runOn(await serve(repository), { inputs, env: { RUNNER_DEBUG: '1' } }),
  );
  expect(env).toMatchObject({
    GITHUB_BUILD_VERSION: `0.0.1-0.2.g${repository.sha.b.slice(0, 7)}`,
    GITHUB_DOCKER_TAGS: '20260106',
  });
  expect(commands).toEqual(['warning', 'group', 'endgroup', 'group', 'endgroup']);
});
