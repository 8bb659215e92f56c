import { branch } from '../../../scripts/examples/runs';
import { graph, runAt } from '../../helpers/graph';
import { evaluated } from '../../helpers/messages';

const run = { ...branch('main'), ...runAt('main@a', graph('a', 'heads/main=a')), tags: [] };
const warningsFor = (...conditions) => {
  const names = conditions.map((text, index) => `A = docker-tag a${index} ${text}`).join('\n');
  return evaluated({ names }, run).warnings;
};

test.each([
  ['if=branch:a if=branch:b', 'Each if= must be true.'],
  ['if=event:push if=event:schedule', 'Each if= must be true.'],
  ['if=default if=prerelease', 'write if=on:${{ github.event.repository.default_branch }} in'],
  ['if=branch if=stable', 'write if=on:** in place of if=branch.'],
  ['if=default,pr if=stable', 'Each if= must be true.'],
])('no run has %s', (conditions, remedy) => {
  expect(warningsFor(conditions)).toEqual([expect.stringContaining(remedy)]);
});

test.each([
  'if=branch:a,branch:b if=branch:b,branch:c',
  'if=branch:a if=branch:b,branch:a',
  'if=on:a if=on:b',
  'if=branch:main if=event:push',
])('some run has %s', (conditions) => {
  expect(warningsFor(conditions)).toEqual([]);
});

test.each([
  ['if=default', 'if=default if=event:push'],
  ['if=stable', 'if=highest'],
  ['if=prerelease', 'if=prerelease if=event:push'],
])('after %s, a line with %s is never reached', (...lines) => {
  expect(warningsFor(...lines)).toEqual([expect.stringContaining('Move it above them.')]);
});
