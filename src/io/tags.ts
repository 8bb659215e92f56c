// The repository's tags, from the REST API: all of them, or an error.
import type { Context } from '../source/context';
import { textAt } from '../support/json';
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
  const path = `repos/${context.repository}/git/matching-refs/tags/${prefix}`;
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  const lookUp = lookUpWith(token, 'contents: read', context, wording);
  return lookUp('the tags', (client) => readPages(client, `/${encoded}`));
}

/** GitHub sends one answer however long the list is, but other servers send pages. */
async function readPages(client: Client, path: string): Promise<string[]> {
  const pages: string[][] = [];
  const { baseUrl } = client.request.endpoint.DEFAULTS;
  const seen = new Set<string>();
  for (let url: string | undefined = baseUrl + path; url;) {
    seen.add(url);
    const { data, headers } = (await client.request({ method: 'GET', url })) as Reply;
    const refs = Array.isArray(data) ? data.map((tag) => textAt(tag, 'ref')) : [''];
    if (!refs.every((ref) => ref.startsWith('refs/'))) {
      throw new Error('the reply is not a list of tags');
    }
    pages.push(refs.filter((ref) => ref.startsWith('refs/tags/')).map(refName));
    url = nextPage(headers.link ?? '', url);
    if (url && seen.has(url)) throw new Error('its pages go round in a circle');
  }
  return pages.flat();
}

interface Reply {
  data: unknown;
  headers: { link?: string };
}

function nextPage(link: string, current: string): string | undefined {
  const address = /<([^<>]*)>[^,<]*;\s*rel="?next\b/.exec(link)?.[1];
  if (address === undefined) return undefined;
  const next = new URL(address, current);
  // The token goes along with the request.
  if (next.origin === new URL(current).origin) return next.href;
  throw new Error('its next page is on another server');
}
