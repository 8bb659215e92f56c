import { type JsonObject, textAt } from '../support/json';
import { parseRef } from '../transforms/ref';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the runner says about this run. The command line makes one from a checkout. */
export interface Context {
  eventName: string;
  /** Undefined when there is no event file. */
  payload: JsonObject | undefined;
  repository: string;
  /** Empty when unknown. */
  defaultBranch: string;
  ref: string;
  refName: string;
  headRef: string;
  baseRef: string;
  sha: string;
  workspace: string;
  env: Environment;
  /** The clock in milliseconds, read once. Undefined if the library's caller gives no time. */
  now?: number;
  /** Where the action writes a release's notes. The command line and the library write no file. */
  notesFile?: string;
}

export function runnerContext(env: Environment, payload: JsonObject | undefined): Context {
  return {
    eventName: textAt(env, 'GITHUB_EVENT_NAME'),
    payload,
    repository: textAt(env, 'GITHUB_REPOSITORY'),
    defaultBranch: textAt(payload, 'repository.default_branch'),
    ref: textAt(env, 'GITHUB_REF'),
    refName: textAt(env, 'GITHUB_REF_NAME'),
    headRef: textAt(env, 'GITHUB_HEAD_REF'),
    baseRef: textAt(env, 'GITHUB_BASE_REF'),
    sha: textAt(env, 'GITHUB_SHA'),
    workspace: textAt(env, 'GITHUB_WORKSPACE') || '.',
    env,
  };
}

/** A schedule's payload may lack the repository, but it only ever runs on the default branch. */
export function defaultBranchOf({ defaultBranch, eventName, ref }: Context): string {
  return defaultBranch || (eventName === 'schedule' ? parseRef(ref).name : '');
}

/** Outside a runner, the server is taken to be GitHub. */
export function repositoryUrlOf({ env, repository }: Context): string {
  const server = textAt(env, 'GITHUB_SERVER_URL') || 'https://github.com';
  return `${server.replace(/\/$/, '')}/${repository}`;
}
