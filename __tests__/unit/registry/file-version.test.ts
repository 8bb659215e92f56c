import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
import { evaluated } from '../../helpers/messages';
import { deletion, release, valueOf } from '../../helpers/runs';

const versionOn = (run, version = '1.2.3') => valuesFor({ ...run, version }).GITHUB_FILE_VERSION;

test.each([
  ['its own tag', tag('api/v1.2.3+b5')],
  ['a branch', branch('v9.0.0')],
  ['a tag that is no release', tag('nightly')],
  ["a fork's branch", pullRequest('v9.0.0', 'mallory')],
  ['a deleted tag', deletion('v9.0.0', 'tag')],
  ['an unpublished release', release('v9.0.0', { action: 'unpublished' })],
  ['a release with the box ticked', release('v1.2.3', { prerelease: true })],
  ['version-check: false', tag('v9.0.0', { inputs: { 'version-check': false } })],
])('the check lets %s pass', (_, run) => expect(versionOn(run)).toBe('1.2.3'));

test.each(['v1.2.4', '1.2.3-rc.1', 'nightly-1.2.3', 'api/v1.2'])(
  'it refuses the tag %s',
  (name) => {
    expect(() => versionOn(tag(name))).toThrow(
      `the git tag is "${name}", but "run.version" has the version 1.2.3.`,
    );
  },
);

test('without a version there is no variable, and a line that needs one fails at once', () => {
  expect(valuesFor(branch('main'))).not.toHaveProperty('GITHUB_FILE_VERSION');
  expect(() => valueOf(['semver {next} if=stable'], branch('main'))).toThrow(
    'line 1: {next} needs the version in a file, such as package.json. To name one, set run.version.',
  );
  expect(nameFor('semver {current} optional', branch('main'))).toBe('');
  expect(nameFor("semver {current|'0.1.0'}", branch('main'))).toBe('0.1.0');
});

test('the library refuses a file, and text that is no version', () => {
  expect(() => valuesFor({ inputs: { 'version-file': 'a.json' } })).toThrow('Set run.version');
  expect(() => valuesFor({ version: 'next' })).toThrow('two to four numbers');
});

const warningsOn = (run, inputs = {}) => evaluated(inputs, { ...run, version: '1.2.3' }).warnings;

test.each(['v2', 'v.1.2.4', 'api/v2', 'go1.21.0', 'v1_2_3'])(
  'the tag %s gets a warning',
  (name) => {
    expect(warningsOn(tag(name))).toEqual([
      expect.stringContaining(`"${name}" is not read as a version`),
    ]);
  },
);

test('no other run gets one', () => {
  for (const run of [
    tag('nightly'),
    tag('v1.2.3'),
    tag('2026-01-05'),
    branch('v2'),
    deletion('v2', 'tag'),
  ]) {
    expect(warningsOn(run)).toEqual([]);
  }
  expect(warningsOn(tag('v2'), { 'version-check': false })).toEqual([]);
});
