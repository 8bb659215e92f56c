import { type JsonObject, textAt } from './json';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the runner says about this run. The command line makes one from a checkout. */
export interface Context {
  eventName: string;
  /** Undefined when there is no event file. */
  payload: JsonObject | undefined;
  repository: string;
  ref: string;
  refName: string;
  headRef: string;
  baseRef: string;
  sha: string;
  workspace: string;
  env: Environment;
}

export function runnerContext(env: Environment, payload: JsonObject | undefined): Context {
  return {
    eventName: textAt(env, 'GITHUB_EVENT_NAME'),
    payload,
    repository: textAt(env, 'GITHUB_REPOSITORY'),
    ref: textAt(env, 'GITHUB_REF'),
    refName: textAt(env, 'GITHUB_REF_NAME'),
    headRef: textAt(env, 'GITHUB_HEAD_REF'),
    baseRef: textAt(env, 'GITHUB_BASE_REF'),
    sha: textAt(env, 'GITHUB_SHA'),
    workspace: textAt(env, 'GITHUB_WORKSPACE') || '.',
    env,
  };
}

/** A variable that the workflow asks for. The runner would not mask a slug of the token. */
export function readEnvironment(name: string, { env }: Context, token: string): string {
  const value = textAt(env, name);
  if (token && value.trim() === token) {
    throw new Error(
      `${name} holds the token, which is never published. Take it out of the inputs.`,
    );
  }
  return value;
}
