// Each warning, what its remedy gives, and the near misses that get none.
import { unpushedTagWarnings } from '../../../src/release';
import { graph, idOf, versionsAt } from '../../helpers/graph';

const straight = (tags, messages?) => graph('a b c z', `heads/main=z ${tags}`, { messages });
const COMMITS = { 'version-bump': 'commits' };

/** Each input that the warning says to set, as in `set component to "jq"` or `add "v1" to ignore-tags`. */
function remediesIn(warning) {
  const pattern = /set ([\w-]+) to "?([^" ]+)"?|add "(.*?)" to ([\w-]+)/g;
  return [...warning.matchAll(pattern)].map(([, input, value, item, list]) => ({
    [input ?? list]: value ?? item,
  }));
}

test.each([
  [
    'tags/1.6=a tags/jq-1.7=b tags/jq-1.8.2=c',
    '{current} is 1.6, but the git tag "jq-1.8.2" is higher and newer. If the project now writes its releases that way, set component to "jq". If it is another component\'s, add "jq-*" to ignore-tags.',
    ['1.8.2', '1.6'],
  ],
  [
    'tags/v1.7.3=a tags/17.4.0=b tags/v1.7.5=c',
    '{current} is 17.4.0, but the lower release "v1.7.5" was made after it. If that git tag is a mistake, add "17.4.0" to ignore-tags.',
    ['1.7.5'],
  ],
  [
    'tags/v1.7.3=a tags/2026.12.24=b',
    '{current} is 2026.12.24, but no other release starts with a year. If that git tag is a mistake, add "2026.12.24" to ignore-tags.',
    ['1.7.3'],
  ],
  [
    'tags/jq-1.7=a',
    'the version is 0.0.0, because none of the repository\'s git tags counts: "jq-1.7" is a component\'s release. If this step is about that component, set component to "jq". To start from another version, push a git tag such as v1.0.0.',
    ['1.7'],
  ],
])('%s', (tags, text, afterRemedies) => {
  const { warnings } = versionsAt('main@z', straight(tags));
  expect(warnings).toEqual([`Input version-from: ${text}`]);
  expect(
    remediesIn(text).map((inputs) => versionsAt('main@z', straight(tags), inputs)),
  ).toMatchObject(afterRemedies.map((current) => ({ current, warnings: [] })));
});

test.each([
  ['a higher component that the release contains', 'tags/chart-2.0.0=a tags/v1.6.0=b'],
  ['a lower component', 'tags/v1.6.0=a tags/chart-1.5.0=b tags/web-1.6.0=b'],
  ['a higher release of the project that is later', 'tags/v1.6.0=a tags/v1.7.0=z', 'main@c'],
  [
    'another component, with component set',
    'tags/a/v1.0.0=a tags/b/v2.0.0=b',
    'main@z',
    { component: 'a' },
  ],
  ['two releases of one commit', 'tags/v1.0.0=a tags/v1.0.1=a'],
  ['a moving git tag', 'tags/v1.2.3=a tags/v1.2=b'],
  ['a lower prerelease', 'tags/v2.0.0=a tags/v1.9.0-rc.1=b'],
  ['a stable release after a higher prerelease', 'tags/v2.0.0-rc.1=a tags/v1.9.0=b'],
  ['a lower release that is later than the commit', 'tags/17.4.0=a tags/v1.7.5=z', 'main@c'],
  ['a first release by the calendar', 'tags/2026.1.0-rc.1=a tags/2026.1.0=b'],
  ['a second one', 'tags/v1.0.0=a tags/2026.1.0=b tags/2026.2.0=c'],
  ['the run of a release', 'tags/17.4.0=a tags/v1.7.5=b', 'tags/v1.7.5@b'],
  ['no git tag', ''],
])('no warning for %s', (_, tags, where = 'main@z', inputs = {}) => {
  expect(versionsAt(where, straight(tags), inputs).warnings).toEqual([]);
});

test('no warning for a backport that was merged', () => {
  const history = graph('a b p<a z<b,p', 'heads/main=z tags/v2.0.0=b tags/v1.0.1=p');
  expect(versionsAt('main@z', history).warnings).toEqual([]);
});

describe('a release of an unrelated history', () => {
  const at = (commits, tags, inputs?) =>
    versionsAt('main@z', graph(commits, `heads/main=z tags/v5.0.0=other ${tags}`), inputs);

  test('gets a warning, whose remedy works', () => {
    const { warnings } = at('a z other<', 'tags/v1.0.0=a');
    expect(warnings).toEqual([
      'Input version-from: {current} is 5.0.0, but it shares no commit with this branch. If that git tag is a mistake, add "v5.0.0" to ignore-tags.',
    ]);
    expect(at('a z other<', 'tags/v1.0.0=a', remediesIn(warnings[0])[0])).toMatchObject({
      current: '1.0.0',
      warnings: [],
    });
  });

  test.each([
    ['all releases are there', 'a z old< other', 'tags/v1.0.0=old'],
    ['only a merged project is unrelated', 'a other<a lib< z<a,lib', 'tags/v1.0.0=a'],
  ])('gets none if %s', (_, commits, tags) =>
    expect(at(commits, tags)).toMatchObject({ current: '5.0.0', warnings: [] }),
  );
});

test('version-from: tags gets the warning that needs no history', () => {
  const warningsFor = (where, tags) =>
    versionsAt(where, straight(tags), { 'version-from': 'tags' }).warnings;
  const tags = 'tags/v1.0.0=a tags/2026.1=b';
  expect(warningsFor('main@z', tags)).toEqual([expect.stringContaining('add "2026.1" to ignore')]);
  expect(warningsFor('tags/v1.0.0@a', tags)).toEqual([]);
  expect(warningsFor('main@z', 'tags/17.4.0=a tags/v1.7.5=b tags/jq-20.0=c')).toEqual([]);
});

describe('a type in the body of a commit', () => {
  const stepAfter = (z, c = 'fix: a') =>
    versionsAt('main@z', straight('tags/v1.2.3=b', { c, z }), COMMITS);

  test.each([
    ['Add a cart (#7)\r\n\r\n* fix: typo\r\n* feat: add a cart\r\n', 'Add a cart (#7)'],
    ['Merge pull request #7 from a/b\n\nfeat: add a cart', 'Merge pull request #7 from a/b'],
  ])('%j gets a warning', (message, subject) => {
    expect(stepAfter(message)).toMatchObject({
      next: '1.2.4',
      warnings: [
        `Input version-bump: the commit "${subject}" has no type, so "feat: add a cart" in its body does not count. To make a pull request's title the subject, open the repository's Settings, General, Pull Requests, and set the default commit message to "Pull request title".`,
      ],
    });
  });

  test('with the title as the subject, it counts', () => {
    expect(stepAfter('feat: add a cart (#7)')).toMatchObject({ next: '1.3.0', warnings: [] });
  });

  test.each([
    ['chore: a\n\n* feat: b', 'fix: a'],
    ['Merge\n\nfix: b', 'fix: a'],
    ['Merge\n\nfeat: b', 'feat: b'],
    ['Merge\n\nsee feat: b', 'fix: a'],
  ])('%j after %j gets none', (z, c) => expect(stepAfter(z, c).warnings).toEqual([]));

  test('nor does a fixed level', () => {
    const history = straight('tags/v1.2.3=b', { z: 'Merge\n\nfeat: b' });
    expect(versionsAt('main@z', history).warnings).toEqual([]);
  });
});

describe('a feature on a line of two numbers', () => {
  const history = straight('tags/v1.1.1=a', { b: 'fix: a', z: 'feat: b\n\nMore.' });

  test('gets a warning', () => {
    const { next, warnings } = versionsAt('1.1.x@z', history, COMMITS);
    expect([next, warnings]).toEqual([
      '1.1.2',
      [
        'Input version-bump: the commit "feat: b" triggers more than a patch, but "1.1.x" only gets patches, so {next} is 1.1.2. If the commit belongs there, set version-bump to patch in that branch\'s workflow.',
      ],
    ]);
    expect(versionsAt('1.1.x@z', history, remediesIn(warnings[0])[0])).toMatchObject({
      next: '1.1.2',
      warnings: [],
    });
  });

  test.each(['1.1.x@c', '1.x@z', 'release/1.2@z', 'main@z'])('%s gets none', (where) => {
    expect(versionsAt(where, history, COMMITS).warnings).toEqual([]);
  });

  test('nor does a line that has no stable release yet', () => {
    const candidate = straight('tags/v1.1.0-rc.1=a', { z: 'feat: b' });
    expect(versionsAt('release/1.1@z', candidate, COMMITS).warnings).toEqual([]);
  });
});

describe("a {next} above the branch's line", () => {
  const history = straight('tags/v1.3.5=a', { b: 'feat: a', z: 'fix!: b' });

  test.each([
    ['1.x@z', COMMITS, '1.x'],
    ['v1@c', { 'version-bump': 'major' }, 'v1'],
    ['1.4.x@z', COMMITS, '1.4.x'],
    ['backport>1.x@z', COMMITS, '1.x'],
  ])('gets a warning on %s with %j, and the remedy works', (where, inputs, branch) => {
    const { next, warnings } = versionsAt(where, history, inputs);
    expect([next, warnings]).toEqual([
      '2.0.0',
      [
        `Input version-bump: {next} is 2.0.0, which is outside the range of the maintenance branch "${branch}". To stay in that range, set version-bump to patch in that branch's workflow.`,
      ],
    ]);
    expect(versionsAt(where, history, remediesIn(warnings[0])[0])).toMatchObject({
      next: '1.3.6',
      warnings: [],
    });
  });

  test.each([
    ['a feature', '1.x@c', COMMITS],
    ['the line that it starts', '2.x@z', COMMITS],
    ['a branch that has left its line already', '0.x@z', COMMITS],
    ['a branch that is no line', 'main@z', COMMITS],
    ['version-from: tags', '1.x@z', { 'version-from': 'tags', 'version-bump': 'major' }],
    ['a version that the file asks for', '1.x@z', {}, { version: '2.0.0' }],
  ])('gets none for %s', (_, where, inputs, given = {}) => {
    expect(versionsAt(where, history, inputs, given).warnings).toEqual([]);
  });
});

test.each([
  ['v1.3.0', 'c', 'main@z', 1],
  ['v1.2.3', 'c', 'main@z', 0],
  ['1.2.3', 'c', 'main@z', 0],
  ['v1.0.0', 'c', 'main@z', 0],
  ['deployed', 'c', 'main@z', 0],
  ['v1.3.0', 'z', 'main@c', 0],
  ['v1.3.0', 'unknown', 'main@z', 0],
])('the git tag %s at %s, only in the checkout of %s: %i warnings', (name, at, where, count) => {
  const { facts } = versionsAt(where, straight('tags/v1.2.3=a'));
  expect(unpushedTagWarnings(facts, [[name, idOf(at)]])).toEqual(
    Array(count).fill(
      expect.stringContaining(`"${name}" is in the checkout but not on the server`),
    ),
  );
});

test('a prerelease that is too low for the commits gets a warning, whose remedy works', () => {
  const history = straight('tags/v1.2.3=a tags/v1.2.4-rc.1=b tags/1.3.0rc1=c', { b: 'feat!: a' });
  const { warnings } = versionsAt('main@z', history, COMMITS);
  expect(warnings).toEqual([
    'Input version-bump: {next} is 1.3.0, although {bump} is major, because it follows the prerelease "1.3.0rc1". To release 2.0.0 instead, add "1.3.0r*, v1.2.4-*" to ignore-tags.',
  ]);
  expect(
    versionsAt('main@z', history, { ...COMMITS, ...remediesIn(warnings[0])[0] }),
  ).toMatchObject({
    next: '2.0.0',
    bump: 'major',
    warnings: [],
  });
});

test('a branch that only gets patches, and has no release yet, gets a warning for a feature', () => {
  const history = straight('tags/v1.3.5=a', { z: 'feat: a' });
  const step = versionsAt('1.4.x@z', history, COMMITS);
  expect(step).toMatchObject({
    bump: 'patch',
    next: '1.4.0',
    warnings: [
      expect.stringContaining('{current} is 1.3.5, which is not a release of that branch'),
    ],
  });
  expect(versionsAt('1.4.x@z', history, remediesIn(step.warnings[0])[0])).toMatchObject({
    bump: 'patch',
    next: '1.3.6',
    warnings: [],
  });
});

test("a {bump} that disagrees with the branch's name gets a warning, whose remedy works", () => {
  const history = straight('tags/v1.3.0=a', { b: 'fix: a', z: 'fix!: b' });
  const fixed = versionsAt('release/1.4@c', history);
  expect([fixed.bump, fixed.warnings]).toEqual([
    'patch',
    [
      'Input version-bump: {bump} is patch, although the name of the branch "release/1.4" makes {next} 1.4.0. For a {bump} that follows the name, set version-bump to commits.',
    ],
  ]);
  expect(versionsAt('release/1.4@c', history, COMMITS)).toMatchObject({
    bump: 'minor',
    warnings: [],
  });
  expect(versionsAt('release/1.4@z', history, COMMITS).warnings).toEqual([
    expect.stringContaining('or name the branch for that version'),
  ]);
  expect(versionsAt('release/2.0@z', history, COMMITS)).toMatchObject({
    bump: 'major',
    warnings: [],
  });
});
