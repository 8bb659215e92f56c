import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { graph, versionsAt } from '../../helpers/graph';
import { afterPush } from '../../helpers/runs';

const TAGS = ['v1.9.0', 'v1.10.0', 'v2.0.0-rc.1', 'api/v3.0.0', 'nightly', 'v1.2.0'];

const versions = (run, tags, inputs = {}) =>
  nameFor('filename {current}_{next}', {
    ...run,
    tags,
    inputs: { 'version-from': 'tags', ...inputs },
  });

test.each([
  [branch('main'), TAGS, '1.10.0_1.10.1'],
  [pullRequest('v9.0.0', 'Guest'), TAGS, '1.10.0_1.10.1'],
  [tag('nightly'), TAGS, '1.10.0_1.10.1'],
  [afterPush('main'), TAGS, '1.10.0_1.10.1'],
  [tag('v1.2.1'), TAGS, '1.2.1_1.2.2'],
  [tag('v2.0.0-rc.2'), undefined, '2.0.0-rc.2_2.0.0'],
  [tag('api/v3.0.0'), TAGS, '3.0.0_3.0.1'],
  [branch('main'), [], '0.0.0_0.0.1'],
  [branch('main'), ['v1.0.0-rc.1', 'api/v1.0.0'], '0.0.0_0.0.1'],
  [branch('main'), ['v1.2', '1.2.0'], '1.2.0_1.2.1'],
  [branch('main'), ['1.2.0', 'v1.2'], '1.2.0_1.2.1'],
])('version-from: tags (%#)', (run, tags, expected) => expect(versions(run, tags)).toBe(expected));

test('it follows ignore-tags', () => {
  expect(versions(branch('main'), TAGS, { 'ignore-tags': 'v1.10.*' })).toBe('1.9.0_1.9.1');
});

test('without it, the tags are not used', () => {
  expect(nameFor("filename {current|'none'}", tag('v1.0.0', { tags: TAGS }))).toBe('none');
});

test.each([
  [() => versions(branch('main'), undefined), 'set run.tags'],
  [() => versions(afterPush('v1.2.1'), TAGS), 'as refs/heads/NAME or refs/tags/NAME'],
  [
    () => versions(branch('main', { version: '1.0' }), TAGS),
    'cannot come from both the tags and version-file',
  ],
  [
    () => versions(branch('main'), TAGS, { 'version-from': 'git' }),
    '"git" is not valid. Write history or tags.',
  ],
  [() => versions(branch('main'), TAGS, { 'version-key': 'a' }), 'there is no file to look in'],
  [() => nameFor('semver {next}'), 'If there is no such file, set version-from to history.'],
])('an error (%#)', (call, message) => expect(call).toThrow(message));

/** One commit for each git tag, and then the commit `z`. */
function after(tags, messages?) {
  const names = tags.split(' ');
  const refs = names.map((name, index) => `tags/${name}=c${index}`).join(' ');
  const commits = `${names.map((_, index) => `c${index}`).join(' ')} z`;
  return graph(commits, `heads/main=z ${refs}`, { messages });
}

test.each([
  ['v1.2.3 nightly-2026.12.24', '1.2.3'],
  ['v1.2.3 2026.12.24-nightly', '1.2.3'],
  ['v1.2.3 v20261224.1-SNAPSHOT canary/2026.1 2026.12.dev1 unstable-1999.1', '1.2.3'],
  ['nightly-2026.12.24', '2026.12.24-nightly'],
  ['v1.2.3 v2026.1.0 nightly-2026.12.24', '2026.12.24-nightly'],
  ['v1.2.3 v2026.1.0-rc.1', '2026.1.0-rc.1'],
  ['v1.2.3 nightly-1.3.0', '1.3.0-nightly'],
  ['v1.2.3 nightly-12026.1', '12026.1-nightly'],
  ['v1.2.3 nightly-20261.1', '20261.1-nightly'],
  ['v1.2.3 api/v2026.1.0 nightly-2026.12.24', '1.2.3'],
])('after %s, {current} is %s', (tags, current) => {
  expect(versionsAt('main@z', after(tags)).current).toBe(current);
});

test.each([
  ['support/1.1', 'v1.1.1', '1.1.2'],
  ['1.1.x', 'v1.1.1', '1.1.2'],
  ['1.1.x', 'v1.1.2-rc.1', '1.1.2'],
  ['1.x', 'v1.1.1', '1.2.0'],
  ['support/1.4', 'v1.1.1', '1.2.0'],
  ['releases/1.4.0', 'v1.1.1', '1.4.0'],
  ['fix>release/2.0.0', 'v1.1.1', '2.0.0'],
  ['Guest:release/9.0>release/2.0.0', 'v1.1.1', '2.0.0'],
  ['hotfix/1.1.5>release/2.0.0', 'v1.1.1', '1.1.5'],
  ['fix>main', 'v1.1.1', '1.2.0'],
  ['release/api-1.5', 'v1.1.1', '1.2.0'],
])('on %s after %s, with version-bump: minor, {next} is %s', (where, last, next) => {
  expect(versionsAt(`${where}@z`, after(last), { 'version-bump': 'minor' }).next).toBe(next);
});

test.each([
  ['release/api-1.5', '1.5.0'],
  ['release/1.5', '1.5.0'],
  ['release/web-1.5', '1.1.2'],
])('for the component api, {next} on %s is %s', (name, next) => {
  expect(versionsAt(`${name}@z`, after('api/v1.1.1'), { component: 'api' }).next).toBe(next);
});

test.each([
  ['1.1', '1.2.0'],
  ['release/1.4', '1.4.0'],
])('on the default branch %s, a minor version after 1.1.1 is %s', (name, next) => {
  const inputs = { 'version-bump': 'minor' };
  expect(versionsAt(`${name}@z`, after('v1.1.1'), inputs, { defaultBranch: name }).next).toBe(next);
});

test.each([
  ['v6.0.1 v6.1', 'main', 'patch', '6.1.1-0.1 6.2'],
  ['v5.9.1 v6.0 v6.1-rc1 v6.1', 'main', 'patch', '6.1.1-0.1 6.2'],
  ['v5.8.1 v5.9 v6.0 v6.1', 'main', 'patch', '6.2.0-0.1 6.2'],
  ['v6.0.1-rc.1 v6.1', 'main', 'patch', '6.2.0-0.1 6.2'],
  ['v6.0.1 v6.1', 'main', 'minor', '6.2.0-0.1 6.2'],
  ['v6.0.1 v6.1', 'release/6.2', 'patch', '6.2.0-0.1 6.2.0'],
  ['v6.0.1 v6.1 v6.1.1', 'main', 'patch', '6.1.2-0.1 6.1.2'],
])('after %s on %s, with %s, {build} and {next} are %s', (tags, name, bump, expected) => {
  const { build, next } = versionsAt(`${name}@z`, after(tags), { 'version-bump': bump });
  expect(`${build} ${next}`).toBe(expected);
});

test.each([
  ['dev', 'dev/v1.2.3', 'dev/v1.3.0'],
  ['app', 'app1.2.3', 'appv1.3.0'],
])('the component %s has the releases %s and %s', (component, older, newer) => {
  const [history, inputs] = [after(`${older} ${newer} v9.0.0`), { component, images: 'app' }];
  expect(versionsAt('main@z', history, inputs).current).toBe('1.3.0');
  expect(versionsAt(`tags/${older}@c0`, history, inputs).tags).toMatch(
    /^app:1.2.3 app:1.2 app:sha-\w+$/,
  );
  expect(versionsAt(`tags/${newer}@c1`, history, inputs).tags).toContain('app:latest');
});
