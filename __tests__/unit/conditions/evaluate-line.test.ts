// Why a line gives no name, as the log and `--explain` say it.
import { branch, runOf, tag } from '../../../scripts/examples/runs';
import { explain } from '../../../src/explain';
import { graph, runAt } from '../../helpers/graph';
import { evaluated } from '../../helpers/messages';
import { afterPush, deletion, event, valueOf } from '../../helpers/runs';

function explained(inputs, run) {
  const { results, facts } = evaluated(inputs, run);
  return explain(
    results.filter(({ variable }) => variable === 'A'),
    facts,
  );
}

test('a shared name is empty on a deletion', () => {
  expect(explained({ names: 'A = dns-label staging if=branch' }, deletion('x'))).toContain(
    'It gives no name: on a deletion, other branches or git tags may still use its name.',
  );
});

test('if a run may be a branch or a git tag, both conditions are false together', () => {
  expect(explained({ names: 'A = dns-label a if=branch if=tag' }, afterPush('x'))).toContain(
    'if=branch if=tag is false.',
  );
});

test('a release in ignore-tags is not the highest, and the log says why', () => {
  const inputs = { names: 'A = docker-tag latest if=highest', 'ignore-tags': 'v9.*' };
  expect(evaluated(inputs, tag('v9.0.0', { tags: ['v9.0.0'] })).notes).toEqual([
    'Input names, line 1 gives no name: if=highest is false, since the git tag "v9.0.0" is in ignore-tags.',
  ]);
  expect(explained(inputs, tag('v1.0.0', { tags: ['v1.0.0', 'v9.0.0'] }))).toMatch(/ignore.*v9/);
  expect(explained(inputs, tag('v1.0.0', { tags: ['v1.0.0'] }))).not.toMatch(/ignore/);
  expect(explained(inputs, branch('main'))).not.toMatch(/ignore/);
});

test.each([
  [
    'on:main',
    event(
      'workflow_run',
      { workflow_run: { event: 'delete' } },
      { history: graph('a', 'heads/main=a') },
    ),
    'because its commit is not known.',
  ],
  ['default', runOf({ defaultBranch: '' }), 'because the default branch is not known.'],
  ['highest', tag('v1.0.0'), "because the repository's tags are not known."],
  ['default,highest', tag('v1.0.0', { defaultBranch: '' }), "the repository's tags are not known."],
  [
    'branch',
    afterPush('x', { head_repository: undefined }),
    'use the whole payload, as GitHub sends it.',
  ],
])('if=%s cannot be answered (%#)', (condition, run, words) => {
  expect(() => valueOf([`dns-label a if=${condition}`], run)).toThrow(words);
});

test.each([
  ['main@a', 'a'],
  ['topic@b', ''],
])('if=on:main at %s gives %j', (where, name) => {
  const history = graph('a b', 'heads/main=a heads/topic=b');
  expect(valueOf(['dns-label a if=on:main'], runAt(where, history))).toBe(name);
});

test('a deleted branch is on no other branch', () => {
  expect(valueOf(['dns-label {ref} if=on:main'], deletion('x'))).toBe('');
});

test('if=event: needs no ref', () => {
  const run = event('issue_comment', { issue: { number: 1 } }, { ref: '' });
  expect(valueOf(['dns-label a if=event:issue_comment'], run)).toBe('a');
});
