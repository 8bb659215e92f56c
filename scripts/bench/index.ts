// Usage: npm run bench [-- ROUNDS] [--against COMMIT] [--history] [--paths]
// With --against, it compares start-up with that commit's dist/, and not with minimal.cjs.
// With --history, it measures only `version-from: history`, and with --paths only `version-paths`.
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { history } from './history';
import { pathScale, scale, tagsFor } from './scale';
import { startUp } from './start-up';
import { NODE, scratch } from './tools';

const { positionals, values } = parseArgs({
  options: {
    against: { type: 'string' },
    history: { type: 'boolean' },
    paths: { type: 'boolean' },
  },
  allowPositionals: true,
});
const rounds = Number(positionals[0] ?? 51);

function actionAt(commit: string): string {
  const archive = execFileSync('git', ['archive', commit, 'dist'], { maxBuffer: 1e8 });
  execFileSync('tar', ['-xC', scratch], { input: archive });
  return join(scratch, 'dist/index.js');
}

const baseline = values.against ? actionAt(values.against) : resolve('scripts/bench/minimal.cjs');

const server = createServer(({ url = '' }, response) =>
  response.writeHead(200, { 'content-type': 'application/json' }).end(tagsFor(url)),
);

server.listen(0, '127.0.0.1', async () => {
  const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const version = String(execFileSync(NODE, ['--version'])).trim();
  console.log(`Node ${version}, ${cpus().length} x ${cpus()[0]?.model}`);
  if (values.history) console.table(await history(values.against && baseline));
  else if (values.paths) console.table(await pathScale());
  else {
    console.log(
      `Medians of ${rounds} rounds. The baseline is ${values.against ?? 'the minimal program'}.`,
    );
    console.table(startUp(rounds, api, baseline));
    if (!values.against) console.table(await scale(api));
  }
  server.close();
});
