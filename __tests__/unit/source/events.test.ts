import { valuesFor } from '../../../src/library';
import { resolveSource } from '../../../src/source/events';
import {
  contextOf,
  FORK,
  HERE,
  OLD,
  pull,
  sourceLine,
  TIP,
  workflowRun,
} from '../../helpers/source';

const on = (ref) => ({ GITHUB_REF: ref });
const pr = (head?, rest?) => ({ pull_request: pull(head, rest) });
const run = workflowRun;
const suite = (head_branch, pull_requests = []) => ({ head_branch, head_sha: TIP, pull_requests });
const deploy = (ref) => ({ deployment: { ref, sha: TIP } });
const queue = (name) => ({ merge_group: { head_ref: `refs/heads/q/${name}`, head_sha: TIP } });
const tips = (...branches) => ({
  sha: TIP,
  branches: branches.map(([name, sha]) => ({ name, commit: { sha } })),
});
const slash = (pull_request) => ({ client_payload: { pull_request } });
const review = (fields) => run({ event: 'pull_request_review', head_branch: 'main', ...fields });
const HEAD = 'refs/pull/77/head';
const [MERGE, UNKNOWN] = [on('refs/pull/77/merge'), '- - - - - false'];

// Expected: ref, type, commit, pull request, is fork, is default. GITHUB_SHA is ab1cd3e.
// prettier-ignore
test.each([
  ['push', 'a branch', {}, on('refs/heads/feat/x'), 'feat/x branch ab1cd3e - false false'],
  ['push', 'the default branch', { after: TIP.replace(/^c|c$/g, '0') }, {}, 'main branch ab1cd3e - false true'],
  ['push', 'a tag called main', { after: TIP }, on('refs/tags/main'), 'main tag ab1cd3e - false false'],
  ['push', 'a deletion', { ref: 'refs/heads/feat/x', deleted: true }, {}, 'feat/x branch - - false false'],
  ['push', 'a deletion without its flag', { ref: 'refs/tags/v1', after: '0'.repeat(40) }, {}, 'v1 tag - - false false'],
  ['push', 'a deletion without its ref', { deleted: true }, {}, UNKNOWN],
  ['push', 'a ref of another kind', {}, on('refs/notes/x'), '- - ab1cd3e - - false'],
  ['push', 'no repository', { repository: null }, {}, 'main branch ab1cd3e - false false'],
  ['create', 'a tag', { ref: 'v1', ref_type: 'tag' }, on('refs/tags/v1'), 'v1 tag ab1cd3e - false false'],
  ['delete', 'a branch', { ref: 'feat/x', ref_type: 'branch' }, {}, 'feat/x branch - - false false'],
  ['delete', 'a tag called main', { ref: 'main', ref_type: 'tag' }, {}, 'main tag - - false false'],
  ['delete', 'an odd type', { ref: 'x', ref_type: 'other' }, {}, 'x - - - false false'],
  ['delete', 'a ref of the wrong type', { ref: 7, ref_type: 'branch' }, {}, UNKNOWN],
  ['delete', "Gitea's full ref", { ref: 'refs/heads/feat/x', ref_type: 'branch' }, {}, 'feat/x branch - - false false'],
  ['create', "act's short GITHUB_REF", { ref: 'v1', ref_type: 'tag' }, on('v1'), 'v1 tag ab1cd3e - false false'],
  ['release', 'no tag_name', { release: {} }, on('refs/tags/v1'), 'v1 tag ab1cd3e - false false'],
  ['release', 'no tag at all', { release: {} }, {}, '- - ab1cd3e - - false'],
  ['repository_dispatch', 'a slash command', slash(pull({ repo: FORK })), {}, 'feat/x branch ccccccc 77 true false'],
  ['repository_dispatch', 'a number alone', slash({ number: 77 }), {}, '- - - 77 - false'],
  ['repository_dispatch', "another repository's pull request", slash(pull({}, { base: { repo: FORK } })), {}, UNKNOWN],
  ['repository_dispatch', 'no pull request', slash('yes'), {}, 'main branch ab1cd3e - false true'],
  ['schedule', 'no repository', { repository: undefined }, {}, 'main branch ab1cd3e - false true'],
  ['gollum', 'a page', { pages: [{ sha: TIP }] }, {}, 'main branch ab1cd3e - false true'],
  ['workflow_dispatch', 'a branch', {}, on('refs/heads/dev'), 'dev branch ab1cd3e - false false'],
  ['constructor', 'not yet invented', { deleted: true }, {}, 'main branch ab1cd3e - false true'],
  ['new_event', 'a test merge', {}, MERGE, '- - - 77 - false'],
  ['new_event', 'the head of a pull request', {}, on('refs/pull/77/head'), '- - ab1cd3e 77 - false'],

  ['pull_request', 'opened, in a repository that is a fork', pr(), MERGE, 'feat/x branch ccccccc 77 false false'],
  ['pull_request', 'merged', pr({}, { merged: true }), {}, 'feat/x branch ccccccc 77 false false'],
  ['pull_request', 'from the default branch', pr({ ref: 'main' }), MERGE, 'main branch ccccccc 77 false false'],
  ['pull_request', "a fork's main", pr({ ref: 'main', repo: FORK }), MERGE, 'main branch ccccccc 77 true false'],
  ['pull_request', 'a deleted fork', pr({ repo: null }), MERGE, 'feat/x branch ccccccc 77 true false'],
  ['pull_request', 'a namesake of this repository', pr({ repo: { ...HERE, id: 9 } }), MERGE, 'feat/x branch ccccccc 77 true false'],
  ['pull_request', 'a renamed repository', pr({ repo: { id: 1, full_name: 'acme/old' } }), MERGE, 'feat/x branch ccccccc 77 false false'],
  ['pull_request', "Gitea's deleted branch", pr({ ref: HEAD }), MERGE, '- - ccccccc 77 false false'],
  ['pull_request', "Gitea's label for one", pr({ ref: HEAD, label: 'feat/x' }), MERGE, '- - ccccccc 77 false false'],
  ['pull_request', 'a push the AGit way', pr({ ref: HEAD, label: '' }), MERGE, '- - ccccccc 77 - false'],
  ['pull_request', 'an empty label beside a branch', pr({ label: '' }), MERGE, 'feat/x branch ccccccc 77 false false'],
  ['pull_request', 'only GITHUB_REPOSITORY to go by', { ...pr({ repo: { full_name: 'ACME/App' } }), repository: null }, MERGE, 'feat/x branch ccccccc 77 false false'],
  ['pull_request', 'wrong types', pr({ ref: 1, sha: '--x', repo: 'a' }, { number: [77] }), MERGE, UNKNOWN],
  ['pull_request', 'a number in quotes', pr({}, { number: '77' }), MERGE, 'feat/x branch ccccccc 77 false false'],
  ...['77; ls', '-77', '077', 7.5, -7, 1e21, 2 ** 53].map((number) =>
    ['pull_request', `the number ${number}`, pr({}, { number }), MERGE, 'feat/x branch ccccccc - false false']),
  ['pull_request', 'a commit of zeros, number 0', pr({ sha: '0'.repeat(40) }, { number: 0 }), MERGE, 'feat/x branch - - false false'],
  ['pull_request_target', 'a fork', pr({ repo: FORK }), {}, 'feat/x branch ccccccc 77 true false'],
  ['pull_request_review', 'a review', pr(), MERGE, 'feat/x branch ccccccc 77 false false'],
  ['pull_request_review_comment', 'a comment', pr(), MERGE, 'feat/x branch ccccccc 77 false false'],
  ['issue_comment', 'a pull request', { issue: { number: 77, pull_request: {} } }, {}, '- - - 77 - false'],
  ['issue_comment', 'an issue', { issue: { number: 77 } }, {}, 'main branch ab1cd3e - false true'],
  ['issue_comment', 'an issue with a null', { issue: { pull_request: null } }, {}, 'main branch ab1cd3e - false true'],
  ['issue_comment', 'no issue', { issue: [] }, {}, UNKNOWN],

  ['release', 'an empty GITHUB_REF', { release: { tag_name: 'v1' } }, on(''), 'v1 tag ab1cd3e - false false'],
  ['release', 'a tag called main', { release: { tag_name: 'main' } }, {}, 'main tag ab1cd3e - false false'],
  ['merge_group', 'a base with slashes', queue('a/pr-1-ab/pr-77-0f'), {}, 'q/a/pr-1-ab/pr-77-0f branch ccccccc 77 false false'],
  ['merge_group', 'an unknown form', queue('pr-1-ab/x'), {}, 'q/pr-1-ab/x branch ccccccc - false false'],

  ['workflow_run', 'a push with an open pull request', run({ event: 'push', pull_requests: [pull()] }), {}, 'feat/x - ccccccc - false false'],
  ['workflow_run', 'a push to main', run({ event: 'push', head_branch: 'main' }), {}, 'main - ccccccc - false true'],
  ['workflow_run', 'a release called main', run({ event: 'release', head_branch: 'main' }), {}, 'main tag ccccccc - false false'],
  ['workflow_run', "a push to a fork's main", run({ event: 'push', head_branch: 'main', head_repository: FORK }), {}, 'main - ccccccc - true false'],
  ['workflow_run', 'main of an unknown repository', run({ event: 'push', head_branch: 'main', head_repository: undefined }), {}, 'main - ccccccc - - false'],
  ['workflow_run', 'a pull request', run({ pull_requests: [null, pull({ ref: 'y' }, { number: 5 }), pull({}, { number: null }), pull()] }), {}, 'feat/x branch ccccccc 77 false false'],
  ['workflow_run', 'a pull request from main', run({ head_branch: 'main' }), {}, 'main branch ccccccc - false false'],
  ['workflow_run', 'two, one at the commit', run({ pull_requests: [pull({ sha: OLD }, { number: 5 }), pull()] }), {}, 'feat/x branch ccccccc 77 false false'],
  ['workflow_run', 'two alike', run({ pull_requests: [pull({}, { number: 5 }), pull()] }), {}, 'feat/x branch ccccccc - false false'],
  ['workflow_run', 'one into a fork', run({ pull_requests: [pull({}, { base: { repo: FORK } })] }), {}, 'feat/x branch ccccccc - false false'],
  ['workflow_run', "one from a deleted fork's namesake", run({ pull_requests: [pull({ repo: null })] }), {}, 'feat/x branch ccccccc - false false'],
  ['workflow_run', 'a fork, listing our namesake', run({ head_repository: FORK, pull_requests: [pull()] }), {}, 'feat/x branch ccccccc - true false'],
  ['workflow_run', 'a fork, listing one of its own', run({ head_repository: FORK, pull_requests: [pull({ repo: FORK }, { base: { repo: FORK } })] }), {}, 'feat/x branch ccccccc - true false'],
  ['workflow_run', 'a deleted fork', run({ head_repository: null }), {}, 'feat/x branch ccccccc - true false'],
  ['workflow_run', "a review of a fork's main", review(), {}, 'main branch ccccccc - - false'],
  ['workflow_run', 'a review comment', review({ event: 'pull_request_review_comment' }), {}, 'main branch ccccccc - - false'],
  ['workflow_run', 'a review of our main', review({ pull_requests: [pull({ ref: 'main' })] }), {}, 'main branch ccccccc 77 false false'],
  ['workflow_run', "a review of a fork's main, listing ours", review({ pull_requests: [pull({ ref: 'main', sha: OLD })] }), {}, 'main branch ccccccc - - false'],
  ['workflow_run', 'a merge group', run({ event: 'merge_group', head_branch: 'q/main/pr-77-0f' }), {}, 'q/main/pr-77-0f branch ccccccc 77 false false'],
  ['workflow_run', 'code scanning', run({ event: 'dynamic', head_branch: HEAD }), {}, '- - ccccccc 77 - false'],
  ['workflow_run', 'code scanning, with its pull request', run({ event: 'dynamic', head_branch: HEAD, pull_requests: [pull()] }), {}, '- - ccccccc 77 false false'],
  ['workflow_run', 'a deployment of a branch', run({ event: 'deployment' }), {}, 'feat/x - ccccccc - false false'],
  ['workflow_run', 'no branch', run({ head_branch: null, pull_requests: [pull({ ref: null })] }), {}, '- - ccccccc - false false'],

  ['check_suite', 'a pull request', { check_suite: suite('feat/x', [pull()]) }, {}, 'feat/x branch ccccccc 77 false false'],
  ['check_suite', 'main', { check_suite: suite('main', [pull()]) }, {}, 'main - ccccccc - false true'],
  ['check_suite', 'code scanning', { check_suite: suite(HEAD) }, {}, '- - ccccccc 77 - false'],
  ['check_suite', 'a fork', { check_suite: suite(null) }, {}, '- - ccccccc - - false'],
  ['check_run', 'a pull request', { check_run: { ...suite(null, [pull()]), check_suite: suite('feat/x') } }, {}, 'feat/x branch ccccccc 77 false false'],

  ['deployment', 'a branch', deploy('main'), {}, 'main branch ccccccc - false true'],
  ['deployment', 'a tag called main', deploy('main'), on('refs/tags/main'), 'main tag ccccccc - false false'],
  ['deployment', 'an empty GITHUB_REF', deploy('feat/x'), on(''), 'feat/x - ccccccc - false false'],
  ['deployment', 'a full ref', deploy('refs/tags/v1'), on(''), 'v1 tag ccccccc - false false'],
  ['deployment', 'a commit', deploy(TIP), on(''), '- - ccccccc - - false'],
  ['deployment', 'another commit', deploy(OLD), {}, '- - ccccccc - - false'],
  ['deployment', 'an abbreviated commit', deploy('CCCCCCC'), on(''), '- - ccccccc - - false'],
  ['deployment', 'a branch like the end of the commit', { deployment: { ref: 'cafe', sha: 'cafe'.padStart(40, 'c') } }, on(''), 'cafe - ccccccc - false false'],
  ['deployment', 'a branch in hex', deploy('decade'), on(''), 'decade - ccccccc - false false'],
  ['deployment', "a fork's pull request", { ...deploy('main'), ...run({ head_branch: 'main', head_repository: FORK }) }, {}, 'main branch ccccccc - true false'],
  ['deployment_status', 'our pull request', { ...deploy('feat/x'), ...run({ pull_requests: [pull()] }) }, {}, 'feat/x branch ccccccc 77 false false'],
  ['deployment', 'a push', { ...deploy('main'), ...run({ event: 'push' }) }, {}, 'main branch ccccccc - false true'],
  ['deployment_status', 'a branch', deploy('dev'), on('refs/heads/dev'), 'dev branch ccccccc - false false'],

  ['status', 'one tip', tips(['main', OLD], ['feat/x', TIP]), {}, 'feat/x branch ccccccc - false false'],
  ['status', 'two tips', tips(['main', TIP], ['feat/x', TIP]), {}, '- - ccccccc - - false'],
  ['status', 'no tip', tips(['main', OLD]), {}, '- - ccccccc - - false'],
  ['status', 'no commit', { ...tips(['main', '']), sha: null }, {}, UNKNOWN],
])('%s: %s', (event, _, payload, env, expected) => {
  expect(sourceLine(contextOf(event, { repository: HERE, ...payload }, env))).toBe(expected);
});

test.each(
  `pull_request pull_request_target pull_request_review pull_request_review_comment delete release
  merge_group workflow_run check_run check_suite deployment deployment_status status
  issue_comment`.split(/\s+/),
)('%s without an event file is unknown', (event) => {
  expect(sourceLine(contextOf(event, undefined))).toBe(UNKNOWN);
});

test('a push needs no event file', () => {
  expect(sourceLine(contextOf('push', undefined))).toBe('main branch ab1cd3e - false false');
});

test.each([
  [{ repo: FORK, label: 'old-name:x' }, 'Mallory'],
  [{ repo: { id: 2, owner: { login: 'Mallory' } } }, 'Mallory'],
  [{ repo: null, label: 'Mallory:feat/x' }, 'Mallory'],
  [{ repo: null, label: 'feat/x', user: { login: 'Mallory' } }, 'Mallory'],
  [{ repo: HERE, label: 'acme:feat/x' }, ''],
])("the fork's owner for the head %j", (head, owner) => {
  const context = contextOf('pull_request', { repository: HERE, ...pr(head) });
  expect(resolveSource(context).forkOwner).toBe(owner);
});

const valuesOf = (eventName, payload) =>
  valuesFor({ eventName, ref: 'main', payload: { repository: HERE, ...payload } });

test.each([
  ['a deleted fork without an owner', 'pull_request', pr({ repo: null, label: 'feat/x' })],
  ["a deleted account's fork", 'pull_request', pr({ repo: null, label: 'ghost:feat/x' })],
  ['a run of a deleted fork', 'workflow_run', run({ head_repository: null })],
  ['a run after a review', 'workflow_run', review()],
])('%s has a ref, but no name', (_, event, payload) => {
  const values = valuesOf(event, payload);
  expect(values.GITHUB_SOURCE_REF).not.toBe('');
  expect(values).toMatchObject({ GITHUB_SOURCE_DOCKER_TAG: '', GITHUB_SOURCE_DNS_LABEL: '' });
});

const QUEUE = 'gh-readonly-queue/release/1.x/pr-77-0f';
const intoRelease = pull({}, { base: { ref: 'release/1.x', repo: HERE } });

test.each([
  ['push', {}, '', 'acme/app'],
  ['pull_request_review', { pull_request: intoRelease }, 'release/1.x', 'acme/app'],
  ['pull_request_target', pr({ repo: FORK }), 'main', 'Mallory/app'],
  ['pull_request', pr({ repo: null }), 'main', ''],
  [
    'merge_group',
    { merge_group: { head_ref: `refs/heads/${QUEUE}`, base_ref: 'refs/heads/a' } },
    'a',
    'acme/app',
  ],
  ['workflow_run', run({ event: 'merge_group', head_branch: QUEUE }), 'release/1.x', 'acme/app'],
  ['workflow_run', run({ pull_requests: [intoRelease] }), 'release/1.x', 'acme/app'],
  ['workflow_run', run({ head_repository: FORK }), '', 'Mallory/app'],
  ['workflow_run', review(), '', ''],
  ['check_suite', { check_suite: suite('feat/x', [intoRelease]) }, 'release/1.x', 'acme/app'],
  ['issue_comment', { issue: { number: 77, pull_request: {} } }, '', ''],
])('the base branch and the head repository on %s (%#)', (event, payload, base, repository) => {
  const expected = { GITHUB_SOURCE_BASE_REF: base, GITHUB_SOURCE_REPOSITORY: repository };
  expect(valuesOf(event, payload)).toMatchObject(expected);
});
