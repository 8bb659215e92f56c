import { nameFor, valuesFor } from '../../../src/library';

test.each(['origin/main', 'refs/heads/main', 'refs/remotes/upstream/main', 'main\n'])(
  'the default branch %j is main',
  (defaultBranch) => {
    expect(nameFor('k8s-name {ref}', { ref: 'Main', defaultBranch })).toBe('main-c7668f21');
  },
);

test.each(['my/origin/main', 'release/main'])('the default branch %s is whole', (ref) => {
  expect(valuesFor({ ref, defaultBranch: ref }).GITHUB_SOURCE_IS_DEFAULT).toBe('true');
});

test.each([
  [' \tmain\r\n', 'main', 'true'],
  ['main\u00a0', 'main\u00a0', 'false'],
  ['\u3000main', '\u3000main', 'false'],
])('only ASCII white space is trimmed from %j', (typed, ref, isDefault) => {
  for (const run of [{ ref: typed }, { ref: 'x', inputs: { 'source-ref': typed } }]) {
    expect(valuesFor({ ...run, defaultBranch: 'main' })).toMatchObject({
      GITHUB_SOURCE_REF: ref,
      GITHUB_SOURCE_IS_DEFAULT: isDefault,
    });
  }
});
