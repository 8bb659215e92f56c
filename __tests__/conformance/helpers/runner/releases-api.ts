// Stands in for the REST API's releases, on the Unix socket to which the real `gh` sends its requests.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { reply, TOKEN } from '../../../helpers/api';
import { newFile, newFolder } from '../../../helpers/process';

const servers = [];
afterAll(() => servers.forEach((server) => server.close()));

/** `releases` has each request that made one. `env` points `gh` here. */
export async function startReleasesApi(hub) {
  const releases = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    if (headers.authorization !== `token ${TOKEN}`) return reply(401, {})(response);
    if (method !== 'POST' || url !== '/repos/Acme/Web/releases') return reply(404, {})(response);
    const release = await json(request);
    if (releases.some(({ tag_name }) => tag_name === release.tag_name)) {
      return reply(422, {})(response);
    }
    hub.release(release.tag_name, release.target_commitish);
    return reply(201, { ...release, id: releases.push(release), html_url: release.tag_name })(
      response,
    );
  });
  const socket = join(newFolder(), 'api');
  await once(server.listen(socket), 'listening');
  servers.push(server);
  const config = newFile(`version: "1"\nhttp_unix_socket: ${socket}\n`, 'config.yml');
  return {
    releases,
    env: { GH_CONFIG_DIR: dirname(config), GH_NO_UPDATE_NOTIFIER: '1', GH_TELEMETRY: 'false' },
  };
}
