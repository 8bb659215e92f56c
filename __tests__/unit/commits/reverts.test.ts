import { graph, idOf, versionsAt } from '../../helpers/graph';

const says = (name, length = 40) => `\n\nThis reverts commit ${idOf(name).slice(0, length)}.`;
const messages = {
  x: 'feat!: x',
  y: 'feat: y',
  fix: 'fix: z',
  undo: `Revert "feat!: x"${says('x')}`,
  twice: `Revert "feat!: x"${says('x')}`,
  short: `revert: x${says('x', 7)}`,
  tooShort: `revert: x${says('x', 6)}`,
  noId: 'Revert "feat!: x"',
  redo: `Reapply "feat!: x"${says('undo')}`,
  undoAgain: `Revert "Reapply "feat!: x""${says('redo')}`,
  both: `Revert "two"${says('x')}${says('y')}`,
  replace: `feat: another way${says('x')}`,
  squash: `fix: tidy up (#7)\n\n* Revert "feat!: x"${says('x')}\n\n* Reapply "feat!: x"`,
};

test.each([
  ['a x undo', '', { bump: '', next: '1.2.4' }],
  ['a x short', '', { bump: '', next: '1.2.4' }],
  ['a x fix undo', '', { bump: 'patch', next: '1.2.4' }],
  ['a x undo twice<x m<undo,twice', '', { bump: '', next: '1.2.4' }],
  ['a x tooShort', '', { bump: 'major', next: '2.0.0' }],
  ['a x noId', '', { bump: 'major', next: '2.0.0' }],
  ['a x undo redo', '', { bump: 'major', next: '2.0.0' }],
  ['a x undo redo undoAgain', '', { bump: '', next: '1.2.4' }],
  ['a x y both', '', { bump: '', next: '1.2.4' }],
  ['a x replace', '', { bump: 'minor', next: '1.3.0' }],
  ['a x squash', '', { bump: 'major', next: '2.0.0' }],
  ['a x undo', 'tags/v2.0.0=x', { bump: 'patch', next: '2.0.1' }],
  ['a x y both', 'tags/v2.0.0=x', { bump: 'patch', next: '2.0.1' }],
  ['a x undo redo', 'tags/v2.0.0=x', { bump: '', next: '2.0.1' }],
  ['a x undo redo', 'tags/v2.0.0=x tags/v2.0.1=undo', { bump: 'major', next: '3.0.0' }],
  ['a x undo fix', 'tags/v1.2.4-rc.1=fix', { bump: 'patch', next: '1.2.4' }],
  ['a x undo', 'tags/v2.0.0-rc.1=x', { bump: 'major', next: '2.0.0' }],
  ['a x undo', 'tags/v2.0.0-rc.1=x tags/v2.0.0-rc.2=undo', { bump: 'major', next: '2.0.0' }],
])('after v1.2.3, %s with %j gives %j', (commits, tags, expected) => {
  const head = commits.split(' ').at(-1).split('<')[0];
  const history = graph(commits, `heads/main=${head} tags/v1.2.3=a ${tags}`, { messages });
  const step = versionsAt(`main@${head}`, history, { 'version-bump': 'commits' });
  expect(step).toMatchObject({ ...expected, warnings: [] });
});

test('{commits} counts a pair too', () => {
  const history = graph('a x undo', 'heads/main=undo tags/v1.2.3=a', { messages });
  const inputs = { 'version-bump': 'commits', names: 'N = filename {commits}' };
  expect(versionsAt('main@undo', history, inputs).values.N).toBe('2');
});
