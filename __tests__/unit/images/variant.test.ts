import { pullRequestFrom, pushOf, SHA } from '../../helpers/events';
import { graph, idOf } from '../../helpers/graph';
import { errorOf, stepOf } from '../../helpers/step';

const TAGS = ['v1.2.3', 'v0.9.0', 'web/v1.5.0', 'web-v2.0.0', 'api/v9.0.0', '1.5.0'];

function run(given, inputs, more = {}) {
  const event = typeof given === 'string' ? pushOf(`refs/${given}`) : given;
  const result = stepOf({ ...event, ...more, inputs, tags: TAGS });
  return {
    ...result,
    tags: result.outputs.docker_tags?.replaceAll('a:', '').replaceAll('\n', ' '),
  };
}

test.each([
  ['tags/v1.2.3', 'alpine', '', '1.2.3-alpine 1.2-alpine sha-ab1cd3e-alpine', '1.2.3'],
  [
    'tags/1.5.0',
    '-alpine',
    '',
    '1.5.0-alpine 1.5-alpine 1-alpine latest-alpine sha-ab1cd3e-alpine',
    '1.5.0',
  ],
  ['tags/v0.9.0', 'linux/arm64', '{release}\n{major}', '0.9.0-linux-arm64', '0.9.0'],
  ['heads/main', 'alpine', '', 'main-alpine sha-ab1cd3e-alpine', 'main'],
  ['heads/latest', 'alpine', '', 'latest-a01107e2-alpine sha-ab1cd3e-alpine', 'latest-a01107e2'],
  ['heads/main', '', '{ref}\n{variant}', 'main', 'main'],
  [
    'tags/1.5.0',
    'alpine',
    '{variant} if=highest\n{variant}-{major}\nx',
    'alpine alpine-1 x-alpine',
    '1.5.0',
  ],
])('%s with the variant %j and the tags %j gives %s', (ref, variant, tags, expected, version) => {
  const result = run(ref, { images: 'a', variant, tags });
  expect([result.tags, result.warnings]).toEqual([expected, []]);
  expect(JSON.parse(result.outputs.docker_json).labels['org.opencontainers.image.version']).toBe(
    version,
  );
});

test('a long branch is cut, and the variant is not', () => {
  expect(run(`heads/${'z'.repeat(200)}`, { tags: '{ref}', variant: 'alpine' }).tags).toMatch(
    /^z{112}-[\da-f]{8}-alpine$/,
  );
});

test.each([
  [{ variant: '--' }, 'Input variant: "--" is not valid'],
  [{ variant: 'é' }, 'ASCII letters or digits'],
  [
    { variant: 'z'.repeat(125), tags: '{ref}' },
    'Input tags, line 1: the template needs 135 characters',
  ],
  [{ component: 'web/*' }, 'web for web/v1.5.0'],
  [{ component: 'web-' }, 'web for web/v1.5.0'],
  [{ tags: 'a if=event:shedule' }, 'Did you mean event:schedule?'],
  [{ tags: 'a if=event:workflow_call' }, "its caller's event"],
  [{ tags: 'a if=event' }, 'as in event:schedule'],
  [{ tags: 'a if=event:push,workflow_dispatch' }, 'write event:workflow_dispatch'],
  [{ tags: '{sha:3}' }, 'Write a length from 4'],
  [{ names: 'A = docker-tag {sha:12}', 'source-sha': 'abcdef0' }, 'source-sha input in full'],
])('%j is an error', (inputs, message) => expect(errorOf({ inputs })).toContain(message));

test('a variant that nothing uses gets a warning', () => {
  const on = (names) => stepOf({ inputs: { variant: 'alpine', names } });
  expect(on('A = dns-label a').warnings).toEqual([
    expect.stringContaining('write {variant} there'),
  ]);
  expect(on('A = dns-label a-{variant}')).toMatchObject({
    env: { A: 'a-alpine' },
    warnings: [],
  });
});

describe('component: web', () => {
  const component = 'web';

  test.each([
    ['tags/web-v2.0.0', '2.0.0 2.0 2 latest sha-ab1cd3e'],
    ['tags/web/v1.5.0', '1.5.0 1.5 1 sha-ab1cd3e'],
    ['tags/demo', 'demo sha-ab1cd3e'],
    ['heads/main', 'main sha-ab1cd3e'],
    [pullRequestFrom('x'), 'pr-2 sha-ec26c3e'],
  ])('builds as usual (%#)', (ref, tags) => {
    expect(run(ref, { images: 'a', component })).toMatchObject({ tags, warnings: [] });
  });

  test.each(['api/v9.0.0', 'v1.2.3', '1.5.0'])(
    'the release %s gets no image and no name of a release',
    (tag) => {
      const names =
        'A = docker-tag {release|version|ref}\nB = npm-tag latest if=stable,highest\nC = dns-label {component}';
      const { tags, outputs, env, results, warnings } = run(
        `tags/${tag}`,
        { images: 'a', tags: 'latest', component, names, 'version-file': 'VERSION' },
        { version: '7.0.0' },
      );
      expect([tags, outputs.docker_labels, env.B, env.C]).toEqual(['', '', '', 'web']);
      expect(warnings.filter((text) => !text.includes('a comma means'))).toEqual([]);
      expect(env.A).not.toMatch(/^[\d.]+$/);
      expect(tag).toContain(env.GITHUB_SOURCE_RELEASE || 'a release');
      expect(results.find(({ output }) => output === 'docker_tags').whyEmpty.because).toBe(
        `"${tag}" is not a release of the component "web"`,
      );
    },
  );

  test('its own release is checked against the file', () => {
    const options = {
      ref: 'refs/tags/web/v1.5.0',
      version: '7.0.0',
      inputs: { component, 'version-file': 'VERSION' },
    };
    expect(errorOf(options)).toContain('Make the two agree');
  });

  test.each([
    ['history', 'heads/main', '1.5.1-slim'],
    ['history', 'tags/web/v1.5.0', '1.5.1-slim 1.5.0-slim'],
    ['tags', 'heads/main', '1.5.1-slim'],
  ])('with a variant and version-from: %s, %s gives %s', (from, ref, expected) => {
    const history = graph(
      'a b c',
      'heads/main=c tags/web/v1.5.0=a tags/v7.0.0=b tags/api/v9.0.0=b',
    );
    const inputs = { component, variant: 'slim', tags: '{next}\n{release}', 'version-from': from };
    const { outputs } = stepOf({
      ref: `refs/${ref}`,
      inputs,
      history,
      tags: Object.keys(history.tags),
      env: { GITHUB_SHA: idOf('c') },
    });
    expect(outputs.docker_tags.replace('\n', ' ')).toBe(expected);
  });

  test.each([{ images: 'a' }, { tags: 'latest if=highest' }])(
    'is what the warning for %j advises',
    (inputs) => {
      const { warnings } = run('tags/web-v2.0.0', inputs);
      const [, advised] = /set component to "(.*)"/.exec(warnings[0]);
      expect(run('tags/web-v2.0.0', { ...inputs, component: advised })).toMatchObject({
        tags: expect.stringContaining('latest'),
        warnings: [],
      });
    },
  );
});

test.each([
  ['schedule', 'main nightly'],
  ['push', 'main'],
])('if=event:schedule on %s gives %s', (event, tags) => {
  expect(
    run(
      'heads/main',
      { tags: '{ref}\nnightly if=event:Schedule\nmain if=event:release' },
      { event },
    ).tags,
  ).toBe(tags);
});

test('{sha:N} has its own length, and no branch takes it', () => {
  const inputs = { tags: '{ref}\n{sha:4}\n{sha:40}\n{sha:64}-x\n{sha}', 'short-length': '9' };
  expect(run('heads/beef', inputs).tags).toMatch(
    new RegExp(`^beef-[\\da-f]{8} ab1c ${SHA} ${SHA}-x ab1cd3ef0$`),
  );
});
