// A `workflow_run` gives the source of the run that it follows, or nothing.
import { valuesFor } from '../../../src/library';
import { FORK, HERE, OLD, pull, TIP, workflowRun } from '../../helpers/source';

const QUEUE = 'gh-readonly-queue/main/pr-77-0f';
const forksMain = pull({ ref: 'main', repo: FORK });
const suite = { head_branch: 'feat/x', head_sha: TIP };

/** How GitHub records a run: on the default branch's tip, or on a branch. */
const ON_DEFAULT = { head_branch: 'main', head_sha: OLD };
const on = (head_branch, more = {}) => ({ head_branch, ...more });
const OWN = on('feat/x', { pull_requests: [pull()] });

// The first run's event, ref and payload, how it is recorded, and what the follow-up then knows.
// prettier-ignore
const CHAINS = [
  ['push', 'feat/x', {}, OWN, 'all'],
  ['push', 'refs/tags/v1.2.3', {}, on('v1.2.3'), 'all'],
  ['create', 'feat/x', { ref: 'feat/x', ref_type: 'branch' }, OWN, 'all'],
  ['workflow_dispatch', 'feat/x', {}, OWN, 'all'],
  ['schedule', 'main', {}, on('main'), 'all'],
  ['issues', 'main', {}, on('main'), 'all'],
  ['repository_dispatch', 'main', {}, on('main', { display_title: 'rebuild' }), 'all'],
  ['deployment_status', 'main', { deployment: { ref: 'main', sha: TIP } }, on('main'), 'all'],
  ['release', 'refs/tags/v1.2.3', { release: { tag_name: 'v1.2.3' } }, on('v1.2.3'), 'all'],
  ['merge_group', QUEUE, { merge_group: { head_ref: `refs/heads/${QUEUE}`, head_sha: TIP } }, on(QUEUE), 'all'],
  ['dynamic', 'refs/pull/77/head', {}, on('refs/pull/77/head'), 'all'],
  ['deployment', 'feat/x', { deployment: { ref: 'feat/x', sha: TIP } }, on('feat/x'), 'all'],
  ...['pull_request', 'pull_request_target', 'pull_request_review', 'pull_request_review_comment'].map(
    (event) => [event, 'main', { pull_request: pull() }, OWN, 'all']),
  ...['pull_request', 'pull_request_target'].map(
    (event) => [event, 'main', { pull_request: forksMain }, on('main', { head_repository: FORK }), 'some']),
  ...['pull_request_review', 'pull_request_review_comment'].map(
    (event) => [event, 'main', { pull_request: forksMain }, on('main'), 'some']),
  ['delete', 'main', { ref: 'feat/x', ref_type: 'branch' }, ON_DEFAULT, 'nothing'],
  ['issue_comment', 'main', { issue: { number: 77, pull_request: {} } }, ON_DEFAULT, 'nothing'],
  ['workflow_run', 'main', workflowRun(), ON_DEFAULT, 'nothing'],
  ['status', 'main', { sha: TIP, branches: [{ name: 'feat/x', commit: { sha: TIP } }] }, ON_DEFAULT, 'nothing'],
  ['check_run', 'main', { check_run: { ...suite, check_suite: suite } }, ON_DEFAULT, 'nothing'],
  ['check_suite', 'main', { check_suite: suite }, ON_DEFAULT, 'nothing'],
  ['repository_dispatch', 'main', { client_payload: { pull_request: forksMain } }, { ...ON_DEFAULT, display_title: 'deploy-command' }, 'nothing'],
];

function sourceOf(eventName, ref, payload, sha) {
  const inputs = { names: 'ID = dns-label {id} optional' };
  const values = valuesFor({
    eventName,
    ref,
    sha,
    payload: { repository: HERE, ...payload },
    inputs,
  });
  const columns = ['REF', 'SHA', 'PR_NUMBER', 'IS_FORK', 'BASE_REF', 'REPOSITORY', 'DOCKER_TAG'];
  const isDefault = values.GITHUB_SOURCE_IS_DEFAULT === 'true' ? 'true' : '';
  return [...columns.map((column) => values[`GITHUB_SOURCE_${column}`]), values.ID, isDefault];
}

test.each(CHAINS)('after %s on %s (%#)', (event, ref, payload, recorded, knows) => {
  const first = sourceOf(event, ref, payload, TIP);
  const second = sourceOf('workflow_run', 'main', workflowRun({ event, ...recorded }), OLD);

  expect(second.filter((value, index) => value && value !== first[index])).toEqual([]);
  const isAll = second.join() === first.join();
  expect(isAll ? 'all' : second.some(Boolean) ? 'some' : 'nothing').toBe(knows);
});
