import type { Context } from '../source/context';
import type { PullRequests } from '../source/look-up';
import { textAt } from '../support/json';
import type { Wording } from '../support/wording';
import { namePart, ownerPart } from '../transforms/part';
import { explainFailure, isTransient, TIMEOUT_SECONDS } from './rest-errors';

type Client = ReturnType<typeof import('@actions/github').getOctokit>;
type Query = Partial<Parameters<Client['rest']['pulls']['list']>[0]>;

const RETRY_DELAYS_MS = [500, 1500];
const MAX_PAGES = 10;

export function pullRequests(token: string, context: Context, wording: Wording): PullRequests {
  const { repository } = context;
  const where = { owner: ownerPart(repository), repo: namePart(repository) };

  async function lookUp<T>(what: string, ask: (client: Client) => Promise<T>): Promise<T> {
    if (!repository) throw new Error(`Cannot look up ${what}: give --repository OWNER/NAME.`);
    const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
    try {
      const client = await connect(token, signal);
      return await withRetries(() => ask(client), signal);
    } catch (error) {
      const reason = explainFailure(error, signal.aborted, token);
      // eslint-disable-next-line preserve-caught-error -- the cause may hold the token
      throw new Error(
        `${wording.about('token')}: the look-up of ${what} in ${repository}, which needs "pull-requests: read", failed. ${reason}`,
      );
    }
  }

  /** By page number, so that the token never follows an address that a reply supplies. */
  async function* pages(client: Client, query: Query): AsyncGenerator<unknown[]> {
    for (let page = 1; page <= MAX_PAGES; page++) {
      const request = { ...query, ...where, per_page: 100, page };
      const { data, headers } = await client.rest.pulls.list(request);
      if (!Array.isArray(data)) throw new Error('the reply is not a list of pull requests');
      yield data;
      if (!headers.link?.includes('rel="next"')) return;
    }
  }

  return {
    get: (number) =>
      lookUp(`pull request ${number}`, async (client) => {
        const { data } = await client.rest.pulls.get({ ...where, pull_number: Number(number) });
        if (!textAt(data, 'head.ref')) throw new Error('the reply is not a pull request');
        return data;
      }),
    ofBranch: (head, state) =>
      lookUp("the branch's pull request", async (client) => {
        const pulls: unknown[] = [];
        for await (const page of pages(client, { head, state })) pulls.push(...page);
        return pulls;
      }),
    // GitHub's own list of a commit's pull requests lags behind, so an empty one proves nothing.
    atCommit: (sha) =>
      lookUp('the reviewed pull request', async (client) => {
        const newestFirst = { state: 'all', sort: 'updated', direction: 'desc' } as const;
        for await (const page of pages(client, newestFirst)) {
          const pulls = page.filter((pull) => textAt(pull, 'head.sha') === sha);
          if (pulls.length > 0) return pulls;
        }
        return [];
      }),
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

async function withRetries<T>(attempt: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (signal.aborted || !isTransient(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
  return attempt();
}
