import { once } from 'node:events';
import { createServer } from 'node:http';

export const TOKEN = 'ghs_TestToken0123456789';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

export async function listen(server) {
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  return server.address().port;
}

export const reply =
  (status, body, headers = {}) =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));

export const tagList = (tags, headers?) =>
  reply(
    200,
    tags.map((tag) => ({ ref: `refs/tags/${tag}` })),
    headers,
  );

/** A REST API on loopback that gives these replies in turn, and the last from then on. */
export async function startApi(...replies) {
  const requests = [];
  const server = createServer((request, response) => {
    const { authorization, 'x-github-api-version': version } = request.headers;
    requests.push({ url: request.url, authorization, version });
    replies[Math.min(requests.length, replies.length) - 1](response);
  });
  const port = await listen(server);
  return { port, requests, url: `http://127.0.0.1:${port}/api/v3` };
}

/** The one way in which a test passes a token: always together with its own server's address. */
export const withToken = (api, { inputs = {}, env = {}, ...run }) => ({
  ...run,
  inputs: { token: TOKEN, ...inputs },
  env: { GITHUB_API_URL: api.url, ...env },
});
