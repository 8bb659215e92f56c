import fc from 'fast-check';
import semver from 'semver';
import { anyRef } from '../../../scripts/examples/refs';
import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
import { check } from '../../helpers/property';
import { parseRelease } from '../../../src/versions/release';

const PARTS = ['', '_COMPONENT', '_MAJOR', '_MINOR', '_PATCH', '_PRERELEASE', '_IS_STABLE'];
const NONE = '- - - - - - false';

function partsOf(run) {
  const values = valuesFor(run);
  return PARTS.map((part) => values[`GITHUB_SOURCE_RELEASE${part}`] || '-').join(' ');
}

test.each([
  ...['v1.2.3', 'V1.2.3', '1.2.3'].map((name) => [name, '1.2.3 - 1 2 3 - true']),
  ['v1.2.3+build5', '1.2.3+build5 - 1 2 3 - true'],
  ['v1.2.3-rc.1', '1.2.3-rc.1 - 1 2 3 rc.1 false'],
  ['v1.2.3-rc.1+b-7', '1.2.3-rc.1+b-7 - 1 2 3 rc.1 false'],
  ['1.2.3rc2', '1.2.3rc2 - 1 2 3 rc2 false'],
  ['1.2.3.dev4', '1.2.3.dev4 - 1 2 3 dev4 false'],
  ['v0.29', '0.29 - 0 29 - - true'],
  ['26.06', '26.06 - 26 06 - - true'],
  ['2026.9.15.1', '2026.9.15.1 - 2026 9 15 - true'],
  ...['api/v1.0.0', 'api-v1.0.0', 'api_1.0.0'].map((name) => [name, '1.0.0 api 1 0 0 - true']),
  ['@acme/ui@2.0.0-beta.4', '2.0.0-beta.4 @acme/ui 2 0 0 beta.4 false'],
  ['py-3.11-v1.2.0', '1.2.0 py-3.11 1 2 0 - true'],
  ['py-3.11/1.2.0', '1.2.0 py-3.11 1 2 0 - true'],
  ['libs/log4j-2.0.1', '2.0.1 libs/log4j 2 0 1 - true'],
  ['v1.2.3-v4.5', '1.2.3-v4.5 - 1 2 3 v4.5 false'],
  ...[
    'v1',
    'nightly',
    '20200110-RC2',
    '1.2.x',
    '1.2.3.4.5',
    '2026-09-15.1',
    '-1.2.3',
    'dev1.2',
    'v1.2.3$(id)',
    'v1.2.3/notes',
  ].map((name) => [name, NONE]),
])('the tag %s', (name, parts) => {
  expect(partsOf(tag(name))).toBe(parts);
});

test("a branch, or a fork's tag, is no release", () => {
  const workflow_run = {
    event: 'release',
    head_branch: 'v1.2.3',
    head_repository: { full_name: 'Mallory/x' },
  };
  const runs = [
    branch('v1.2.3'),
    pullRequest('v1.2.3'),
    branch('main', { eventName: 'workflow_run', payload: { workflow_run } }),
  ];
  expect(runs.map(partsOf)).toEqual([NONE, NONE, NONE]);
});

const VERSION_TARGETS = ['semver', 'pep440', 'deb-version', 'rpm-version'];

test.each([
  ['v1.2.3', '1.2.3 1.2.3 1.2.3 1.2.3'],
  ['api/v0.29', '0.29.0 0.29 0.29 0.29'],
  ['26.06', '26.6.0 26.6 26.06 26.06'],
  ['v1.2.3-rc.1', '1.2.3-rc.1 1.2.3rc1 1.2.3~rc.1 1.2.3~rc.1'],
  ['1.2.3rc2', '1.2.3-rc2 1.2.3rc2 1.2.3~rc2 1.2.3~rc2'],
  ['v1.2.3-Beta', '1.2.3-Beta 1.2.3b0 1.2.3~Beta 1.2.3~Beta'],
  ['v1.2.3-next-x.05', '1.2.3-next-x.5 1.2.3.dev0+next.x.5 1.2.3~next.x.05 1.2.3~next.x.05'],
  ['v1.2.3+build-5', '1.2.3+build-5 1.2.3+build.5 1.2.3+build.5 1.2.3+build.5'],
])('{release} of %s is the equal version', (name, versions) => {
  const names = VERSION_TARGETS.map((target) => nameFor(`${target} {release}`, tag(name)));
  expect(names.join(' ')).toBe(versions);
});

test.each([
  ['semver {release}', '2026.9.15.1', 'has four numbers, and no SemVer version equals it'],
  ['semver {release}', `${'9'.repeat(16)}.0`, 'three numbers of up to 15 digits'],
  ['semver {release} max=20', 'v1.2.3-a-very-long-prerelease', 'does not fit this name as it is'],
])('%s refuses %s', (line, name, message) => {
  expect(() => nameFor(line, tag(name))).toThrow(message);
});

test('a build part gives way to what follows it', () => {
  expect(nameFor('semver {release}+{sha}', tag('v1.2.3+b5'))).toBe('1.2.3+ab1cd3e');
});

test("successive runs of a branch sort in order, and below the branch's release", () => {
  const options = fc.constantFrom('', 'hash=always', 'hash=changed', 'max=45 hash=always');
  check(
    fc.property(anyRef, options, fc.constantFrom(9, 99, 12345), (ref, option, first) => {
      const [earlier, later] = [first, first + 1].map((run, index) => {
        const given = {
          sha: ['f', '0'][index].repeat(7).padEnd(40, '1'),
          env: { GITHUB_RUN_NUMBER: String(run) },
        };
        return nameFor(`semver 1.4.0-{ref}.{run}.{sha} ${option}`, branch(ref, given));
      });
      // A name that just fits is cut once its number has a digit more.
      fc.pre(earlier.length < 253 || /-[\da-f]{8}\.\d+\./.test(earlier));
      expect(semver.sort(['1.4.0', later, earlier])).toEqual([earlier, later, '1.4.0']);
    }),
  );
});

test.each([
  ['dev-0.12.1', '0.12.1-dev - 0 12 1 dev false'],
  ['RC_1.2.3+b5', '1.2.3-rc+b5 - 1 2 3 rc false'],
  ['beta/v1.2.3', '1.2.3-beta - 1 2 3 beta false'],
  ['nightly-2026.09.15', '2026.09.15-nightly - 2026 09 15 nightly false'],
  ...'alpha pre prerelease preview canary snapshot unstable'
    .split(' ')
    .map((word) => [`${word}-1.2`, `1.2-${word} - 1 2 - ${word} false`]),
  ['beta/v1.2.3-rc.1', '1.2.3-rc.1 beta 1 2 3 rc.1 false'],
  ['dev-1.2.3.Final', '1.2.3.Final dev 1 2 3 Final false'],
  ['dev@1.2.3', '1.2.3 dev 1 2 3 - true'],
  ['dev-tools-1.2.3', '1.2.3 dev-tools 1 2 3 - true'],
  ['1.2.3-node-v20.1', '1.2.3-node-v20.1 - 1 2 3 node-v20.1 false'],
  ['10.20.30_v4.5', '10.20.30_v4.5 - 10 20 30 v4.5 false'],
  ['3.11-v1.2.0', '1.2.0 3.11 1 2 0 - true'],
  ['py-3.11.2-v1.2.0', '1.2.0 py-3.11.2 1 2 0 - true'],
  ['5.4.2.Final', '5.4.2.Final - 5 4 2 - true'],
  ['v5.2.9.RELEASE', '5.2.9.RELEASE - 5 2 9 - true'],
  ['api/1.0.0-GA', '1.0.0-GA api 1 0 0 - true'],
  ['1.0.0.post1', '1.0.0.post1 - 1 0 0 - true'],
  ['1.0.0rc1.post1', '1.0.0rc1.post1 - 1 0 0 rc1.post1 false'],
  ['1.0.0-gamma', '1.0.0-gamma - 1 0 0 gamma false'],
  ...['release-3.0.0', 'Release/v3.0.0', 'releases/3.0.0', 'rel_3.0.0', 'version-3.0.0'].map(
    (name) => [name, '3.0.0 - 3 0 0 - true'],
  ),
  ['release@3.0.0', '3.0.0 release 3 0 0 - true'],
  ['api/release-3.0.0', '3.0.0 api/release 3 0 0 - true'],
  ['go1.21.0', NONE],
  ['curl-6_5', NONE],
])('the words in the tag %s', (name, parts) => {
  expect(partsOf(tag(name))).toBe(parts);
});

test('a release with its "pre-release" box ticked is not stable', () => {
  const payload = { release: { tag_name: 'v2.99.0', prerelease: true } };
  const run = tag('v2.99.0', { eventName: 'release', payload });
  expect(partsOf(run)).toBe('2.99.0 - 2 99 0 - false');
  expect(nameFor("docker-tag {release}_{major|minor|patch|'none'}", run)).toBe('2.99.0_none');
  expect(partsOf({ ...run, inputs: { 'source-ref': 'v2.99.0' } })).toMatch(/false$/);
  expect(partsOf({ ...run, inputs: { 'source-ref': 'refs/tags/v2.0.0' } })).toMatch(/true$/);
});

test.each([
  ['dev/v1.2.3', 'dev', 'dev 1.2.3 stable'],
  ['dev-1.2.3-rc.1', 'dev', 'dev 1.2.3-rc.1 prerelease'],
  ['release/v1.2.3', 'release', 'release 1.2.3 stable'],
  ['app1.2.3', 'app', 'app 1.2.3 stable'],
  ['appv1.2.3', 'app', 'app 1.2.3 stable'],
  ['app2v1.2.3', 'app2', 'app2 1.2.3 stable'],
  ['app2-1.0.0', 'app', 'app2 1.0.0 stable'],
  ['py3.12-v1.0.0', 'py', 'py3.12 1.0.0 stable'],
  ['dev/v1.2.3', 'api', ' 1.2.3-dev prerelease'],
  ['Dev/v1.2.3', 'dev', ' 1.2.3-dev prerelease'],
  ['release-1.2.3', 'rel', ' 1.2.3 stable'],
  ['app21.0.0', 'app2', undefined],
  ['apple1.2.3', 'app', undefined],
  ['web1.2.3', 'app', undefined],
  ['app1.2.3', '', undefined],
])('%s with the component %j is %s', (tag, component, expected) => {
  const release = parseRelease(tag, component);
  expect(
    release &&
      `${release.component} ${release.version} ${release.isStable ? 'stable' : 'prerelease'}`,
  ).toBe(expected);
});
