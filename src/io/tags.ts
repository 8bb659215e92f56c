// The repository's tags, from the REST API: all of them, or an error.
import type { Context } from '../source/context';
import { numberAt, textAt } from '../support/json';
import type { Wording } from '../support/wording';
import { refName } from '../transforms/ref';
import { type Client, lookUpWith } from './rest';

/** Those that start with `prefix`. */
export function listTags(
  prefix: string,
  token: string,
  context: Context,
  wording: Wording,
): Promise<string[]> {
  const lookUp = lookUpWith(token, 'contents: read', context, wording);
  return lookUp('the tags', async (client) => {
    const urlOf = (end: string): string =>
      client.request.endpoint.DEFAULTS.baseUrl +
      `/repos/${context.repository}${end}`.split('/').map(encodeURIComponent).join('/');
    // Gitea and Forgejo have only the second route, which answers 404 if no tag matches.
    for (const route of ['matching-refs', 'refs']) {
      const url = urlOf(`/git/${route}/tags/${prefix}`);
      const first = await get(client, url).catch(unlessNotFound);
      if (first) return readPages(client, first, url);
    }
    // A token that may not read the repository gets a 404 too. This request then fails.
    const { data } = await get(client, urlOf(''));
    if (!textAt(data, 'full_name')) throw new Error('the reply is not a repository');
    return [];
  });
}

function get(client: Client, url: string): Promise<Reply> {
  return client.request({ method: 'GET', url });
}

function unlessNotFound(error: unknown): undefined {
  if (numberAt(error, 'response.status') === '404') return undefined;
  throw error;
}

/** GitHub sends one answer however long the list is, but other servers send pages. */
async function readPages(client: Client, first: Reply, firstUrl: string): Promise<string[]> {
  const pages = [tagsIn(first)];
  const seen = new Set([firstUrl]);
  for (let url = nextPage(first, firstUrl); url;) {
    if (seen.has(url)) throw new Error('its pages link to each other in a loop');
    seen.add(url);
    const reply = await get(client, url);
    pages.push(tagsIn(reply));
    url = nextPage(reply, url);
  }
  return pages.flat();
}

function tagsIn({ data }: Reply): string[] {
  const refs = Array.isArray(data) ? data.map((tag) => textAt(tag, 'ref')) : [''];
  if (!refs.every((ref) => ref.startsWith('refs/'))) {
    throw new Error('the reply is not a list of tags');
  }
  return refs.filter((ref) => ref.startsWith('refs/tags/')).map(refName);
}

interface Reply {
  data: unknown;
  headers: { link?: string };
}

function nextPage({ headers: { link = '' } }: Reply, current: string): string | undefined {
  const address = /<([^<>]*)>[^,<]*;\s*rel="?next\b/.exec(link)?.[1];
  if (address === undefined) return undefined;
  const next = new URL(address, current);
  // The token goes along with the request.
  if (next.origin === new URL(current).origin) return next.href;
  throw new Error('its next page is on another server');
}
