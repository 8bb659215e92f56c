// Real repositories with a given history, and a server for them on loopback.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { join } from 'node:path';
import { gitHandler } from '../../scripts/examples/git-server';
import { listen, tagList, TOKEN } from './api';
import { git } from './git';
import { parseCommits } from './graph';
import { CLEAN_ENV, newFolder } from './process';

const MAX_REQUESTS = 40;

/** The first commit's time: 2026-01-05 at 23:30 UTC, which is the next day in its own time zone. */
const START = Date.UTC(2026, 0, 5, 23, 30) / 1000;

/** `commits`, `refs`, `messages` and `paths` are as for `graph`. Each commit is a day after the last, unless `days` has its day. A merge takes the newest content of each file. */
export function repositoryWith(
  commits,
  refs,
  { messages = {}, paths = {}, contents = {}, days = {}, format = 'sha1' } = {},
) {
  const folder = newFolder();
  git(folder, 'init', '--bare', '--initial-branch=main', `--object-format=${format}`);
  git(folder, 'config', 'uploadpack.allowFilter', 'true');
  const typed = parseCommits(commits);
  const names = typed.map(({ name }) => name);
  const mark = (name) => `:${names.indexOf(name) + 1}`;
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  /** For each commit, the index of the commit that last wrote each of its files. */
  const trees = new Map();
  const stream = typed.map(({ name, parents }, index) => {
    const links = parents.map((one, at) => `${at ? 'merge' : 'from'} ${mark(one)}\n`);
    const header = `reset refs/made\ncommit refs/made\nmark ${mark(name)}\ncommitter A <a@example.com> ${START + (days[name] ?? index) * 86400} +0200\n`;
    const own = paths[name]?.split(' ') ?? (parents.length > 1 ? [] : [`${name}.txt`]);
    const inherited = parents.flatMap((one) => [...trees.get(one)]).sort((a, b) => a[1] - b[1]);
    trees.set(name, new Map([...inherited, ...own.map((file) => [file, index])]));
    const files = [...trees.get(name)]
      .filter(([file, writer]) => trees.get(parents[0])?.get(file) !== writer)
      .map(
        ([file, writer]) =>
          `M 644 inline ${file}\n${data(contents[names[writer]] ?? names[writer])}`,
      );
    return `${header}${data(messages[name] ?? name)}${links.join('')}${files.join('')}`;
  });
  const pointers = refs
    .split(/\s+/)
    .map((word) => /(.*)=(.*)/.exec(word))
    .map(([, ref, name]) => `reset refs/${ref}\nfrom ${mark(name)}\n`);
  const marks = join(folder, 'marks');
  execFileSync('git', ['fast-import', '--quiet', '--force', `--export-marks=${marks}`], {
    cwd: folder,
    env: CLEAN_ENV,
    input: [...stream, ...pointers].join(''),
  });
  git(folder, 'update-ref', '-d', 'refs/made');
  const ids = new Map(
    readFileSync(marks, 'utf8')
      .split('\n')
      .map((line) => line.split(' ') as [string, string]),
  );
  return { folder, sha: Object.fromEntries(names.map((name) => [name, ids.get(mark(name))])) };
}

/** Git's requests and the list of git tags. `answer` may take a request of git's instead, and then returns true. */
export async function serve({ folder }, answer?, certificate?) {
  const [requests, handler] = [[], gitHandler(folder, TOKEN)];
  const server = (certificate ? createTlsServer : createServer)(
    { ...certificate },
    (request, response) => {
      requests.push({ url: request.url, authorization: request.headers.authorization });
      // A git that multiplies must not bring the machine down.
      if (requests.length > MAX_REQUESTS) response.writeHead(404).end();
      else if (request.url.startsWith('/api/')) {
        tagList(git(folder, 'tag').split('\n').filter(Boolean))(response);
      } else if (!answer?.(request, response)) handler(request, response);
    },
  );
  return { url: `http${certificate ? 's' : ''}://127.0.0.1:${await listen(server)}`, requests };
}

/** A run with the token, in a job that has no checkout. `leftovers` lists its temporary folder. */
export function onServer({ url }, { inputs = {}, env = {}, payload = {}, ...run }) {
  const RUNNER_TEMP = newFolder();
  return {
    ...run,
    payload: { repository: { default_branch: 'main' }, ...payload },
    inputs: { token: TOKEN, 'version-from': 'history', ...inputs },
    env: { GITHUB_SERVER_URL: url, GITHUB_API_URL: `${url}/api/v3`, RUNNER_TEMP, ...env },
    leftovers: () => readdirSync(RUNNER_TEMP),
  };
}

/** A checkout whose origin is this repository, and which no longer knows where it came from. */
export function cloneOf({ folder }, ...options) {
  const cwd = newFolder();
  git(cwd, 'clone', ...options, `file://${folder}`, '.');
  git(cwd, 'remote', 'set-url', 'origin', 'http://127.0.0.1:1/Codertocat/Hello-World');
  return cwd;
}

export const push = (branch, sha) => ({ ref: `refs/heads/${branch}`, env: { GITHUB_SHA: sha } });

/** It does not tell a git tag from a branch. */
export function afterPush(head_branch, head_sha) {
  const head_repository = { full_name: 'Codertocat/Hello-World' };
  const workflow_run = { event: 'push', head_branch, head_sha, head_repository };
  return { event: 'workflow_run', payload: { workflow_run } };
}
