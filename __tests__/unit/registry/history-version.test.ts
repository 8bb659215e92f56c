import { branch, historyAfter, pullRequest, HEAD_SHA, tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { evaluated } from '../../helpers/messages';
import { afterPush } from '../../helpers/runs';

const HISTORY = { 'version-from': 'history' };

test.each([
  ['v1.2.3', 'main', 'minor', 'semver', '1.3.0-0.2.gab1cd3e'],
  ['v1.2.3', 'release/1.4', 'major', 'semver', '1.4.0-0.2.gab1cd3e'],
  ['v1.4.0', 'release/1.4', 'major', 'semver', '1.4.1-0.2.gab1cd3e'],
  ['v2.0.0', 'release/1.4', 'minor', 'semver', '2.1.0-0.2.gab1cd3e'],
  ['v2.0.0-rc.2+b5', 'release/2.0', 'patch', 'semver', '2.0.0-rc.2.0.2.gab1cd3e'],
  ['v2.0.0-rc.2', 'release/2.1', 'patch', 'semver', '2.1.0-0.2.gab1cd3e'],
  ['2.0.0rc2', 'main', 'patch', 'semver', '2.0.0-rc2.0.2.gab1cd3e'],
  ['26.06', 'main', 'patch', 'semver', '26.7.0-0.2.gab1cd3e'],
  ['v2.0.0-alpha', 'main', 'patch', 'pep440', '2.0.0a1.dev2+gab1cd3e'],
  ['2.0.0.dev5', 'main', 'patch', 'pep440', '2.0.0.dev5+2.gab1cd3e'],
  ['v2.0.0-nightly', 'main', 'patch', 'pep440', '2.0.0.dev0+nightly.2.gab1cd3e'],
  ['v2.0.0-beta', 'main', 'patch', 'deb-version', '2.0.0~beta0.0.2.gab1cd3e'],
])(
  'two commits after %s on %s, with version-bump: %s, %s gives %s',
  (last, name, bump, target, version) => {
    const run = branch(name, {
      history: historyAfter(last, 2),
      inputs: { ...HISTORY, 'version-bump': bump },
    });
    expect(nameFor(`${target} {build}`, run)).toBe(version);
  },
);

test.each([
  [{ version: '1.2.3' }, { 'version-bump': 'minor' }, '1.3.0'],
  [{ tags: ['v1.2.3'] }, { 'version-from': 'tags', 'version-bump': 'MAJOR' }, '2.0.0'],
  [{ tags: [] }, { 'version-from': 'tags', 'version-bump': 'minor' }, '0.1.0'],
])('with %j and %j, {next} is %s on any branch', (given, inputs, next) => {
  expect(nameFor('semver {next}', branch('release/7.0', { ...given, inputs }))).toBe(next);
});

test("only this repository's release branch sets {next}", () => {
  const given = { history: historyAfter('v1.2.3', 2, HEAD_SHA), inputs: HISTORY };
  const runs = [
    pullRequest('release/1.4', undefined, given),
    pullRequest('release/1.4', 'Guest', given),
  ];
  expect(runs.map((run) => nameFor('semver {next}', run))).toEqual(['1.4.0', '1.2.4']);
});

test('a run that may be about a release has no version', () => {
  const { values, results } = evaluated(
    HISTORY,
    afterPush('v1.2.3', {}, { history: historyAfter('v1.2.3', 0, HEAD_SHA) }),
  );
  expect([
    values.GITHUB_BUILD_VERSION,
    results.find(({ output }) => output === 'build_version').whyEmpty.remedy,
  ]).toEqual(['', expect.stringContaining('as refs/heads/NAME or refs/tags/NAME')]);
});

test('a version of four numbers leaves only the SemVer variable empty', () => {
  const { values, warnings } = evaluated(
    { ...HISTORY, names: 'A = pep440 {build}' },
    tag('1.2.3.4'),
  );
  expect(values).toMatchObject({
    GITHUB_BUILD_VERSION: '',
    GITHUB_NEXT_VERSION: '1.2.3.5',
    A: '1.2.3.4',
  });
  expect(warnings).toEqual([expect.stringContaining('no SemVer version equals "1.2.3.4"')]);
});

test('the library does not guess what the messages say', () => {
  const run = branch('main', {
    history: historyAfter('v1.2.3', 2),
    inputs: { ...HISTORY, 'version-bump': 'commits' },
  });
  expect(() => nameFor('semver {next}', run)).toThrow(
    'Give each commit in run.history its message',
  );
});
