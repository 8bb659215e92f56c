import type { Context } from '../source/context';
import type { PullRequests } from '../source/look-up';
import { textAt } from '../support/json';
import type { Wording } from '../support/wording';
import { namePart, ownerPart } from '../transforms/part';
import { type Client, lookUpWith } from './rest';

type Query = Partial<Parameters<Client['rest']['pulls']['list']>[0]>;

const MAX_PAGES = 10;

export function pullRequests(token: string, context: Context, wording: Wording): PullRequests {
  const { repository } = context;
  const where = { owner: ownerPart(repository), repo: namePart(repository) };

  const lookUp = lookUpWith(token, 'pull-requests: read', context, wording);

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
