import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { imageValues, referencesFor } from '../../helpers/images';
import { deletion, release } from '../../helpers/runs';

const defaults = (run) => referencesFor({ images: 'a' }, run).replaceAll('a:', '');
const SHA = 'sha-ab1cd3e';

test.each([
  [branch('main'), `main ${SHA}`],
  [branch('fix-a'), `fix-a ${SHA}`],
  [branch('fix/a'), `fix-a-bd4be54f ${SHA}`],
  [branch('latest'), `latest-a01107e2 ${SHA}`],
  [branch('1'), `1-90ea91c5 ${SHA}`],
  [branch('1.2'), `1.2-a45d19ff ${SHA}`],
  [branch('1.2.3'), `1.2.3-33ba786f ${SHA}`],
  [branch('sha-ec26c3e'), `sha-ec26c3e-f1aa7324 ${SHA}`],
  [tag('latest'), `latest-a01107e2 ${SHA}`],
  [pullRequest('latest', 'mallory'), 'pr-77 sha-ec26c3e'],
  [tag('v1.2.3'), `1.2.3 1.2 1 latest ${SHA}`],
  [tag('release-1.2'), `1.2 1 latest ${SHA}`],
  [tag('v0.2.3'), `0.2.3 0.2 latest ${SHA}`],
  [tag('v1.3.0-rc.1'), `1.3.0-rc.1 ${SHA}`],
  [release('v2.99.0', { prerelease: true }), `2.99.0 ${SHA}`],
  [tag('v1.2.3', { tags: ['2.0.0'] }), `1.2.3 1.2 1 ${SHA}`],
  [tag('v1.2.3', { tags: ['v1.10.0'] }), `1.2.3 1.2 ${SHA}`],
  [tag('v1.2.3', { tags: ['v1.2.4'] }), `1.2.3 ${SHA}`],
  [tag('v1.2.3', { tags: ['v2.0.0-rc.1', 'chart-9.0.0'] }), `1.2.3 1.2 1 latest ${SHA}`],
  [tag('chart-0.3.1'), `chart-0.3.1 ${SHA}`],
  [deletion('fix/a'), 'fix-a-bd4be54f'],
  [deletion('v1.2.3', 'tag'), '1.2.3'],
  [release('v1.2.3', { action: 'deleted' }), '1.2.3'],
])('the default tags (%#)', (run, expected) => expect(defaults(run)).toBe(expected));

test.each([
  [{ images: 'a\nb\na', tags: 'x\ny if=default\nz if=pr\n{pr}\nx' }, 'a:x a:y b:x b:y'],
  [{ tags: '{ref}, {date}' }, 'main 20260105'],
  [{ images: 'a if=pr\nb', tags: 'x' }, 'b:x'],
  [{ images: 'a if=pr', tags: 'x' }, ''],
  [{ images: '{env.NONE}/a optional', tags: 'x' }, ''],
  [{ tags: '0\n{release}' }, ''],
])('%j gives "%s"', (inputs, expected) => {
  expect(referencesFor(inputs, branch('main'))).toBe(expected);
});

test('with no tag, all three values are empty', () => {
  expect(imageValues({ images: 'a', tags: '{release}' }, branch('main'))).toMatchObject({
    GITHUB_DOCKER_TAGS: '',
    GITHUB_DOCKER_VERSION: '',
    GITHUB_DOCKER_LABELS: '',
  });
});

test("a component's release moves only its own image's tags", () => {
  expect(referencesFor({ images: 'a/{component|repo}, a/app' }, tag('api-1.0.0'))).toBe(
    `a/api:1.0.0 a/api:1.0 a/api:1 a/api:latest a/api:${SHA} a/app:api-1.0.0 a/app:${SHA}`,
  );
  expect(referencesFor({ images: 'a', tags: 'latest if=highest' }, tag('api-1.0.0'))).toBe(
    'a:latest',
  );
});

test("a branch does not take another line's image", () => {
  const inputs = { images: 'a/prod if=default\na/{ref} if=branch', tags: 'x' };
  expect(referencesFor(inputs, branch('prod'))).toMatch(/^a\/prod-[\da-f]{8}:x$/);
});
