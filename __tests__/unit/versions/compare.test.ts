import { parseRelease } from '../../../src/versions/release';
import { compareReleases } from '../../../src/versions/compare';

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
