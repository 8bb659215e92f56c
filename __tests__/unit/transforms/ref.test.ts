import { isRefName, parseRef, readQueueBranch } from '../../../src/transforms/ref';

test.each([
  ['@', false],
  ['@acme/ui', true],
  ['me@', true],
])('git takes %s as a name: %s', (name, isValid) => {
  expect(isRefName(name)).toBe(isValid);
});

test('a ref of another kind names nothing', () => {
  expect(parseRef('refs/notes/a')).toEqual({ name: '', type: '' });
  expect(readQueueBranch('main')).toEqual({ base: '', number: '' });
});
