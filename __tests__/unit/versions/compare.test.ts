import {
  compareNumbers,
  compareReleases,
  compareWithPrereleases,
  isSameVersion,
} from '../../../src/versions/compare';
import { parseRelease } from '../../../src/versions/release';

const order = (a, b) => Math.sign(compareReleases(parseRelease(a), parseRelease(b)));

test.each([
  ['4.21.2', 'v5.0.0'],
  ['1.9.0', '1.10.0'],
  ['1.2', '1.2.0.1'],
  ['1.0.0', '1.0.0.post1'],
  ['1.0.0.post1', '1.0.0.post2'],
  ['1.0.0.post9', '1.0.1'],
  // As doubles, these two are equal.
  ['1.9007199254740992', '1.9007199254740993'],
])('%s is below %s', (lower, higher) => {
  expect([order(lower, higher), order(higher, lower)]).toEqual([-1, 1]);
});

test.each([
  ['1.2', 'v1.2.0'],
  ['26.06', '26.6'],
  ['5.4.2.Final', '5.4.2+b7'],
  ['1.0.0.post1', '1.0.0.post01'],
])('%s equals %s', (a, b) => expect(order(a, b)).toBe(0));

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

test('prereleases of one version are in order', () => {
  const ascending =
    `1.0.0-0 1.0.0.dev1 1.0.0-2 1.0.0-10 1.0.0a1 1.0.0-alpha.1.x 1.0.0-alpha.2 1.0.0-alpha.a
    1.0.0-beta 1.0.0-dev.1 1.0.0-rc9 1.0.0-rc10 1.0.0-rc.10.1 1.0.0 1.0.1-alpha`.split(/\s+/);
  for (const [index, lower] of ascending.entries()) {
    const signs = ascending.map((other) =>
      Math.sign(compareWithPrereleases(parseRelease(lower), parseRelease(other))),
    );
    expect([lower, signs]).toEqual([lower, ascending.map((_, at) => Math.sign(index - at))]);
  }
});

test('two numbers too long for a double are compared exactly, even beside a short one', () => {
  expect(compareNumbers('9007199254740993', '2')).toBe(9007199254740991);
  expect(compareNumbers('2', '9007199254740993')).toBe(-9007199254740991);
});

test.each([
  ['1.0.0c1', '1.0.0-rc.1', true],
  ['1.0.0-pre1', '1.0.0-rc.1', true],
  ['1.0.0-preview1', '1.0.0-rc.1', true],
  ['1.0.0.rev1', '1.0.0.post1', true],
  ['1.0.0.r1', '1.0.0.post1', true],
  ['1.0.0a0.dev1', '1.0.0-alpha.dev1', true],
  ['1.0.0-alpha.0.1', '1.0.0-alpha.1', false],
  ['1.0.0-alpha.0', '1.0.0-beta.0', false],
])('whether %s is %s: %s', (a, b, expected) => expect(isSameVersion(a, b)).toBe(expected));
