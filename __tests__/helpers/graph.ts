// Histories in a short notation, for the library and for real repositories.
import { createHash } from 'node:crypto';
import { pullRequest, runOf } from '../../scripts/examples/runs';
import { evaluated } from './messages';

/** In `a b c x<a m<c,x`, a commit follows the one before it, unless it names its parents. */
export function parseCommits(commits) {
  const typed = commits.split(/\s+/).map((word) => word.split('<'));
  return typed.map(([name, parents], index) => ({
    name,
    parents: (parents ?? typed[index - 1]?.[0] ?? '').split(',').filter(Boolean),
  }));
}

export const idOf = (name) => createHash('sha1').update(name).digest('hex');

/** The library's `history`. `refs` is as in `heads/main=m tags/v1.0.0=a`. A commit's message is its name, unless it is given. `paths` has each commit's files, with spaces between them. */
export function graph(commits, refs, { messages = {}, paths = undefined } = {}) {
  const inFolder = (folder) =>
    Object.fromEntries(
      [...refs.matchAll(new RegExp(`(?<!\\S)${folder}/(\\S+)=(\\S+)`, 'g'))].map(
        ([, ref, name]) => [ref, idOf(name)],
      ),
    );
  return {
    commits: parseCommits(commits).map(({ name, parents }, index) => ({
      sha: idOf(name),
      parents: parents.map(idOf),
      message: messages[name] ?? name,
      paths: paths && (paths[name]?.split(' ') ?? []),
      date: Date.UTC(2026, 0, 1 + index),
    })),
    tags: inFolder('tags'),
    branches: inFolder('heads'),
  };
}

/** `main@c` is a push of `main` at the commit `c`, `tags/v1@c` a git tag's, and `Guest:x>main@c` a pull request. */
export function runAt(where, history, given = {}) {
  const [, owner, ref, base, name] = /^(?:(\w+):)?([^>]+?)(?:>(.+))?@(\w+)$/.exec(where);
  if (!base) {
    const full = ref.startsWith('tags/') ? `refs/${ref}` : `refs/heads/${ref}`;
    return runOf({ ref: full, sha: idOf(name), history, ...given });
  }
  const run = pullRequest(ref, owner, { history, ...given });
  run.payload.pull_request.head.sha = idOf(name);
  run.payload.pull_request.base.ref = base;
  return run;
}

/** A step with `version-from: history`. `build` has no commit id. */
export function versionsAt(where, history, inputs = {}, given = {}) {
  const step = evaluated({ 'version-from': 'history', ...inputs }, runAt(where, history, given));
  const { GITHUB_CURRENT_VERSION, GITHUB_NEXT_VERSION, GITHUB_BUILD_VERSION } = step.values;
  return {
    ...step,
    current: GITHUB_CURRENT_VERSION,
    next: GITHUB_NEXT_VERSION,
    bump: step.values.GITHUB_VERSION_BUMP,
    build: GITHUB_BUILD_VERSION?.replace(/\.g\w+$/, ''),
  };
}

/** A step with `release-tag`, whose history is the server's. */
export function releaseAt(where, history, inputs = {}, given = {}) {
  const all = { 'release-tag': 'v{next}', 'version-bump': 'commits', ...inputs };
  const run = typeof where === 'string' ? runAt(where, history, given) : { history, ...where };
  const step = evaluated(all, run, { origin: 'server' });
  const { GITHUB_RELEASE_TAG, GITHUB_RELEASE_IS_NEW, GITHUB_RELEASE_PREVIOUS_TAG } = step.values;
  return {
    ...step,
    tag: GITHUB_RELEASE_TAG,
    isNew: GITHUB_RELEASE_IS_NEW === 'true',
    previous: GITHUB_RELEASE_PREVIOUS_TAG,
    text: step.values.release_notes,
  };
}
