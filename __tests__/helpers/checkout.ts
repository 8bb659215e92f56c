// The git commands that actions/checkout runs, by its git-source-provider.ts and ref-helper.ts.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { git } from './git';
import { newFolder } from './process';

const ORIGIN = 'http://127.0.0.1:1/Codertocat/Hello-World';
const ALL = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];

/** With `cwd`, it reuses the folder of an earlier job, as on a self-hosted runner. */
export function checkOut(
  { folder },
  { ref, sha, depth = 1, fetchTags = false, cwd = newFolder() },
) {
  if (existsSync(join(cwd, '.git'))) {
    git(cwd, 'checkout', '--detach');
    const own = git(cwd, 'for-each-ref', '--format=%(refname:strip=2)', 'refs/heads');
    if (own) git(cwd, 'branch', '--delete', '--force', ...own.split('\n'));
  } else {
    git(cwd, 'init');
    git(cwd, 'remote', 'add', 'origin', ORIGIN);
  }

  const local = ref
    .replace('refs/heads/', 'refs/remotes/origin/')
    .replace('refs/pull/', 'refs/remotes/pull/');
  const own = `+${ref.startsWith('refs/tags/') ? ref : sha}:${local}`;
  const fetch = (...refspecs) => {
    const isShallow = existsSync(join(cwd, '.git/shallow'));
    const options = [
      ...(refspecs.includes(ALL[1]) || (depth > 0 && fetchTags) ? [] : ['--no-tags']),
      ...['--prune', '--no-recurse-submodules'],
      ...(depth > 0 ? [`--depth=${depth}`] : isShallow ? ['--unshallow'] : []),
    ];
    fetchFrom({ folder }, cwd, ...options, 'origin', ...refspecs);
  };
  if (depth > 0) fetch(own);
  else if (ref.startsWith('refs/pull/')) fetch(...ALL, own);
  else {
    fetch(...ALL);
    // If the branch has moved on, it is set back to the run's commit.
    if (git(cwd, 'rev-parse', `${local}^{commit}`) !== sha) fetch(own);
  }
  const branch = ref.startsWith('refs/heads/') ? ['-B', ref.slice('refs/heads/'.length)] : [];
  git(cwd, 'checkout', '--force', ...branch, local);
  return cwd;
}

export function fetchFrom({ folder }, cwd, ...args) {
  const settings = ['-c', `url.file://${folder}.insteadOf=${ORIGIN}`, '-c', 'protocol.version=2'];
  git(cwd, ...settings, 'fetch', ...args);
}
