// Runs the judges' programs, with none of this machine's settings, proxies or credentials.
import { spawn, type SpawnOptionsWithoutStdio as Options } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { machine, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UNPACKED } from './install';

const WAIT_SECONDS = 60;

let scratch = '';

/** A new folder with these files, which is removed at the end. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'slug-action-judges-'));
    // PostgreSQL may run as another user.
    chmodSync(scratch, 0o711);
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratch, 'f'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function start(command: string, args: string[], { env, ...options }: Options) {
  const unpacked = (...folders: string[]) => folders.map((one) => join(UNPACKED, one)).join(':');
  const libraries = `lib/${machine()}-linux-gnu`;
  const own = {
    PATH: `${unpacked('usr/bin', 'usr/sbin')}:${process.env.PATH}:/usr/sbin`,
    LD_LIBRARY_PATH: unpacked(libraries, `usr/${libraries}`),
    HOME: scratch,
    LANG: 'C.UTF-8',
  };
  return spawn(command, args, { cwd: scratch || undefined, ...options, env: { ...own, ...env } });
}

export async function run(
  command: string,
  args: string[],
  { input = '', ...options }: Options & { input?: string } = {},
): Promise<{ ok: boolean; stdout: string; stderr: string }> {
  const child = start(command, args, options);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  // A program that ends without reading its input is judged by its exit code.
  child.stdin.on('error', () => undefined).end(input);
  const [code] = await once(child, 'close');
  return { ok: code === 0, ...output };
}

export async function succeeds(...call: Parameters<typeof run>): Promise<boolean> {
  return (await run(...call)).ok;
}

/** What the program prints. Throws if it fails. */
export async function outputOf(...call: Parameters<typeof run>): Promise<string> {
  const { ok, stdout, stderr } = await run(...call);
  if (!ok) throw new Error(`${call[0]} failed: ${stderr.trim()}`);
  return stdout;
}

/** A port on loopback, for a server that cannot choose one itself. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Keeps a server up while `work` runs. `work` gets the match for the line that says it is ready. */
export async function withServer<T>(
  [command = '', ...args]: string[],
  ready: RegExp,
  work: (match: RegExpExecArray) => Promise<T>,
): Promise<T> {
  const server = start(command, args, {});
  const closed = once(server, 'close');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  try {
    for (let tries = WAIT_SECONDS * 10; !ready.test(log); tries--) {
      if (tries === 0 || server.exitCode !== null) throw new Error(`${command}: ${log.trim()}`);
      await Promise.race([setTimeout(100), closed]);
    }
    return await work(ready.exec(log)!);
  } finally {
    server.kill('SIGKILL');
    await closed;
  }
}
