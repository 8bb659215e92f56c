import examples from '@octokit/webhooks-examples';

export const SHA = 'ab1cd3ef0123456789abcdef0123456789abcdef';

/** The head commit of the pull request in the example payloads. */
export const HEAD_SHA = 'ec26c3e57ca3a959ca5aad62de7213c562f8c821';

/** A copy of a real payload, for a test to change. */
export function example(event, action?) {
  const payloads = examples.find(({ name }) => name === event).examples;
  return JSON.parse(JSON.stringify(payloads.find((one) => !action || one.action === action)));
}

/** The run of pull request 2 from `head` into `develop`. The default branch is `main`. */
export function pullRequestFrom(head, action = 'opened') {
  const payload = example('pull_request', 'opened');
  payload.action = action;
  payload.repository.default_branch = 'main';
  payload.pull_request.head.ref = head;
  payload.pull_request.base.ref = 'develop';
  return pullRequestRun(payload);
}

/** The run of a push, in a repository whose default branch is `main`. */
export const pushOf = (ref) => ({ ref, payload: { ref, repository: { default_branch: 'main' } } });

/** The run of a real pull request, with the variables that the runner sets for it. */
export function pullRequestRun(payload = example('pull_request', 'opened')) {
  const { number, head, base, merged } = payload.pull_request;
  return {
    event: 'pull_request',
    ref: merged ? `refs/heads/${base.ref}` : `refs/pull/${number}/merge`,
    payload,
    env: { GITHUB_HEAD_REF: head.ref, GITHUB_BASE_REF: base.ref },
  };
}

/** The variables that the runner gives a job, but for the paths of its files. */
export function jobEnv({ event = 'push', ref = 'refs/heads/main', env = {} }) {
  return {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: event,
    GITHUB_REPOSITORY: 'Codertocat/Hello-World',
    GITHUB_REF: ref,
    GITHUB_REF_NAME: ref.split('/').slice(2).join('/'),
    GITHUB_HEAD_REF: '',
    GITHUB_BASE_REF: '',
    GITHUB_SHA: SHA,
    GITHUB_RUN_NUMBER: '42',
    GITHUB_RUN_ATTEMPT: '1',
    ...env,
  };
}
