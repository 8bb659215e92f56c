// A run that flags or a caller describe, where no runner does.
import { type JsonObject, textAt } from '../support/json';
import { refName, trimRef } from '../transforms/ref';
import type { Context, Environment } from './context';

export interface Description {
  /** A full ref, or the name of a branch. */
  ref: string;
  sha: string;
  repository: string;
  defaultBranch: string;
  env: Environment;
}

export function pushOf({ ref, ...rest }: Description): Context {
  const empty = { ref: '', refName: '', payload: undefined, headRef: '', baseRef: '' };
  const context = withRef({ ...empty, ...rest, eventName: 'push', workspace: '.' }, ref);
  return { ...context, payload: { ref: context.ref } };
}

export function withRef(context: Context, given: string): Context {
  const typed = trimRef(given);
  const ref = !typed || typed.startsWith('refs/') ? typed : `refs/heads/${typed}`;
  return { ...context, ref, refName: refName(ref) };
}

/** `main`, also where git's own output was passed on: `origin/main` or `refs/heads/main`. */
export function readDefaultBranch(typed: string): string {
  return trimRef(typed).replace(/^(refs\/remotes\/[^/]+|refs\/[^/]*|origin)\//, '');
}

/** Sets what the runner would for this event and payload. */
export function withEvent(context: Context, eventName: string, payload?: JsonObject): Context {
  const hasBranches = ['pull_request', 'pull_request_target'].includes(eventName);
  const branch = (end: string): string =>
    hasBranches ? textAt(payload, `pull_request.${end}.ref`) : '';
  return {
    ...context,
    eventName,
    payload,
    headRef: branch('head'),
    baseRef: branch('base'),
    repository: context.repository || textAt(payload, 'repository.full_name'),
    defaultBranch: textAt(payload, 'repository.default_branch') || context.defaultBranch,
  };
}
