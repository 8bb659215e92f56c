import { type Context, type Environment, runnerContext } from '../context';
import { readEventFile } from '../io/event-file';
import { gitIn } from '../io/git';
import { type JsonObject, textAt } from '../json';
import { quote, type Warn } from '../text';
import { refName } from '../transforms/ref';
import { isCommitId } from '../transforms/short';
import { readCheckout } from './checkout';
import type { Overrides } from './flags';

/** The runner's context or the checkout's, with the flags laid over it. */
export async function commandLineContext(
  overrides: Overrides,
  env: Environment,
  warn: Warn,
): Promise<Context> {
  check(overrides);
  const { ref, sha, repository, 'event-name': eventName, 'event-path': eventPath } = overrides;

  // Not GITHUB_REF: `eval "$(slug-action --format shell)"` leaves that set in a user's shell.
  const inRunner = env.GITHUB_ACTIONS === 'true' || Boolean(env.GITHUB_EVENT_NAME);
  const base = inRunner
    ? withRef(runnerContext(env, undefined), ref)
    : await checkoutContext(overrides, env, warn);

  const context = {
    ...base,
    eventName: eventName ?? base.eventName,
    sha: sha ?? base.sha,
    repository: repository ?? base.repository,
  };
  if (eventPath !== undefined) return withPayload(context, readEventFile(eventPath, warn));
  if (context.eventName !== base.eventName) return withPayload(context, undefined);
  return inRunner ? { ...context, payload: readEventFile(env.GITHUB_EVENT_PATH, warn) } : context;
}

function check({ sha, repository }: Overrides): void {
  if (sha && !isCommitId(sha)) {
    throw new Error(`--sha: ${quote(sha)} is not a commit id. Write 4 to 64 hex digits.`);
  }
  if (repository && !/^[^/]+\/[^/]+$/.test(repository)) {
    throw new Error(`--repository: ${quote(repository)} is not valid. Write OWNER/NAME.`);
  }
}

async function checkoutContext(
  overrides: Overrides,
  env: Environment,
  warn: Warn,
): Promise<Context> {
  const { ref, sha, repository, defaultBranch } = await readCheckout(gitIn('.', warn));
  if (!(ref || sha || overrides.ref || overrides.sha || overrides['event-path'])) {
    throw new Error(
      'git finds no checkout here, or is not installed. Run this in a checkout, or give --ref.',
    );
  }
  const context = withRef(
    { ...runnerContext({}, undefined), eventName: 'push', sha, repository, env },
    overrides.ref ?? ref,
  );
  const payload = { ref: context.ref, repository: { default_branch: defaultBranch } };
  return { ...context, payload };
}

function withRef(context: Context, typed: string | undefined): Context {
  if (typed === undefined) return context;
  const ref = !typed || typed.startsWith('refs/') ? typed : `refs/heads/${typed}`;
  return { ...context, ref, refName: refName(ref) };
}

/** Sets the head and base refs as the runner would for this event and payload. */
function withPayload(context: Context, payload: JsonObject | undefined): Context {
  const hasBranches = ['pull_request', 'pull_request_target'].includes(context.eventName);
  const branch = (end: string): string =>
    hasBranches ? textAt(payload, `pull_request.${end}.ref`) : '';
  return { ...context, payload, headRef: branch('head'), baseRef: branch('base') };
}
