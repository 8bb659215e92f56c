// Stands in for GitHub: a real git repository, and the events that changes to it start.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { git } from '../../helpers/git';
import { newFolder } from '../../helpers/process';

export const REPOSITORY = {
  id: 1001,
  full_name: 'Acme/Web',
  default_branch: 'main',
  description: 'Fast, "small" & $(safe) *',
};
export const DEPENDABOT = 'dependabot[bot]';
export const PERMISSIONS = { mona: 'write', boss: 'admin', mallory: 'read' };
const FORK = { id: 2002, full_name: 'Mallory/Web' };

export function newHub() {
  const origin = newFolder();
  git(origin, 'init', '--initial-branch=main');
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  let tree;

  /** The files are in all later commits. */
  function write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(origin, name)), { recursive: true });
      writeFileSync(join(origin, name), text);
    }
    git(origin, 'add', '.');
    tree = git(origin, 'write-tree');
  }
  write({ Dockerfile: 'FROM scratch\nCOPY commit /\n', 'package.json': '{ "version": "1.0.0" }' });

  const tips = {};
  const pulls = {};
  let runs = 0;
  let commits = 0;
  let pendingRelease = {};

  function commitTo(ref, message = `commit ${++commits}`, parents = []) {
    const flags = parents.flatMap((parent) => ['-p', parent]);
    tips[ref] = git(origin, 'commit-tree', tree, ...flags, '-m', message);
    git(origin, 'update-ref', ref, tips[ref]);
    return tips[ref];
  }

  /** On the default branch, unless a ref is given. */
  const event = (name, payload, { ref = 'refs/heads/main', actor = 'mona' } = {}) => ({
    name,
    ref,
    actor,
    sha: tips[ref],
    number: ++runs,
    hasSecrets: actor !== DEPENDABOT && payload.pull_request?.head.repo !== FORK,
    payload: { repository: REPOSITORY, ...payload },
  });

  function pushTo(ref, actor?) {
    commitTo(ref);
    return event('push', { ref }, { ref, actor });
  }

  function pullEvent(action, number, actor, ref = `refs/pull/${number}/merge`) {
    const payload = { action, number, pull_request: pulls[number] };
    return event('pull_request', payload, { ref, actor });
  }

  commitTo('refs/heads/main');
  return {
    origin,
    pulls,
    write,
    tags: () => Object.keys(tips).filter((ref) => ref.startsWith('refs/tags/')),
    push: (branch, actor?) => pushTo(`refs/heads/${branch}`, actor),
    tag: (name) => pushTo(`refs/tags/${name}`),

    /** Unlike `push`, this adds to the branch's history. A new branch starts from `main`. */
    commit(message, { branch = 'main', files = {}, merges = [] } = {}) {
      const ref = `refs/heads/${branch}`;
      write(files);
      const parents = [tips[ref] ?? tips['refs/heads/main'], ...merges.map(({ sha }) => sha)];
      commitTo(ref, message, parents);
      return event('push', { ref }, { ref });
    },

    /** As on GitHub, a git tag that exists is refused. */
    release(name, sha) {
      git(origin, 'tag', name, sha);
      tips[`refs/tags/${name}`] = sha;
    },

    /** Merges release-please's pull request. */
    prepareRelease(tag_name) {
      const merge = pushTo('refs/heads/main');
      pendingRelease = { tag_name, sha: merge.sha };
      return merge;
    },

    tagPendingRelease() {
      const release = pendingRelease;
      pendingRelease = {};
      if (release.sha) this.release(release.tag_name, release.sha);
      return release;
    },

    dispatch: (inputs) => event('workflow_dispatch', { inputs }),

    remove(ref, ref_type = 'branch', actor?) {
      git(origin, 'update-ref', '-d', `refs/${ref_type === 'tag' ? 'tags' : 'heads'}/${ref}`);
      return event('delete', { ref, ref_type }, { actor });
    },

    /** Pushes to a pull request's branch, and opens it if need be. */
    propose(number, ref, { inFork = false, actor = 'mona', into = 'main' } = {}) {
      const action = pulls[number] ? 'synchronize' : 'opened';
      const sha = commitTo(inFork ? `refs/pull/${number}/head` : `refs/heads/${ref}`);
      commitTo(`refs/pull/${number}/merge`);
      const head = { ref, sha, repo: inFork ? FORK : REPOSITORY };
      pulls[number] = { number, state: 'open', head, base: { ref: into, repo: REPOSITORY } };
      return pullEvent(action, number, actor);
    },

    close(number, { merged = false, actor = 'mona' } = {}) {
      pulls[number] = { ...pulls[number], state: 'closed', merged };
      const base = `refs/heads/${pulls[number].base.ref}`;
      if (merged) commitTo(base);
      return pullEvent('closed', number, actor, merged ? base : undefined);
    },

    comment: (number, body, actor?) =>
      event(
        'issue_comment',
        {
          action: 'created',
          issue: { number, pull_request: pulls[number] && {} },
          comment: { body },
        },
        { actor },
      ),

    schedule: () => event('schedule', {}),

    /** The `workflow_run` for a run of that workflow on an earlier event. */
    after(name, first, conclusion = 'success') {
      const { ref, sha, repo = REPOSITORY } = first.payload.pull_request?.head ?? first;
      const workflow_run = {
        name,
        conclusion,
        id: first.number,
        event: first.name,
        actor: { login: first.actor },
        head_branch: ref.replace(/^refs\/\w+\//, ''),
        head_sha: sha,
        head_repository: repo,
      };
      return event('workflow_run', { action: 'completed', workflow_run }, { actor: first.actor });
    },
  };
}
