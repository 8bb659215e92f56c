// `slug-action/node`: the one part of the library that reads the process's variables and a file.
import { readEventFile } from '../io/event-file';
import type { Run } from './types';

/** The workflow run that this program is in, for `nameFor` and `valuesFor`. Throws outside one. */
export function currentRun(): Run {
  const env = { ...process.env };
  const refuse = (cause: string): never => {
    throw new Error(
      `currentRun: ${cause}. Outside a workflow run, describe one instead, as in { ref: 'feat/x' }.`,
    );
  };
  const eventName = env.GITHUB_EVENT_NAME || refuse('GITHUB_EVENT_NAME is not set');
  const path = env.GITHUB_EVENT_PATH || refuse('GITHUB_EVENT_PATH is not set');
  const payload = readEventFile(path, () => undefined) ?? refuse(`there is no event file ${path}`);
  const { GITHUB_REF: ref, GITHUB_SHA: sha, GITHUB_REPOSITORY: repository } = env;
  return { eventName, payload, ref, sha, repository, env, now: new Date() };
}
