// Closing a pull request from `main` must not hand the clean-up the name of production.
import { pullRequestFrom } from '../../helpers/events';
import { stepOf } from '../../helpers/step';

const names = 'APP = k8s-name {ref} hash=changed';

test.each(['pull_request', 'pull_request_target'])(
  '%s gives names a hash, and leaves slugs',
  (event) => {
    const run = { ...pullRequestFrom('main', 'closed'), event, inputs: { names, tags: '{ref}' } };
    const { env, warnings, notes } = stepOf(run);
    expect(env).toMatchObject({
      APP: 'main-a6cf1979',
      GITHUB_DOCKER_TAGS: 'main-a6cf1979',
      GITHUB_SOURCE_DNS_LABEL: 'main-a6cf1979',
      GITHUB_SOURCE_REF: 'main',
      GITHUB_SOURCE_REF_SLUG: 'main',
      GITHUB_HEAD_REF_SLUG_URL: 'main',
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^Input tags, line 1: /),
      expect.stringMatching(
        /^Input names, line 1: .* a clean-up of "main" .* write \{id\} in place of \{ref\}/,
      ),
    ]);
    expect(notes.join()).toContain('such as GITHUB_SOURCE_DNS_LABEL, get a hash');
  },
);

test.each([
  ['{id} hash=changed', 'main', 'closed', 'pr-2'],
  ['{ref} hash=changed', 'main', 'opened', 'main'],
  ['{ref} hash=changed', 'hotfix', 'closed', 'hotfix'],
  ['{ref}-{pr}', 'main', 'closed', 'main-2'],
  ['{base}', 'main', 'closed', 'develop'],
  ['{repo}', 'main', 'closed', 'hello-world'],
])('%s from %s, %s, is %s without a warning', (line, head, action, name) => {
  const inputs = { names: `APP = k8s-name ${line}` };
  const { env, warnings } = stepOf({ ...pullRequestFrom(head, action), inputs });
  expect([env.APP, warnings]).toEqual([name, []]);
});

test("a default branch's own ticket gets the hash too", () => {
  const run = pullRequestFrom('dev-1', 'closed');
  run.payload.repository.default_branch = 'dev-1';
  const { env } = stepOf({ ...run, inputs: { names: 'APP = k8s-name {ticket|id}' } });
  expect(env.APP).toMatch(/^dev-1-[\da-f]{8}$/);
});
