import { parseRelease } from '../../../src/versions/release';
import { nextOnBranch, readMaintenanceBranch } from '../../../src/versions/maintenance-branch';

test.each([
  ...['1.4', 'v1.4', '1.4.x', '1.4-stable', '1-4-stable', 'v1-4-stable'].map((name) => [
    name,
    '1.4',
  ]),
  ...['support/1.4', 'stable-1.4.x', 'stable/1.4.3', 'support/v1.4.3'].map((name) => [name, '1.4']),
  ...['1.x', 'v1.x', 'v1', 'release/1.x', 'release/v1', 'support-v1'].map((name) => [name, '1']),
  ['12.34', '12.34'],
  ['12-34-stable', '12.34'],
  ['12.x', '12'],
  ['v12', '12'],
  ['release/1.4', '1.4', '1.4.0'],
  ['releases/v12.34.56', '12.34', '12.34.56'],
  ['hotfix-1.4.3', '1.4', '1.4.3'],
  ['release/1-4-stable', '1.4', '1.4.0'],
])('%s is of the line %s', (branch, line, prepares = undefined) => {
  const read = readMaintenanceBranch(branch);
  expect([read.numbers.join('.'), read.prepares?.join('.')]).toEqual([line, prepares]);
});

test.each(
  `main 1 1.4.3 v1.4.3 1-4 hotfix/1234 release/1 release/1.4-notes release/1.4.3-x release/x1.4.3 my-release/1.4
  feature/1.4 release1.4 release/api-1.5 v1-fix x1-4-stable 1-4-stable-x 1.xy x1.x rev1 release/1.4.3.2`.split(
    /\s+/,
  ),
)('%s is of no line', (branch) => expect(readMaintenanceBranch(branch)).toBeUndefined());

test.each([
  ['release/api-1.5', '1.5'],
  ['release/api/v1.5', '1.5'],
  ['api@1.x', '1'],
  ['api/v2', '2'],
  ['release/1.5', undefined],
  ['release/web-1.5', undefined],
  ['release/api21.5', undefined],
  ['release/api-gateway-1.5', undefined],
])('for the component api, %s is of the line %s', (branch, line) => {
  expect(readMaintenanceBranch(branch, 'api')?.numbers.join('.')).toBe(line);
});

test.each([
  ['release/1.4', '1.3.2', '1.4.0'],
  ['release-1.4', '1.4.0-rc.1', '1.4.0'],
  ['release/v1.4.x', '1.4.0', '1.4.1'],
  ['release/1.4', '1.4', '1.4.1'],
  ['release/2.0', '1.9.0', '2.0.0'],
  ['hotfix/1.4.3', '1.4.1', '1.4.3'],
  ['hotfix/1.4.3', '1.4.3', '1.4.4'],
  ['release/1.4', '1.10.0', undefined],
  ['support/1.4', '1.4.1', '1.4.2'],
  ['support/1.4.7', '1.4.1', '1.4.2'],
  ['support/1.4', '1.3.1', undefined],
  ['1.x', '1.3.1', undefined],
])('on %s after %s comes %s', (branch, current, next) => {
  expect(nextOnBranch(readMaintenanceBranch(branch), parseRelease(current))).toBe(next);
});
