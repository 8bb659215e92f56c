// Usage: npm run bench [-- ROUNDS]
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus } from 'node:os';
import { scale, tagsFor } from './scale';
import { startUp } from './start-up';
import { NODE } from './tools';

const ROUNDS = Number(process.argv[2] ?? 51);

const server = createServer(({ url = '' }, response) =>
  response.writeHead(200, { 'content-type': 'application/json' }).end(tagsFor(url)),
);

server.listen(0, '127.0.0.1', async () => {
  const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const version = String(execFileSync(NODE, ['--version'])).trim();
  console.log(
    `Node ${version}, ${cpus().length} x ${cpus()[0]?.model}, medians of ${ROUNDS} rounds`,
  );
  console.table(startUp(ROUNDS, api));
  console.table(await scale(api));
  server.close();
});
