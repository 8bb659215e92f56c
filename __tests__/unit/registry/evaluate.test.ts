// A value that is probably not what was meant gets a warning, and its advice works when it is pasted.
import { pushOf } from '../../helpers/events';
import { graph, idOf } from '../../helpers/graph';
import { errorOf, stepOf } from '../../helpers/step';

const withTags = (tags, ref, inputs) => stepOf({ ...pushOf(ref), inputs, tags });

test("a component's release that gets a name from if=highest", () => {
  const on = (conditions, component = '') =>
    withTags(['hotfix-1.4.3'], 'refs/tags/hotfix-1.4.3', {
      component,
      names: `A = npm-tag latest ${conditions}`,
    });
  const { env, warnings } = on('if=highest');
  expect([env.A, warnings]).toEqual([
    'latest',
    [expect.stringContaining('"hotfix-1.4.3" is a release of "hotfix"')],
  ]);
  const [, notMeant, meant] = /write (.*) in place.* set component to "(.*)"/.exec(warnings[0]);
  expect(on(notMeant)).toMatchObject({ env: { A: '' }, warnings: [] });
  expect(on('if=highest', meant)).toMatchObject({ env: { A: 'latest' }, warnings: [] });
});

test.each([' if=true', '\n', '# none'])('the tags %j bring the default tags back', (tags) => {
  const on = (text) => withTags(['v1.0.0'], 'refs/tags/v1.0.0', { images: 'a', tags: text });
  const { env, warnings } = on(tags);
  expect(env.GITHUB_DOCKER_TAGS).toContain('a:latest');
  expect(warnings).toEqual([
    expect.stringMatching(/^Input tags: every line is empty or left out.* such as sha-\{sha\}\.$/),
  ]);
  expect(on(`${tags}\nsha-{sha}`)).toMatchObject({
    env: { GITHUB_DOCKER_TAGS: 'a:sha-ab1cd3e' },
    warnings: [],
  });
});

test.each([
  [['if=tag if=branch:main'], 'write if=on:main in place of if=branch:main.'],
  [['if=branch:main,branch:release/* if=stable'], 'write if=on:main,on:release/* in place'],
  [
    ['if=default if=tag:v*'],
    'write if=on:${{ github.event.repository.default_branch }} in place of if=default.',
  ],
  [['if=default if=pr'], 'For "or", write one if='],
  [['if=stable if=prerelease'], 'For "or"'],
  [['if=branch:main if=branch:develop'], 'For "or"'],
  [['if=event:push if=event:schedule'], 'For "or"'],
  [['if=event:push if=branch:x'], ''],
  [['if=tag', 'if=stable'], 'Move it above them.'],
  [['if=default,pr', 'if=pr if=true'], 'Move it above them.'],
  [['if=false'], ''],
  [['if=tag if=branch:main,true'], ''],
  [['if=default if=branch:main'], ''],
  [['if=branch:release/1 if=branch:release/*'], ''],
  [['if=stable', 'if=tag'], ''],
  [['if=tag:v*', 'if=stable'], ''],
  [['if=true', 'if=stable'], ''],
])('the lines %j can never apply: %j', (conditions, remedy) => {
  const names = conditions.map((text) => `A = dns-label a ${text}`).join('\n');
  const { warnings } = stepOf({ ...pushOf('refs/heads/x'), inputs: { names } });
  const start = `Input names, line ${conditions.length}: the line can never apply`;
  expect(warnings.map((text) => text.startsWith(start) && text.includes(remedy))).toEqual(
    remedy ? [true] : [],
  );
});

test('the remedy for if=tag if=branch:main gives a name to a git tag on main', () => {
  const { warnings } = stepOf({ inputs: { tags: 'a if=tag if=branch:main' } });
  const tags = `a if=tag ${/write (\S+) in place/.exec(warnings[0])[1]}`;
  const history = graph('a', 'heads/main=a tags/v1.0.0=a');
  const run = {
    ref: 'refs/tags/v1.0.0',
    inputs: { tags },
    history,
    env: { GITHUB_SHA: idOf('a') },
  };
  expect(stepOf(run)).toMatchObject({
    env: { GITHUB_DOCKER_TAGS: 'a' },
    warnings: [],
  });
});

test.each([
  ['semver {env.X}', '1.4', '0.0.0-1.4', true],
  ['semver {env.X}-0.{run}', 'next', '0.0.0-next-0.42', true],
  ['semver {env.X}', '1.2.3.4', '1.2.3-4', true],
  ['pep440 {env.X}', 'next', '0.0.0.dev0+next', true],
  ['semver 0.0.0-{env.X}', 'next', '0.0.0-next', false],
  ['semver {env.X}', 'v1.4.0-rc.1', '1.4.0-rc.1', false],
  ['semver {env.X}', '0.0.0-dev', '0.0.0-dev', false],
  ['semver {env.X}.{run}', '1.4', '1.4.42', false],
  ['pep440 {env.X}', '1.2.3.4', '1.2.3.4', false],
])('%s of %s is %s', (line, X, name, warns) => {
  const { env, warnings } = stepOf({ inputs: { names: `A = ${line}` }, env: { X } });
  expect([env.A, warnings]).toEqual([
    name,
    warns ? [expect.stringContaining('{env.X} is not a version')] : [],
  ]);
});

test("a list of git tags that lacks the run's own", () => {
  const { env, warnings } = withTags(['v0.9.0'], 'refs/tags/v1.0.0', {
    tags: 'latest if=highest',
  });
  expect([env.GITHUB_DOCKER_TAGS, warnings]).toEqual([
    'latest',
    [expect.stringContaining(`lacks this run's own, "v1.0.0"`)],
  ]);
});

test.each([
  [[], []],
  [['v0.0.0'], []],
  [
    ['v1', 'v2', 'api/v1.0.0', 'v1.0.0-rc.1', '17.4.0'],
    [
      expect.stringContaining(
        `"v1" is not a version of two to four numbers, "api/v1.0.0" is a component's release, "v1.0.0-rc.1" is a prerelease and "17.4.0" is in ignore-tags.`,
      ),
    ],
  ],
])('version-from gives 0.0.0 with the git tags %j', (tags, expected) => {
  const inputs = { 'version-from': 'tags', 'ignore-tags': '17.*', names: 'A = semver {current}' };
  const { env, warnings } = withTags(tags, 'refs/heads/main', inputs);
  expect([env.A, warnings]).toEqual(['0.0.0', expected]);
});

test.each([
  ['matrix.os', 'OS'],
  ['inputs.my-stage', 'MY_STAGE'],
])('{%s} is told to use {env.%s}', (path, name) => {
  expect(errorOf({ inputs: { names: `A = dns-label {${path}}` } })).toContain(
    `Add ${name}: \${{ ${path} }} to the step's env, and write {env.${name}}.`,
  );
  const run = { inputs: { names: `A = dns-label {env.${name}}` }, env: { [name]: 'eu' } };
  expect(stepOf(run).env.A).toBe('eu');
});
