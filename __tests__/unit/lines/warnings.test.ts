import { computed } from '../../helpers/evaluate';
import { FORK, pull, workflowRun } from '../../helpers/source';

const COMMENT = ['issue_comment', { issue: { number: 77, pull_request: {} } }];
const AFTER_FORK = ['workflow_run', workflowRun({ head_repository: FORK })];
const afterPush = (head_branch) => ['workflow_run', workflowRun({ event: 'push', head_branch })];
const PRERELEASE = "{env.GITHUB_SOURCE_RELEASE_PRERELEASE|'latest'}";

// prettier-ignore
test.each([
  ['{ticket|id}', COMMENT, 'pr-77', /^Input names, line 1: \{ticket\|id\} falls back.* may differ .* pass the token input/],
  ['{base|id}', COMMENT, 'pr-77', /falls back/],
  ['{pr|ref}', AFTER_FORK, expect.stringMatching(/^feat-x-/), /falls back.* pass the token input/],
  ['{release|ref}', afterPush('v1.2.3'), 'v1.2.3', /as refs\/tags\/NAME/],
  [PRERELEASE, [], 'latest', /not set yet, because this same step sets it/],
  ["{env.B|'x'}\nB = dns-label {ref}", [], 'x', /\{env.B\} is not set yet/],
  ['{ref} strip=“feat/”', [], 'main', /strips nothing. Write strip=feat\/\.$/],
  ['{ref} strip=a/|b/', [], 'main', /Write strip=a\/,b\/\.$/],
])('%s gets a warning', (template, event, A, message) => {
  const { values, warnings } = computed({ names: `A = docker-tag ${template}` }, ...event);
  expect([values.A, warnings]).toEqual([A, [expect.stringMatching(message)]]);
});

test.each([
  ['{ticket|id}', ['pull_request', { pull_request: pull() }]],
  ['{pr|ref}', COMMENT],
  ['{pr|ref}', afterPush('feat/x')],
  ['{release|ref}', afterPush('feat/x')],
  [PRERELEASE, ['push', {}, { GITHUB_SOURCE_RELEASE_PRERELEASE: '' }]],
  ["{env.A|'dev'}", []],
  ["{env.STAGE|'dev'}", []],
  ['{ref} strip="a/",b/', []],
])('%s gets none (%#)', (template, event) => {
  const inputs = { names: `A = docker-tag ${template}`, variables: 'STAGE' };
  expect(computed(inputs, ...event).warnings).toEqual([]);
});
