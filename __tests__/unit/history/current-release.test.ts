import { graph, versionsAt } from '../../helpers/graph';

// main merges d and x at once. A commit that lacks either of them is earlier than v1.1.0.
const OCTOPUS = graph('a d x<a m<a,d,x e<d both<e,x', 'heads/main=m tags/v1.0.0=a tags/v1.1.0=m');
const BRANCHES = graph(
  'a b c d p<a q r<b s',
  'heads/main=d tags/v1.2.0=a tags/v1.2.1=p tags/v2.0.0=c tags/v3.0.0-rc.2=r',
);
// develop is a, d1, d2 and d3. Its d2 is merged into main, or squashed.
const FLOW = graph('a d1 d2 d3 m<a,d2', 'heads/main=m tags/v1.0.0=a tags/v1.1.0=m');
const SQUASH = graph('a d1 d2 d3 m<a', 'heads/main=m tags/v1.0.0=a tags/v1.1.0=m');
// Both lines come from 3.x, and main has neither.
const HELM = graph(
  'a main x1<a r0 r1 x2<x1 s0 merged<r1,s0',
  'heads/main=main tags/v3.20.0=r0 tags/v3.21.0=s0',
);

test.each([
  ['a branch that lacks one side of an octopus merge', 'develop@e', '1.0.1-0.2', OCTOPUS],
  ['a branch that has all its sides', 'develop@both', '1.1.1-0.2', OCTOPUS],
  ['main, which sees a patch on a side branch', 'main@b', '1.2.2-0.1', BRANCHES],
  ['a side branch, which does not see v2.0.0', 'fix@q', '1.2.2-0.1', BRANCHES],
  ["main, which does not see another branch's candidate", 'main@d', '2.0.1-0.1', BRANCHES],
  ['a commit after a candidate', 'next@s', '3.0.0-rc.2.0.1', BRANCHES],
  ['develop, after its merge into main', 'develop@d3', '1.1.1-0.1', FLOW],
  ['develop, at the commit that was merged', 'develop@d2', '1.0.1-0.2', FLOW],
  ['develop, after a squash', 'develop@d3', '1.0.1-0.3', SQUASH],
  ["a line's branch, which does not see the next line", 'release-3.20@r1', '3.20.1-0.1', HELM],
  ['a pull request into it', 'Guest:fix>release-3.20@r1', '3.20.1-0.1', HELM],
  ['a line of one number, which sees all its releases', '3.x@r1', '3.21.1-0.2', HELM],
  ["a line's branch that contains the higher release", '3.20@merged', '3.21.1-0.3', HELM],
  ['any other branch', 'hotfix/320@r1', '3.21.1-0.2', HELM],
  ["a git tag with a line's name", 'tags/3.20.x@r1', '3.21.1-0.2', HELM],
  ["a fork's branch with a line's name", 'Guest:3.20>main@r1', '3.21.1-0.2', HELM],
])('%s: %s is %s', (_, where, build, history) => {
  expect(versionsAt(where, history).build).toBe(build);
});

test.each(['3.20', 'release/3.20'])('the default branch %s sees a higher release', (name) => {
  const history = { ...HELM, branches: { [name]: HELM.commits[4].sha } };
  expect(versionsAt(`${name}@r1`, history, {}, { defaultBranch: name }).current).toBe('3.21.0');
});

test('the default branch is needed only for a release on another branch', () => {
  const history = { ...BRANCHES, branches: {} };
  expect(versionsAt('main@d', history).current).toBe('2.0.0');
  expect(() => versionsAt('fix@q', history)).toThrow(
    'and the history has no branch "main". Name it',
  );
  expect(() => versionsAt('fix@q', history, {}, { defaultBranch: '' })).toThrow(
    'and that branch is not known',
  );
});
