import { defaultBranchOf, runnerContext } from '../../../src/source/context';

test("the runner's variables", () => {
  const env = {
    GITHUB_REF_NAME: '7/merge',
    GITHUB_HEAD_REF: 'feat/x',
    GITHUB_BASE_REF: 'main',
    GITHUB_WORKSPACE: 'work',
  };
  const expected = { refName: '7/merge', headRef: 'feat/x', baseRef: 'main', workspace: 'work' };
  expect(runnerContext(env, undefined)).toMatchObject(expected);
  expect(runnerContext({}, undefined).workspace).toBe('.');
});

test.each([
  ['schedule', 'trunk'],
  ['push', ''],
])('without a payload, the default branch on %s is %j', (GITHUB_EVENT_NAME, branch) => {
  const context = runnerContext({ GITHUB_EVENT_NAME, GITHUB_REF: 'refs/heads/trunk' }, undefined);
  expect(defaultBranchOf(context)).toBe(branch);
});
