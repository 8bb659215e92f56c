import { branch, runOf, tag } from '../../../scripts/examples/runs';
import { explain } from '../../../src/explain';
import { evaluated } from '../../helpers/messages';

const warningsFor = (options) =>
  evaluated({ names: `A = docker-tag a ${options}` }, branch('main')).warnings;

test.each([
  ['tag:v*,highest', 'a backport gets this name too', 'if=tag:v* if=highest'],
  [
    'highest,tag:v1.*,tag:api/*',
    'a backport gets this name too',
    'if=tag:v1.*,tag:api/* if=highest',
  ],
  ['tag,highest', 'a backport gets this name too', 'if=tag if=highest'],
  ['stable,highest', 'a backport gets this name too', 'if=stable if=highest'],
  ['tag:v*.*.*,stable', 'one of its conditions is enough', 'if=tag:v*.*.* if=stable'],
  ['tag:v1.2.*,stable', 'one of its conditions is enough', 'if=tag:v1.2.* if=stable'],
  ['tag:*/v*,stable', 'one of its conditions is enough', 'if=tag:*/v* if=stable'],
  ['tag:chart*,prerelease', 'one of its conditions is enough', 'if=tag:chart* if=prerelease'],
  ['tag:v*-rc*,prerelease', 'one of its conditions is enough', 'if=tag:v*-rc* if=prerelease'],
  ['tag:v1.0.0,stable', 'one of its conditions is enough', 'if=tag:v1.0.0 if=stable'],
])('if=%s gets a warning on every run', (conditions, effect, meant) => {
  expect(warningsFor(`if=${conditions}`)).toEqual([
    `Input names, line 1: in if=${conditions}, a comma means "or", so ${effect}. For "and", write ${meant}.`,
  ]);
});

test.each([
  'if=tag:v* if=highest',
  'if=branch:main,stable',
  'if=branch:v*,highest',
  'if=default,highest',
  'if=stable,prerelease',
  'if=tag,stable',
  'if=tag:v*,default',
  'if=tag:nightly,highest',
  'if=tag:nightly-*,stable',
  'if=tag:v*-rc*,stable',
  'if=tag:v*-*,stable',
  'if=tag:v1.0.0,prerelease',
])('%s gets none', (options) => expect(warningsFor(options)).toEqual([]));

const REMEDY =
  'That is right for a backport. If a higher git tag is a mistake, delete it, or set inputs["ignore-tags"] with its name.';

test.each([
  [
    'v7.1.0',
    ['17.4.0'],
    `"latest" does not move, because the release "17.4.0" is higher. ${REMEDY}`,
  ],
  [
    'v7.1.0',
    ['v7.2.0'],
    `"7" and "latest" do not move, because the release "v7.2.0" is higher. ${REMEDY}`,
  ],
  [
    'v7.1.0',
    ['v7.1.1', 'v8.0.0'],
    `"7.1", "7" and "latest" do not move, because the releases "v7.1.1" and "v8.0.0" are higher. ${REMEDY}`,
  ],
  [
    'v0.1.0',
    ['v0.2.0'],
    `"latest" does not move, because the release "v0.2.0" is higher. ${REMEDY}`,
  ],
  ['v7.1.0', ['v7.0.0'], undefined],
  ['v7.1.0-rc.1', ['v8.0.0'], undefined],
])('the notice for %s after %j', (own, tags, notice) => {
  expect(evaluated({ images: 'app' }, tag(own, { tags })).notice).toBe(notice);
});

test('there is no notice if another if= is false too', () => {
  const tags = 'latest if=tag:v* if=highest\nx';
  expect(evaluated({ tags }, tag('1.0', { tags: ['v2.0'] }))).toMatchObject({
    notice: undefined,
    notes: [],
  });
});

test('the log does not say that a tag stays if another line moves it', () => {
  const { tags, notes, notice } = evaluated({ images: 'a' }, tag('v1.2', { tags: ['v1.2.3'] }));
  expect(tags).toBe('a:1.2 a:sha-ab1cd3e');
  expect(notes).toEqual([
    'Input images, default tag "{major}.{minor} if=highest": the release "v1.2.3" is higher, but "1.2" still moves. It comes from Input images, default tag "{release|id} hash=changed".',
    'Input images, default tag "{major} if=highest": "1" does not move, because the release "v1.2.3" is higher.',
    'Input images, default tag "latest if=highest": "latest" does not move, because the release "v1.2.3" is higher.',
  ]);
  expect(notice).toMatch(/^"1" and "latest" do not move/);
});

test.each([
  ['refs/tags/v12.3.0', 1],
  ['refs/tags/v1.2.3', 0],
  ['refs/tags/v12.3.0-rc.1', 0],
  ['refs/heads/v12.3.0', 0],
])('source-ref: %s beside the tag v1.2.3 gets %i warnings', (ref, count) => {
  const { warnings } = evaluated(
    { 'source-ref': ref, tags: 'latest if=highest' },
    runOf({ tags: ['v1.2.3'] }),
  );
  const warning = expect.stringContaining(
    'Input source-ref: the repository has no git tag "v12.3.0"',
  );
  expect(warnings).toEqual(Array(count).fill(warning));
});

test("a push's own tag need not be listed yet", () => {
  expect(evaluated({ tags: 'latest if=highest' }, tag('v1.0.0')).warnings).toEqual([]);
});

test.each([
  [
    'v1.0.0',
    'if=tag:api/* if=stable if=highest',
    ['It gives no name: if=tag:api/* is false.', 'ignore-tags leaves out "17.4.0" and "17.5.0".'],
  ],
  [
    'v1.0.0',
    'if=highest',
    [
      'It gives no name: if=highest is false, since the release "v2.0.0" is higher.',
      'ignore-tags leaves out "17.4.0" and "17.5.0".',
    ],
  ],
  ['v2.0.0', 'if=highest', ['The name is latest', 'ignore-tags leaves out "17.4.0" and "17.5.0".']],
  [
    '17.4.0',
    'if=highest',
    [
      `It gives no name: if=highest is false, since the git tag "17.4.0" is in ignore-tags.`,
      'ignore-tags leaves out "17.4.0" and "17.5.0".',
    ],
  ],
  ['v2.0.0', 'if=stable', ['The name is latest']],
])('--explain for %s with %s', (own, options, sentences) => {
  const inputs = { names: `A = docker-tag latest ${options}`, 'ignore-tags': '17.*' };
  const { results, facts } = evaluated(inputs, tag(own, { tags: ['17.4.0', 'v2.0.0', '17.5.0'] }));
  expect(explain(results.slice(-1), facts).split('\n    ').slice(1)).toEqual(sentences);
});
