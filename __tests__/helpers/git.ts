import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { CLEAN_ENV, newFile, newFolder } from './process';

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const options = { cwd, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('git', [...identity, ...args], options).trim();
}

/** A repository with two commits on `main`. */
export function newRepository(...initOptions) {
  const cwd = newFolder();
  git(cwd, 'init', '--initial-branch=main', ...initOptions);
  for (const message of ['one', 'two']) git(cwd, 'commit', '--allow-empty', '-m', message);
  return { cwd, sha: git(cwd, 'rev-parse', 'HEAD'), parent: git(cwd, 'rev-parse', 'HEAD^') };
}

/** A `git` for the front of the PATH that records its calls, runs `script`, then the real git. */
export function spyGit(script = '') {
  const body = `#!/bin/sh\necho "$*" >> "$0.log"\n${script}\nPATH="\${PATH#*:}" exec git "$@"\n`;
  const folder = dirname(newFile(body, 'git', 0o755));
  const log = join(folder, 'git.log');
  return {
    PATH: folder + delimiter + process.env.PATH,
    calls: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').sort() : []),
  };
}
