import { commitsToAnalyze, projectVersion } from '../../../src/release';
import { explainVersion } from '../../../src/release/explain';
import { graph, idOf, versionsAt } from '../../helpers/graph';

const COMMITS = 'a b c d side<a line<a';
const explained = (where, tags, inputs = {}) =>
  explainVersion(
    projectVersion(versionsAt(where, graph(COMMITS, `heads/main=d ${tags}`), inputs).facts),
  );

test('each higher release has its reason', () => {
  const tags = 'tags/v0.9.0=a tags/v1.0.0=a tags/v2.0.0-rc.1=side tags/v3.0.0=d tags/v4.0.0=a';
  expect(
    explained('main@b', `${tags} tags/nightly-2026.12.24=a`, { 'ignore-tags': 'v4*' }),
  ).toEqual([
    '{current} is 1.0.0, from the git tag "v1.0.0". {commits} is 1.',
    '  "nightly-2026.12.24" starts with a year, and no stable release does.',
    '  "v4.0.0" is in ignore-tags.',
    '  "v3.0.0" was made from a later commit.',
    '  "v2.0.0-rc.1" is a prerelease that this commit does not have.',
    '{bump} is empty, because the release "v3.0.0" has this commit already.',
  ]);
});

test.each([
  ['topic@side', 'tags/v2.0.0=c', {}, 'has commits of the default branch that this commit lacks'],
  ['1.x@line', 'tags/v2.0.0=side', {}, 'is above the versions that this maintenance branch is for'],
  ['main@d', 'tags/v2.0.0=a', { component: 'api' }, 'is not a release of "api"'],
])('at %s, %s does not count', (where, tags, inputs, reason) => {
  expect(explained(where, tags, inputs).slice(0, 2)).toEqual([
    '{current} is 0.0.0, because no release counts.',
    `  "v2.0.0" ${reason}.`,
  ]);
});

test("a release's own run has no commits to count", () => {
  expect(explained('tags/v1.0.0@b', 'tags/v1.0.0=b')).toEqual([
    '{current} is 1.0.0, because the run is about that release.',
    '{bump} is empty, because the run is about a release.',
  ]);
  const history = graph('a', 'heads/main=a tags/v1.0.0=a');
  const { values } = versionsAt('tags/v1.0.0@a', history, { names: 'N = filename {commits}' });
  expect(values.N).toBe('0');
});

test('where the messages were not read, the reason has only the commit', () => {
  const { facts } = versionsAt('main@d', graph(COMMITS, 'heads/main=d tags/v1.0.0=c'));
  expect(
    explainVersion(projectVersion({ ...facts, git: { ...facts.git, messages: undefined } })).at(-1),
  ).toBe(`{bump} is patch, because the commit ${idOf('d').slice(0, 7)} triggers a patch release.`);
});

test.each([
  [20, '  "v2.19.0" was made from a later commit.'],
  [21, '  21 releases are higher. These are the nearest:'],
])('of %d higher releases, the nearest 20 are listed', (count, second) => {
  const tags = Array.from({ length: count }, (_, minor) => `tags/v2.${minor}.0=d`).join(' ');
  const lines = explained('main@a', tags);
  expect([lines[1], lines.filter((line) => line.includes('later commit')).length]).toEqual([
    second,
    20,
  ]);
  expect(lines.at(-2)).toContain('"v2.0.0"');
});

test.each([
  ['tags/v1.0.0=b', 'c d'],
  ['tags/v1.0.0=a tags/v1.1.0-rc.1=c', 'b c d'],
])('after %s, the messages of %s are read', (tags, commits) => {
  const { facts } = versionsAt('main@d', graph(COMMITS, `heads/main=d ${tags}`));
  const ids = commitsToAnalyze(facts).map(({ sha }) => sha);
  expect(ids.sort()).toEqual(commits.split(' ').map(idOf).sort());
});
