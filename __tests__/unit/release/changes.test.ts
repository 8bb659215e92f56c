import { graph, versionsAt } from '../../helpers/graph';

const COMMITS = 'a api web lib x<a m<lib,x';
const messages = { api: 'fix: a', web: 'feat!: b', lib: 'feat: c', x: 'docs: d', m: 'feat!: e' };
const paths = {
  a: 'api/a web/a lib/a docs/a/b',
  api: 'api/a',
  web: 'web/a',
  lib: 'lib/a web/a',
  x: 'docs/a/b',
};
const REFS = 'heads/main=m tags/api/v1.0.0=a tags/web/v2.0.0=a';
const history = (refs = REFS) => graph(COMMITS, refs, { messages, paths });
const API = { component: 'api', 'version-bump': 'commits' };
const names = 'N = filename {commits}-{commits:all}';
const step = (given, where = 'main@m', of = history()) =>
  versionsAt(where, of, { ...API, names, 'version-paths': given });

test.each([
  ['api', 'patch 1.0.1 1.0.1-0.5 1-6'],
  ['api, lib', 'minor 1.1.0 1.1.0-0.5 2-6'],
  ['docs', 'major 2.0.0 2.0.0-0.5 2-6'],
  ['**', 'major 2.0.0 2.0.0-0.5 5-6'],
])('version-paths: %s gives %s', (given, expected) => {
  const { bump, next, build, values, warnings } = step(given);
  expect([`${bump} ${next} ${build} ${values.N}`, warnings]).toEqual([expected, []]);
});

test('with no commit in the paths, there is nothing to release', () => {
  const { bump, next, notes } = step('lib', 'main@web');
  expect([bump, next, notes]).toEqual([
    '',
    '1.0.1',
    [expect.stringContaining('no commit in version-paths since')],
  ]);
});

test.each([
  ['api', 'release/1.5', '1.0.1'],
  ['api', 'release/api-1.5', '1.5.0'],
  ['', 'release/1.5', '1.5.0'],
])('with version-paths: %j, the branch %s gives %s', (given, branch, next) => {
  expect(step(given, `${branch}@api`).next).toBe(next);
});

test.each([
  [
    'api\nserver',
    'line 2: "server" matches no file of this commit. Write a path from the repository\'s root, in its letter case, or leave the entry out.',
  ],
  ['api, !api/docs', '"!api/docs" matches no file'],
  ['api, web lib', 'entry out. Put a comma or a line break between two paths.'],
])('%j gets a warning', (given, words) => {
  const { warnings } = step(given);
  expect(warnings.map((text) => text.includes(words))).toEqual([true]);
  expect(warnings[0].includes('Put a comma')).toBe(given.includes('web lib'));
});

test('a pattern that only matches folders is told what to write', () => {
  const [, advised] = /write "(.*)"/.exec(step('api, docs/*').warnings[0]);
  expect(step(`api, ${advised}`)).toMatchObject({ bump: 'major', warnings: [] });
});

test.each([
  [
    'apis',
    'Input version-paths, line 1: "apis" matches no file of this commit. There is a folder "api". Write a path',
  ],
  ['!web\nAPI', 'line 2: "API" matches no file'],
  [
    'api\n!a*/**',
    'line 2: the entries with ! leave no file of this commit. Leave one of them out.',
  ],
])('%j is an error', (given, message) => expect(() => step(given)).toThrow(message));

test('the library needs the paths of the commits since the release, but not of a merge', () => {
  const without = (...indexes) => {
    const all = history();
    for (const index of indexes) delete all.commits[index].paths;
    return step('api', 'main@m', all);
  };
  expect(without(0, 5)).toMatchObject({ bump: 'patch', warnings: [] });
  expect(() => without(1)).toThrow('Give each commit in run.history its paths.');
  const numbers = history();
  numbers.commits[0].paths = [1];
  expect(() => step('api', 'main@m', numbers)).toThrow('paths must be a list of strings');
});

describe('a component with no version-paths', () => {
  test('gets a warning if another has releases, and both remedies work', () => {
    const { warnings } = step('');
    expect(warnings).toEqual([
      'Input version-bump: every commit counts for "api", even one that only changes "web". Set version-paths to this component\'s folders, or to ** if every commit should count.',
    ]);
    expect([step('api').warnings, step('**').warnings]).toEqual([[], []]);
  });

  test.each([
    [REFS.replace('web/', ''), {}],
    [REFS, { 'ignore-tags': 'web/*' }],
    [REFS, { 'version-bump': 'patch' }],
  ])('gets none with %s and %j', (refs, inputs) => {
    expect(versionsAt('main@m', history(refs), { ...API, ...inputs }).warnings).toEqual([]);
  });
});

describe("another component's maintenance branch", () => {
  const WEB = { component: 'web', 'version-bump': 'commits', 'version-paths': 'lib' };

  test.each([
    ['release/api-1.4@lib', WEB, ''],
    ['fix>api-1.x@lib', WEB, ''],
    ['release/api-1.4@lib', { ...WEB, component: '' }, ''],
    ['release/cli-1.4@lib', WEB, 'minor'],
    ['release/api-1.4@lib', { ...WEB, 'ignore-tags': 'api/*' }, 'minor'],
    ['api-fix@lib', WEB, 'minor'],
    ['web-2.x@lib', WEB, 'minor'],
  ])('%s with %j has the {bump} %j', (where, inputs, bump) => {
    expect(versionsAt(where, history(), inputs).bump).toBe(bump);
  });
});

describe('version-dependencies', () => {
  const withDependencies = (given, inputs = {}, where = 'main@m') =>
    versionsAt(where, history(), {
      ...API,
      names,
      'version-paths': 'docs',
      'version-dependencies': given,
      ...inputs,
    });

  test.each([
    ['web', {}, 'main@lib', { bump: 'patch', next: '1.0.1', values: { N: '2-4' } }],
    ['web', { 'version-bump': 'minor' }, 'main@lib', { bump: 'patch', next: '1.0.1' }],
    ['web', { 'version-paths': 'lib' }, 'main@lib', { bump: 'minor', next: '1.1.0' }],
    ['docs', { 'version-paths': 'lib' }, 'topic@x', { bump: '', values: { N: '1-2' } }],
    ['web', {}, 'main@api', { bump: '', values: { N: '0-2' } }],
  ])('%s with %j at %s gives %j', (given, inputs, where, expected) => {
    expect(withDependencies(given, inputs, where)).toMatchObject({ ...expected, warnings: [] });
  });

  test('a typo gets a warning', () => {
    expect(withDependencies('webb').warnings).toEqual([
      expect.stringMatching(/^Input version-dependencies, line 1: "webb" matches no file/),
    ]);
  });

  test('needs version-paths', () => {
    expect(() => withDependencies('web', { 'version-paths': '' })).toThrow(
      'Input version-dependencies: every commit counts already, since the step has no version-paths. Also set inputs["version-paths"]',
    );
  });
});

test('an exclusion that comes too early gets a warning, whose remedy works', () => {
  expect(step('!web, **')).toMatchObject({
    values: { N: '5-6' },
    warnings: [
      'Input version-paths, line 1: "!web" excludes nothing, because the last entry that matches a file decides. Move it behind "**".',
    ],
  });
  expect(step('**, !web')).toMatchObject({ values: { N: '4-6' }, warnings: [] });
  expect([step('api, !web, lib').warnings, step('**, !docs, docs/a').warnings]).toEqual([[], []]);
});

test('a pull request from before the folder existed has nothing to release, until it is updated', () => {
  const commits = graph('a new fix<a m<fix,new', 'heads/main=new tags/api/v1.0.0=a', {
    messages: { new: 'feat: a', fix: 'fix: b' },
    paths: { a: 'lib/a', new: 'api/a', fix: 'lib/a' },
  });
  const inputs = { ...API, 'version-paths': 'api', 'version-dependencies': 'lib' };
  expect(versionsAt('old>main@fix', commits, inputs)).toMatchObject({
    bump: '',
    warnings: [expect.stringMatching(/"api" matches no file.* merge its base branch into it/)],
  });
  expect(versionsAt('old>main@m', commits, inputs)).toMatchObject({ bump: 'minor', warnings: [] });
});

test.each([
  ['a squash outside the paths', 'a z', { z: 'web/a' }, {}],
  ['a merge that brings in nothing of them', 'a b<a z<a,b', { b: 'web/a' }, {}],
  ['a squash of a dependency', 'a z', { z: 'web/a' }, { 'version-dependencies': 'web' }],
])('the untyped title of %s gets no warning', (_, commits, changed, inputs) => {
  const all = graph(commits, 'heads/main=z tags/api/v1.0.0=a', {
    messages: { z: 'Add a cart (#7)\n\n* feat: add a cart' },
    paths: { a: 'api/a web/a', ...changed },
  });
  expect(versionsAt('main@z', all, { ...API, 'version-paths': 'api', ...inputs }).warnings).toEqual(
    [],
  );
});
