// The programs that the checks need beside the npm packages.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execute } from './execute';

const FOLDER = resolve('node_modules/.cache/slug-action/conda-forge');

/** By program, conda-forge's package. */
const PACKAGES = {
  actionlint: 'actionlint=1.7.12',
  'actions-runner': 'actions-runner=2.324.0',
  'docker-buildx': 'docker-buildx=0.34.1',
  gh: 'gh=2.102.0',
  gitea: 'gitea=1.25.5',
  helm: 'kubernetes-helm=4.2.0',
  kubectl: 'kubernetes-client=1.34.3',
};

export type Program = keyof typeof PACKAGES;

/** conda-forge's build if micromamba is installed, else the one on the PATH. */
export function findProgram(name: Program): string {
  const path = fromCondaForge(name, PACKAGES[name]) ?? (isOnPath(name) ? name : undefined);
  if (path) return path;
  throw new Error(`${name} is missing. Install it, or install micromamba, which fetches it.`);
}

/** The running Node if it has that version, else conda-forge's, else the npm package `node`. */
export function findNode(major: number): string {
  if (process.version.startsWith(`v${major}.`)) return process.execPath;
  const path = fromCondaForge('node', `nodejs=${major}`) ?? nodeFromNpm(major);
  if (execute(path, ['--version']).startsWith(`v${major}.`)) return path;
  throw new Error(
    `npm did not supply Node ${major}. Install micromamba, or allow the node package's install script.`,
  );
}

function fromCondaForge(program: string, spec: string): string | undefined {
  const prefix = join(FOLDER, spec.replace('=', '-'));
  const path = join(prefix, 'bin', program);
  if (existsSync(path)) return path;
  if (!isOnPath('micromamba')) return undefined;
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  execute('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, spec]);
  return path;
}

function nodeFromNpm(major: number): string {
  const command = ['node', '--print', 'process.execPath'];
  return execute('npm', ['exec', '--yes', `--package=node@${major}`, '--', ...command]);
}

function isOnPath(program: string): boolean {
  return !spawnSync(program, ['--help'], { stdio: 'ignore' }).error;
}
