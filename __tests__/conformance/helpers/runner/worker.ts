// Gives one job to GitHub's own runner. Its listener, which would dial out, is never started.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { networkInterfaces } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram } from '../../../../scripts/programs/find';
import { jobRequest } from './job-request';
import { startService } from './service';

const hasRoute = readFileSync('/proc/net/route', 'utf8').trim().includes('\n');
if (hasRoute || Object.keys(networkInterfaces()).join() !== 'lo') {
  throw new Error(
    'The runner needs a network of its own. Start it with npm run conformance -- runner.',
  );
}

const LIB = join(dirname(findProgram('actions-runner')), '../lib');

/** `node` runs the `node20` actions, and `env` is the machine's. */
export async function runOnWorker(content, { github, secrets = {}, node, env }) {
  const { url, result } = await startService();
  const message = Buffer.from(
    JSON.stringify(await jobRequest(content, { github, secrets, url })),
    'utf16le',
  );
  // The runner finds its libraries, its settings and its work folder from where it stands.
  const root = mkdtempSync(join(LIB, 'job-'));
  try {
    execFileSync('cp', ['--archive', '--link', join(LIB, 'actions-runner/bin'), root]);
    mkdirSync(join(root, 'externals/node20/bin'), { recursive: true });
    symlinkSync(node, join(root, 'externals/node20/bin/node'));
    const settings = {
      agentId: 1,
      agentName: 'local',
      poolId: 1,
      serverUrl: url,
      gitHubUrl: url,
      workFolder: '_work',
    };
    writeFileSync(join(root, '.runner'), JSON.stringify(settings));

    // It takes only real pipes, and Node's own are sockets.
    const paths = ['in', 'out'].map((name) => join(root, name));
    execFileSync('mkfifo', paths);
    const pipes = paths.map((path) => openSync(path, 'r+'));
    const worker = spawn(join(root, 'bin/Runner.Worker'), ['spawnclient', '3', '4'], {
      cwd: root,
      env: { HOME: root, LANG: 'C.UTF-8', _GITHUB_ACTION_DOWNLOAD_NO_BACKOFF: '1', ...env },
      stdio: ['ignore', 'inherit', 'inherit', ...pipes],
      timeout: 120_000,
    });
    const header = Buffer.from(Int32Array.of(1, message.length).buffer);
    await Promise.all([
      once(worker, 'close'),
      writeFile(paths[0], Buffer.concat([header, message])),
    ]);
    pipes.forEach((pipe) => closeSync(pipe));
    return result();
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
