// What all requests to GitHub share: the client, retries, the time limit and the errors.
import type { Context } from '../source/context';
import type { Wording } from '../support/wording';
import { withRetries } from './retry';
import { explainFailure, isTransient, TIMEOUT_SECONDS } from './rest-errors';

export type Client = ReturnType<typeof import('@actions/github').getOctokit>;
type LookUp = <T>(what: string, ask: (client: Client) => Promise<T>) => Promise<T>;

/** `permission` is as in a workflow: `contents: read`. */
export function lookUpWith(
  token: string,
  permission: string,
  { repository }: Context,
  wording: Wording,
): LookUp {
  return async (what, ask) => {
    if (!repository) throw new Error(`Cannot look up ${what}: give --repository OWNER/NAME.`);
    const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
    try {
      const client = await connect(token, signal);
      return await withRetries(
        () => ask(client),
        (error) => !signal.aborted && isTransient(error),
      );
    } catch (error) {
      const reason = explainFailure(error, signal.aborted, token, permission, wording);
      // eslint-disable-next-line preserve-caught-error -- the cause may hold the token
      throw new Error(
        `${wording.about('token')}: the look-up of ${what} in ${repository}, which needs "${permission}", failed. ${reason}`,
      );
    }
  };
}

async function connect(token: string, signal: AbortSignal): Promise<Client> {
  // On import the package parses the event file: again, and without our encodings or messages.
  const eventPath = process.env.GITHUB_EVENT_PATH;
  delete process.env.GITHUB_EVENT_PATH;
  const { getOctokit } = await import('@actions/github');
  if (eventPath !== undefined) process.env.GITHUB_EVENT_PATH = eventPath;

  // No API version is named: GitHub refuses one that it has retired, and a release lives longer.
  const client = getOctokit(token, { userAgent: 'slug-action' });
  // A hook, because a `request` option would replace the package's proxy settings.
  client.hook.before('request', (options) => {
    options.request = { ...options.request, signal, log: { warn: () => undefined } };
  });
  return client;
}
