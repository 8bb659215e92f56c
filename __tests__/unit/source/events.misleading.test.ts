// Events and values that invite a wrong name.
import { FORK, HERE, pull, workflowRun } from '../../helpers/source';
import { errorOf, stepOf } from '../../helpers/step';

const on = (event, fields, ref = 'refs/heads/main') => ({
  event,
  ref,
  payload: { repository: HERE, ...fields },
});
const after = (event, fields = {}) => on('workflow_run', workflowRun({ event, ...fields }));
const from = (head) => on('pull_request', { pull_request: pull(head) });
const FORKS_MAIN = { head_branch: 'main', head_repository: FORK };

// The ref, the pull request, whether it is a fork's, whether it is the default, and `{id}`.
// prettier-ignore
test.each([
  ["a review of what may be a fork's main", after('pull_request_review', { head_branch: 'main' }), 'main - - false -'],
  ['a run after a deletion', after('delete', { head_branch: 'main' }), '- - - false -'],
  ['a run after the queue', after('merge_group', { head_branch: 'gh-readonly-queue/main/pr-77-0f' }), 'gh-readonly-queue/main/pr-77-0f 77 false false pr-77'],
  ['a run after code scanning', after('dynamic', { head_branch: 'refs/pull/77/head' }), '- 77 - false pr-77'],
  ["the deployment of a fork's main", on('deployment', { ...workflowRun(FORKS_MAIN), deployment: { ref: 'main' } }), 'main - true false -'],
  ['a renamed repository', from({ repo: { id: HERE.id, full_name: 'acme/old' } }), 'feat/x 77 false false pr-77'],
  ['a slash command', on('repository_dispatch', { client_payload: { pull_request: pull({ repo: FORK }) } }), 'feat/x 77 true false pr-77'],
  ["Gitea's deletion", on('delete', { ref: 'refs/heads/feat/x', ref_type: 'branch' }), 'feat/x - false false feat-x'],
  ["act's creation", on('create', { ref: 'feat/x', ref_type: 'branch' }, 'feat/x'), 'feat/x - false false feat-x'],
  ['a release without its tag', on('release', { release: {} }, 'refs/tags/v1'), 'v1 - false false v1'],
])('%s', (_, run, expected) => {
  const { outputs } = stepOf({ ...run, inputs: { names: 'ID = dns-label {id} optional' } });
  const columns = ['source_ref', 'source_pr_number', 'source_is_fork', 'source_is_default', 'id'];
  expect(columns.map((name) => outputs[name] || '-').join(' ')).toBe(expected);
});

const push = (branch, env = {}) => ({ ref: `refs/heads/${branch}`, env });

// prettier-ignore
test.each([
  ['dns-label {ref} optional', from({ repo: null }), /^$/],
  ['semver {ref}', from({ ref: '9.9.9+x', repo: FORK }), /^9\.9\.9-x-\w{8}$/],
  ['semver 1.4.0-{ref}.{run}', push('fix/größe', { GITHUB_RUN_NUMBER: '9' }), /^1\.4\.0-fix-grosse-66ba4d28\.9$/],
  ['semver 1.4.0-{ref}.{run}', push('fix/größe', { GITHUB_RUN_NUMBER: '10' }), /^1\.4\.0-fix-grosse-66ba4d28\.10$/],
  ['semver {env.V}-{ref}', push('main', { V: 'v1.4.0' }), /^1\.4\.0-main$/],
  ['docker-image {ref}', push('g'.repeat(238)), /^g{228}-\w{8}$/],
])('%s (%#)', (line, run, name) => {
  expect(stepOf({ ...run, inputs: { names: `A = ${line}` } }).env.A).toMatch(name);
});

test.each([
  ['A = docker-image {env.R}/{repo}', 'a value is a URL'],
  ['A = dns-label {ref} B = dns-label {id}', 'Write names: |'],
  ['A = k8s-namespace {ref}', 'Did you mean "k8s-name"?'],
  ['A = docker-image app:{ref}', 'make it with a docker-tag line'],
])('%s is refused', (names, remedy) => {
  expect(errorOf({ inputs: { names }, env: { R: 'https://cr.example' } })).toContain(remedy);
});

test('variables reads a list item in lower case from the variable that is set', () => {
  const { env } = stepOf({
    inputs: { variables: '- stage # ours' },
    env: { STAGE: 'QA' },
  });
  expect([env.STAGE, env.STAGE_SLUG]).toEqual(['QA', 'qa']);
});
