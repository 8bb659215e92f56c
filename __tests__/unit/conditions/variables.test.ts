import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { valuesFor } from '../../../src/library';
import { computed } from '../../helpers/evaluate';
import { deletion, event, release, valueOf } from '../../helpers/runs';

const STAGE = [
  'k8s-name production if=default',
  'k8s-name staging if=branch:develop,branch:release/**',
  'k8s-name {id} hash=changed',
];
const DIST_TAG = [
  'npm-tag {channel} if=prerelease',
  'npm-tag latest if=highest',
  'npm-tag latest-{major} if=stable',
];
const tags = ['v4.21.1', 'v5.0.0'];

test.each([
  ['main', branch('main'), 'production'],
  ['develop', branch('develop'), 'staging'],
  ['release/1.0', branch('release/1.0'), 'staging'],
  ['a branch', branch('login'), 'login'],
  ['a pull request from develop', pullRequest('develop'), 'pr-77'],
  ['the branch production', branch('production'), 'production-HASH'],
  ['the branch Staging', branch('Staging'), 'staging-HASH'],
  ['the tag production', tag('production'), 'production-HASH'],
  ['deleting release/1.0', deletion('release/1.0'), ''],
  ['a push that deletes it', event('push', { ref: 'refs/heads/release/1.0', deleted: true }), ''],
  ['deleting a branch', deletion('login'), 'login'],
  ['deleting the branch production', deletion('production'), 'production-HASH'],
])('the stage of %s', (_, run, name) => {
  expect(valueOf(STAGE, run).replace(/[\da-f]{8}$/, 'HASH')).toBe(name);
});

test.each([
  ['a candidate', tag('v5.1.0-rc.1', { tags }), 'rc'],
  ['the highest release', tag('v5.0.1', { tags }), 'latest'],
  ['a backport', tag('4.21.2', { tags }), 'latest-4'],
  ['a deleted release', release('v5.0.0', { action: 'deleted', tags }), ''],
  ['a branch', branch('main'), ''],
])('the dist-tag of %s', (_, run, name) => {
  expect(valueOf(DIST_TAG, run)).toBe(name);
});

test.each([
  ["{release|'staging'}", deletion('x'), ''],
  ["{release|'staging'}", deletion('v1.2', 'tag'), '1.2'],
  ['{env.STAGE|ref}', deletion('x', 'branch', { env: { STAGE: 'prod' } }), ''],
  ['{version}', deletion('v1.2.3', 'tag'), '1.2.3'],
  ['{ticket:AB}', deletion('AB-1-x'), 'AB-1'],
  ['{repo}-{ref}', deletion('x'), 'Web.App-x'],
  ['{major}.{minor}', deletion('v1.2.3', 'tag'), ''],
  ['sha-{sha}', deletion('x'), ''],
])('on a deletion, %s gives what only that ref has', (template, run, name) => {
  expect(valueOf([`docker-tag ${template} if=true`, 'docker-tag later-{ref}'], run)).toBe(name);
});

test('on a deletion, a line without if= is empty only in a variable that has one', () => {
  expect(valueOf(['k8s-name a if=default', 'k8s-name b'], deletion('x'))).toBe('');
  expect(valueOf(['k8s-name b'], deletion('x'))).toBe('b');
});

test('an optional line that holds is the value, even when it is empty', () => {
  expect(valueOf(['docker-tag {release} optional if=tag', 'docker-tag b'], tag('x'))).toBe('');
});

test('the lines of two variables may alternate', () => {
  const names = 'A = k8s-name a if=tag\nB = k8s-name b if=branch\na = k8s-name c\nC = k8s-name d';
  expect(valuesFor(branch('x', { inputs: { names } }))).toMatchObject({ A: 'c', B: 'b', C: 'd' });
});

test.each([
  [['k8s-name a', 'k8s-name b if=tag'], 'line 2: X is given twice.'],
  [['k8s-name a if=tag', 'k8s-name b', 'k8s-name c if=pr'], 'line 3: X is given twice.'],
  [['k8s-name a if=true', 'k8s-name b if=higest'], 'line 2: unknown condition "higest".'],
  [['k8s-name a if=true', 'k8s-name 1st if=stable'], 'line 2: the template gives "1st"'],
  [['k8s-name a if=true', 'k8s-name a{date:%Y} if=stable'], 'line 2: "%Y" is not a date format.'],
  [['k8s-name a if=tag', 'k8s-name a{pr} if=branch'], 'line 2: {pr} is empty'],
])('%j fails on a plain push', (lines, error) => {
  expect(() => valueOf(lines, branch('x'))).toThrow(`Input names, ${error}`);
});

test('only the line that counts warns of its fallback', () => {
  const comment = { issue: { number: 7, pull_request: {} } };
  const warningsFor = (condition) => {
    const names = `X = dns-label {ticket|id} if=${condition}\nX = dns-label {id}`;
    return computed({ names }, 'issue_comment', comment).warnings;
  };
  expect(warningsFor('branch')).toEqual([]);
  expect(warningsFor('pr')).toEqual([expect.stringContaining('falls back')]);
});
