// The edges of the built-in values. `e2e/action.test.ts` has the whole list for one real event.
import { pullRequest, runOf } from '../../../scripts/examples/runs';
import { valuesFor } from '../../../src/library';

const tag = (name, inputs = {}) => ({ ref: `refs/tags/${name}`, inputs });
const sha = (sha, inputs = {}) => ({ ref: 'refs/', sha, inputs });
const closed = (event, pull_request) => ({ eventName: event, payload: { pull_request } });

// prettier-ignore
test.each([
  ['tag_version', tag('v10.20.30-rc.1'), '10.20.30-rc.1'],
  ['tag_version', tag('app-v1.2.3'), ''],
  ['tag_version', tag('v1.2.x'), ''],
  ['tag_version', { ref: 'v1.2.3' }, ''],
  ['pr_number', { ref: 'refs/heads/refs/pull/7/merge' }, ''],
  ['pr_number', closed('pull_request', { merged: true, number: 7 }), '7'],
  ['pr_number', closed('pull_request', { merged: 'true', number: 7 }), ''],
  ['pr_number', closed('pull_request_target', { merged: true, number: 7 }), ''],
  ['formatted_name', closed('pull_request', { merged: true }), 'main'],
  ['formatted_name', { ref: 'refs/notes/a b' }, 'notes-ab'],
  ['formatted_name', { ref: '' }, 'ab1cd3ef'],
  ['formatted_name', sha('0123456789', { append_sha: 'true' }), '01234567'],
  ['formatted_name', { sha: '', inputs: { append_sha: 'true' } }, 'main'],
  ['artifact_name', tag('x', { artifact_prefix: '-a', artifact_extension: 'b.' }), '-a-x.b.'],
  ['artifact_name', tag('x', { artifact_prefix: 'a-', artifact_extension: '.b' }), 'a-x.b'],
  ['GITHUB_SHA_SHORT', sha('--abcdef12'), ''],
  ['GITHUB_SHA_SHORT', sha('abcdef12 --all'), ''],
  ['GITHUB_SOURCE_SHA', sha('0abcdef0'), '0abcdef0'],
  ['GITHUB_REF_POINT', pullRequest('feat/x'), 'feat/x'],
  ['GITHUB_REF_POINT', tag('v1'), 'v1'],
  ['GITHUB_REPOSITORY_NAME_PART', { repository: '' }, ''],
  ['GITHUB_REPOSITORY_DOCKER_IMAGE', { repository: 'Acme' }, ''],
  ['GITHUB_SOURCE_DNS_LABEL', { eventName: 'status' }, ''],
])('%s (%#)', (name, run, value) => {
  expect(valuesFor(runOf(run))[name]).toBe(value);
});

test.each(['CI_HOST', 'PATHS', 'HOMEPAGE', 'MY_CI', 'MY_GITHUB_HOST'])(
  'the name %s only resembles a reserved one',
  (name) => {
    expect(valuesFor(runOf({ inputs: { names: `${name} = dns-label {ref}` } }))[name]).toBe('main');
  },
);
