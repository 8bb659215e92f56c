import { buildVersion, splitBuild } from '../../../src/versions/build';

test.each([
  [{ base: '1.2.4', commits: '3', sha: 'ab1cd3e' }, '1.2.4-0.3.gab1cd3e'],
  [{ base: '2.0.0-rc.2', commits: '120', sha: '1234567' }, '2.0.0-rc.2.0.120.g1234567'],
])('%j is %s', (parts, text) => {
  expect([buildVersion(parts), splitBuild(text)]).toEqual([text, parts]);
});

test('any other text has no parts', () => {
  expect(splitBuild('1.2.4-0.3.gab1cd3e+x')).toEqual({ base: '', commits: '', sha: '' });
});
