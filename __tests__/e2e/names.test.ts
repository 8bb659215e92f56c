import { reply, startApi, withToken } from '../helpers/api';
import { example, pullRequestRun } from '../helpers/events';
import { cliJson } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const names = `
  # VARIABLE = target template [options]
  PREVIEW_HOST = dns-label     {repo}-{id}
  release      = helm-release  web-{ref}-db  max=40
  VERSION      = semver        1.4.0-{ref}.{run}
`;

test('each line is a variable, with the prefix, and an output', async () => {
  const { env, outputs } = await published({
    ...pullRequestRun(),
    inputs: { names, prefix: 'ci_' },
  });
  const [host, release, version] = ['hello-world-pr-2', 'web-changes-db', '1.4.0-changes.42'];
  expect(env).toMatchObject({ CI_PREVIEW_HOST: host, CI_RELEASE: release, CI_VERSION: version });
  expect(outputs).toMatchObject({ preview_host: host, release, version });
});

test('the bundle transliterates', async () => {
  const { outputs } = await published({ ref: 'refs/heads/修复/登录' });
  expect(outputs).toMatchObject({
    ref_slug: '',
    source_docker_tag: 'XiuFu-DengLu-da0762fc',
    source_dns_label: 'xiufu-denglu-da0762fc',
  });
});

test('a ready-made name is empty where its placeholder is', async () => {
  const { outputs } = await published({ event: 'status', env: { GITHUB_REPOSITORY: '' } });
  const empty = { source_docker_tag: '', source_dns_label: '', repository_docker_image: '' };
  expect(outputs).toMatchObject(empty);
});

test("a fork's main has one name, from its pull request to a comment after the fork is gone", async () => {
  const payload = example('pull_request', 'opened');
  const { head } = payload.pull_request;
  Object.assign(head, { ref: 'main', label: 'Mallory:main', repo: { full_name: 'Mallory/x' } });
  const opened = await published(pullRequestRun(payload));

  const api = await startApi(
    reply(200, { ...payload.pull_request, head: { ...head, repo: null } }),
  );
  const comment = { event: 'issue_comment', payload: { issue: { number: 2, pull_request: {} } } };
  const later = await published(withToken(api, comment));
  const labels = [opened, later].map(({ env }) => env.GITHUB_SOURCE_DNS_LABEL);
  expect(labels).toEqual(['main-6a759e5d', 'main-6a759e5d']);
});

test("a workflow's own SOURCE_RELEASE keeps its output", async () => {
  const inputs = { names: 'SOURCE_RELEASE = dns-label {ref}' };
  const { env, outputs } = await published({ ref: 'refs/tags/v1.2', inputs });
  expect([outputs.source_release, env.SOURCE_RELEASE, env.GITHUB_SOURCE_RELEASE]).toEqual([
    'v1-2',
    'v1-2',
    '1.2',
  ]);
});

test('look-alikes get their hash from the bundle', async () => {
  const names = 'A = k8s-name {ref}\nB = docker-tag {version|ref}\nC = helm-release {pr|ref}';
  const namesOf = async (ref) => {
    const payload = { ref, ref_type: 'branch', repository: { default_branch: 'main' } };
    const { env } = await published({ event: 'delete', payload, inputs: { names } });
    return [env.A, env.B, env.C];
  };
  expect(await Promise.all(['Main', '1.2.3', '77', 'no'].map(namesOf))).toEqual([
    ['main-c7668f21', 'Main', 'main-c7668f21'],
    ['x-1-2-3', '1.2.3-33ba786f', 'x-1-2-3'],
    ['x-77', '77', 'x-77-4317c70e'],
    ['no', 'no', 'no-9390298f'],
  ]);
});

test.each([
  ['# hosts A = dns-label {ref}', ['A']],
  ['B = dns-label {ref} # the host A = dns-label {ref}', ['A']],
  ['# VARIABLE = target template', []],
  ['B = dns-label {ref}\n# A = dns-label {ref}', []],
])('%j warns of %j', async (names, lost) => {
  const warning = (name) =>
    `Input names: ${name} is inside a comment, so it is not set. Write names: | so that YAML keeps the lines apart.`;
  expect((await published({ inputs: { names } })).warnings).toEqual(lost.map(warning));
});

test.each([
  [
    'issue_comment',
    { issue: { number: 2, pull_request: {} } },
    /only the number of pull request 2 .* pass the token input/,
  ],
  [
    'workflow_run',
    { workflow_run: { event: 'delete' } },
    /after a "delete" event .* pass the source-ref input/,
  ],
  [
    'workflow_run',
    { workflow_run: { event: 'pull_request_review', head_branch: 'a' } },
    /whether the branch is a fork's.* token/,
  ],
  [
    'status',
    {},
    /this "status" event names no single branch or tag\. To get a value, pass the source-ref/,
  ],
])('on %s the log says why there is no ref (%#)', async (event, payload, message) => {
  const { stdout, commands } = await published({ event, payload });
  expect(/^GITHUB_SOURCE_DNS_LABEL is empty: .*/m.exec(stdout)[0]).toMatch(message);
  expect(commands).toEqual(['group', 'endgroup']);
});

test('--name repeats, and counts as a line', async () => {
  const args = ['--ref', 'a/B', '--name', 'A = postgres {ref}', '--name=B: k8s-label {ref}'];
  expect(await cliJson(args)).toMatchObject({ A: 'a_b', B: 'a-B' });
});

test.each([
  ['A = dns-label {pr}', '{pr} is empty on this "push" event'],
  ['A = dns-lable {ref}', 'unknown target "dns-lable". Did you mean "dns-label"?'],
  ['ok = dns-label {ref}', 'OK is given twice. Choose another name, or'],
  ['REF_SLUG = dns-label {ref}', 'REF_SLUG would replace the output ref_slug and the variable'],
  ['PR_NUMBER = dns-label {ref}', 'PR_NUMBER would replace the output pr_number.'],
  ['STAGE_SLUG = dns-label {ref}', 'STAGE_SLUG would replace the output stage_slug'],
  ['node_options = dns-label {ref}', 'the runner reserves NODE_OPTIONS'],
  ['GITHUB_X = dns-label {ref}', 'the runner reserves GITHUB_X'],
  ['RUNNER_OS = dns-label {ref}', 'the runner reserves RUNNER_OS'],
])('%s publishes nothing', async (line, message) => {
  const inputs = { names: `\nOK = dns-label {ref}\n${line}`, variables: 'STAGE' };
  expect(await refusal({ inputs })).toContain(`Input names, line 3: ${message}`);
});
