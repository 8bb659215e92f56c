import { branch, HEAD_SHA, pullRequest, runOf, SHA, tag } from '../../../scripts/examples/runs';
import { valuesFor } from '../../../src/library';
import { afterPush, deletion, event, release } from '../../helpers/runs';

const manual = (inputs) => runOf({ eventName: 'workflow_dispatch', inputs });

test.each([
  ['a push', branch('feat/x'), SHA],
  ['a tag', tag('v1.2.3'), SHA],
  ["a fork's pull request", pullRequest('main', 'Guest'), HEAD_SHA],
  [
    'a comment',
    event('issue_comment', { issue: { number: 77, pull_request: {} } }),
    'refs/pull/77/head',
  ],
  ['source-pr', manual({ 'source-pr': '77' }), 'refs/pull/77/head'],
  ['a tag in source-ref', manual({ 'source-ref': 'refs/tags/v1.2.3' }), 'refs/tags/v1.2.3'],
  ['a branch in source-ref', manual({ 'source-ref': 'feat/x' }), 'refs/heads/feat/x'],
  ['source-sha', manual({ 'source-ref': 'feat/x', 'source-sha': HEAD_SHA }), HEAD_SHA],
  ['a deletion', deletion('feat/x'), ''],
  ['a deleted release', release('v1.2.3', { action: 'deleted' }), ''],
  ['a ref of unknown type and commit', afterPush('x', { head_sha: '' }), ''],
  [
    "a fork's branch of unknown number and commit",
    afterPush('main', {
      event: 'pull_request',
      head_sha: '',
      head_repository: { full_name: 'Guest/Web.App' },
    }),
    '',
  ],
  ['a run that names nothing', afterPush('main', { event: 'delete' }), ''],
])('what to check out for %s', (_, run, ref) => {
  expect(valuesFor(run).GITHUB_SOURCE_CHECKOUT_REF).toBe(ref);
});
