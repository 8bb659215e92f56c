import { matcherOf } from '../../../src/transforms/pattern';

test.each([
  ['develop', ['develop'], ['Develop', 'develop2', 'a/develop', 'develo']],
  ['*', ['main', '修复'], ['feat/x']],
  ['**', ['main', 'feat/x/y'], []],
  ['feature/*', ['feature/a'], ['feature/a/b', 'feature', 'my-feature/a']],
  ['release/**', ['release/1.0', 'release/1/fix'], ['release', 'releases/1']],
  ['*feature', ['feature', 'my-feature'], ['a/feature', 'features']],
  ['v2*', ['v2', 'v2.9'], ['v12']],
  ['v1.*.*', ['v1.2.3'], ['v1x2x3', 'v1.2']],
  ['a/**/b', ['a/b', 'a/x/b', 'a/x/y/b'], ['a/xb', 'ab']],
  ['**/fix', ['fix', 'me/fix'], ['prefix', 'xfix']],
  ['a**/b', ['a/b', 'ax/y/b'], ['ab']],
  ['v[12].[0-9]+', ['v1.0', 'v2.10', 'v2.100'], ['v0.0', 'v3.0', 'v[.0', 'v1.', 'v1.a']],
  ['v?1', ['v1', '1'], ['vv1', 'vx1']],
  ['a\\+\\*[', ['a+*['], ['aa*[', 'a+b[']],
  ['(a)$', ['(a)$'], ['a']],
])('%s matches %j, and not %j', (pattern, matching, others) => {
  expect([...matching, ...others].filter(matcherOf(pattern))).toEqual(matching);
});

test('a pattern that would stall a regular expression gets its answer', () => {
  expect(matcherOf(`${'**a'.repeat(30)}b`)('a'.repeat(250))).toBe(false);
});
