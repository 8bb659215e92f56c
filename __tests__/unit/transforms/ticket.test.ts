import { readProjects, ticket } from '../../../src/transforms/ticket';

test.each([
  ['feature/ABC-123-login', 'ABC-123'],
  ['me/eng-77-cart', 'ENG-77'],
  ['revert-4212-NODE-6317', 'NODE-6317'],
  ['fix/CVE-2024-1234-SEC-9', 'SEC-9'],
  ['patch-1/ops-4', 'OPS-4'],
  ['PR-77-fix', 'PR-77'],
  ['fix-ABC-123', 'ABC-123'],
  ['PATCH-1', 'PATCH-1'],
  ['dispatch-1', 'DISPATCH-1'],
  ['prod-1', 'PROD-1'],
  ['ACVE-1', 'ACVE-1'],
  ['ABC-2024-fix', 'ABC-2024'],
  ['ABC-2024-13-01', 'ABC-2024'],
  ['ABC-2024-01-32', 'ABC-2024'],
  ['ABC-2024-01-150', 'ABC-2024'],
  ['ABC-1234-01-15', 'ABC-1234'],
  ['renovate/OPS-12-node', 'OPS-12'],
  ['my-renovate/node-18', 'NODE-18'],
])('%s has the key %s', (ref, key) => {
  expect(ticket(ref)).toBe(key);
});

test.each([
  'patch-1',
  'backport-123-to-8.x',
  'revert-12-fix',
  'release-24',
  'pr-77',
  'release-2024-01-15',
  'nightly-2024-12-31',
  'BUILD-1999-10-20-x',
  'fix/CVE-2024-1234',
  'cve-2024-1234',
  'fix/utf-8',
  'fix-UTF-16',
  'renovate/node-18.x',
  'dependabot/docker/node-22',
  'gh-readonly-queue/main/pr-77-f00d',
  'gh-readonly-queue/stable-3/pr-77-f00d',
  'lodash-4.17.21',
  'lodash-14.17',
  'ABC-12x',
  'a-xABC-12',
])('%s has none', (ref) => {
  expect(ticket(ref)).toBe('');
});

test.each([
  ['sprint-2024-01-05', ''],
  ['sprint-2024-13-05', 'SPRINT-2024'],
])('the date in %s leaves the key "%s"', (ref, key) => {
  expect(ticket(ref)).toBe(key);
});

test('every project of a list is checked', () => {
  expect(readProjects('ABC, ops')).toEqual(['ABC', 'ops']);
  expect(() => readProjects('ABC,.*')).toThrow('is not a list of projects');
});
