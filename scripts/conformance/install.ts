// Fetches the judges' tools into one folder. It needs no root, and starts no system service.
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { execute } from '../programs/execute';
import { findNode, findProgram, type Program } from '../programs/find';

export interface Needs {
  /** `name@version`. */
  npm?: string[];
  debian?: string[];
  programs?: Program[];
  /** Major versions of Node. */
  nodes?: number[];
}

export const TOOLS = resolve('node_modules/.cache/slug-action/judges');

/** The Debian packages that the system lacks are unpacked here. */
export const UNPACKED = join(TOOLS, 'debian');

/** Loads one of the npm packages. */
export const load = createRequire(join(TOOLS, 'index.js'));

/** What such a package gives. It is not installed when the types are checked. */
export type Untyped = ReturnType<typeof load>;

const failures = new Map<string, string>();

/** Empty if all is there, else why not. */
export function install(needs: Needs): string {
  const key = JSON.stringify(needs);
  if (!failures.has(key)) failures.set(key, attempt(needs));
  return failures.get(key)!;
}

function attempt({ npm, debian, programs = [], nodes = [] }: Needs): string {
  try {
    mkdirSync(TOOLS, { recursive: true });
    const flags = ['--prefix', TOOLS, '--ignore-scripts', '--no-audit', '--no-fund'];
    if (npm) execute('npm', ['install', ...flags, ...npm]);
    if (debian) unpack(debian);
    programs.forEach(findProgram);
    nodes.forEach(findNode);
    return '';
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    return (stderr?.trim() || message).split('\n')[0]!;
  }
}

let hasLists = false;

function unpack(packages: string[]): void {
  const [lists, archives] = [join(TOOLS, 'apt/lists'), join(TOOLS, 'apt/archives')];
  const settings = {
    'Dir::State::lists': lists,
    'Dir::Cache': join(TOOLS, 'apt'),
    'Dir::Cache::archives': archives,
    'Debug::NoLocking': 'true',
  };
  const options = Object.entries(settings).flatMap((pair) => ['-o', pair.join('=')]);
  const apt = (...args: string[]) => execute('apt-get', ['-qq', ...options, ...args]);

  rmSync(archives, { recursive: true, force: true });
  for (const folder of [lists, archives]) mkdirSync(join(folder, 'partial'), { recursive: true });
  if (!hasLists) apt('update');
  hasLists = true;
  apt('install', '--download-only', '--no-install-recommends', '--no-upgrade', ...packages);
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb'))) {
    execute('dpkg', ['--extract', join(archives, file), UNPACKED]);
  }
}

/** Where a Debian package's file is: among the unpacked ones, or in the system. */
export function debianPath(path: string): string {
  return existsSync(join(UNPACKED, path)) ? join(UNPACKED, path) : path;
}
