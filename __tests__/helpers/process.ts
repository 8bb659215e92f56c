import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** The Node that runs the bundles. `.ci/run` sets it to each supported version in turn. */
export const NODE = process.env.TEST_NODE ?? process.execPath;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'slug-action-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

export function newFile(content, name = 'file', mode = 0o644) {
  const path = join(newFolder(), name);
  writeFileSync(path, content, { mode });
  return path;
}

/** Inherits only the PATH, so that no token, proxy or git setting of this machine gets in. */
export const CLEAN_ENV = { PATH: process.env.PATH, HOME: scratch, GIT_CONFIG_NOSYSTEM: '1' };

export function start(command, args, { env = {}, cwd = newFolder() } = {}) {
  return new Promise<{ code; stdout; stderr }>((done, fail) => {
    const child = spawn(command, args, { cwd, env: { ...CLEAN_ENV, ...env }, stdio: 'pipe' });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    child.on('error', fail).on('close', (code) => done({ code, ...output }));
  });
}

export const runCli = (args, options?) =>
  start(NODE, [join(ROOT, 'dist/cli.js'), ...args], options);

export async function cliJson(args, options?) {
  const { code, stdout, stderr } = await runCli([...args, '--format', 'json'], options);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}
