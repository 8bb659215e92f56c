import { resolveSource } from '../../src/source/events';
import { completeSource } from '../../src/source/look-up';
import { contextOf, FORK, OLD, pull, workflowRun } from '../helpers/source';

async function complete(event, payload, reply?) {
  const asked = [];
  const answer = async (question) => (asked.push(question), reply);
  const context = contextOf(event, payload);
  const source = await completeSource(resolveSource(context), context, {
    get: answer,
    list: answer,
  });
  return { asked, ...source };
}

const forkRun = (fields?) => workflowRun({ head_repository: FORK, ...fields });
const forkPull = (number, state, head = {}) => pull({ repo: FORK, ...head }, { number, state });

test('a comment asks for its pull request', async () => {
  const payload = { issue: { number: 77, pull_request: {} } };
  expect(await complete('issue_comment', payload, forkPull(77, 'open'))).toMatchObject({
    asked: ['77'],
    ref: 'feat/x',
    isFork: true,
    prNumber: '77',
  });
});

test.each([
  ['the only one', [forkPull(1, 'closed', { sha: OLD })], '1'],
  ['the one at the commit', [forkPull(2, 'open', { sha: OLD }), forkPull(1, 'closed')], '1'],
  ['then the open one', [forkPull(2, 'closed'), forkPull(1, 'open')], '1'],
  ['neither of two alike', [forkPull(2, 'open'), forkPull(1, 'open')], ''],
  ['not another branch', [forkPull(1, 'open', { ref: 'feat/y' })], ''],
  ['not another fork', [forkPull(1, 'open', { repo: { id: 3, full_name: 'Mallory/b' } })], ''],
  ['not a deleted fork', [forkPull(1, 'open', { repo: null })], ''],
  ['none of none', [], ''],
])("a fork's workflow_run takes %s", async (_, pulls, prNumber) => {
  const expected = { asked: ['Mallory:feat/x'], ref: 'feat/x', prNumber };
  expect(await complete('workflow_run', forkRun(), pulls)).toMatchObject(expected);
});

test.each([
  ['pull_request', { pull_request: pull({ repo: FORK }, { number: null }) }],
  ['pull_request', { pull_request: pull() }],
  ['issue_comment', { issue: { number: 77 } }],
  ['workflow_run', workflowRun()],
  ['workflow_run', forkRun({ event: 'push' })],
  ['workflow_run', forkRun({ head_branch: null })],
  ['workflow_run', forkRun({ head_repository: null })],
  ['workflow_run', forkRun({ pull_requests: [forkPull(1, 'open')] })],
])('%s asks nothing (%#)', async (event, payload) => {
  expect((await complete(event, payload)).asked).toEqual([]);
});
