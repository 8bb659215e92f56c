import { isSameVersion, readFileVersion } from '../../../src/versions/file-version';

test.each([
  ['1.2.3', '1.2.3', '1.2.4'],
  ['v1.9', '1.9', '1.10'],
  ['26.06', '26.06', '26.07'],
  ['1.2.3.99', '1.2.3.99', '1.2.3.100'],
  ['1.2.3+b5', '1.2.3+b5', '1.2.4'],
  ['1.3.0-rc.1', '1.3.0-rc.1', '1.3.0'],
  ['1.3.0-SNAPSHOT', '1.3.0-SNAPSHOT', '1.3.0'],
  ['1.0.0.post1', '1.0.0.post1', '1.0.1'],
  ['5.4.2.Final', '5.4.2.Final', '5.4.3'],
  ['1.9007199254740993', '1.9007199254740993', '1.9007199254740994'],
])('%s is %s, and then comes %s', (text, current, next) => {
  expect(readFileVersion(text)).toEqual({ current, next });
});

test.each(['', '3', '1.2.x', '^1.2.3', 'api-1.2.3', '1.2.3 final', `1.2.3-${'a'.repeat(251)}`])(
  '"%s" is no version',
  (text) => expect(readFileVersion(text)).toBeUndefined(),
);

test.each([
  ['1.2.3-rc.1', '1.2.3rc1', true],
  ['1.2.3-alpha.2', '1.2.3a2', true],
  ['1.2.3-BETA.02', '1.2.3b2', true],
  ['1.2.3c1', '1.2.3-rc1', true],
  ['1.2', '1.2.0.0', true],
  ['26.06', '26.6', true],
  ['1.2.3+b5', '1.2.3+b6', true],
  ['5.4.2.Final', '5.4.2', true],
  ['5.4.2-GA', '5.4.2.RELEASE', true],
  ['1.0.0.post1', '1.0.0-post.1', true],
  ['1.0.0.post1', '1.0.0', false],
  ['1.10', '1.1', false],
  ['1.101', '1.11', false],
  ['26.006', '26.6', true],
  ['1.2.3', '1.2.3-0', false],
  ['1.2.3.1', '1.2.3-1', false],
  ['1.2.3-rc.1', '1.2.3', false],
  ['1.2.3-rc.1.1', '1.2.3-rc.11', false],
  ['1.2.3-rc.100', '1.2.3-rc.1', false],
  ['1.2.3-alpha', '1.2.3-beta', false],
])('%s equals %s: %s', (a, b, expected) => expect(isSameVersion(a, b)).toBe(expected));
