// Asks the server for its refs or its commits. Git works in a folder that is removed afterwards.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Facts } from '../../facts/facts';
import type { DatedCommit } from '../../history/graph';
import type { Context, Environment } from '../../source/context';
import type { Source } from '../../source/source';
import { isCommitOf, isTipIn, pullRefOf } from '../../source/tip';
import { InputError } from '../../support/input-error';
import { textAt } from '../../support/json';
import { messageOf } from '../../support/text';
import { isAbbreviated, isCommitId } from '../../transforms/short';
import { cleaningUpOnCancel } from '../cancel';
import type { Git } from '../git';
import { GitFailure } from '../git-failure';
import { withRetries } from '../retry';
import { environments } from './environment';
import { type Clone, findCommit, parseRefs, readRefs, type Refs } from './read';
import { gitForHistory } from './run';
import {
  mayPass,
  NO_BRANCHES,
  refusesFilter,
  serverError,
  unlessNotOnServer,
} from './server-errors';

export interface Server {
  url: string;
  /** The repository that `fetchCommits` or `fetchCommit` fills. */
  clone: Clone;
  /** Git with the token, in the clone. Before the clone exists, use `beforeClone`. */
  inClone: Git;
  beforeClone: Git;
  removeClone: () => void;
  /** The commits whose parents a fetch to a certain depth has left out. */
  cutOff: () => string[];
}

const CLONE = 'commits.git';
const BRANCHES = ['refs/heads/'];
/** From the least that a server can send to the most. It may refuse a filter. */
const ONLY_COMMITS = ['--filter=tree:0', '--filter=blob:none', '--no-filter'];
const WITH_TREES = ONLY_COMMITS.slice(1);
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-auto-gc'];

export async function withServer<T>(
  { context, settings: { token } }: Facts,
  work: (server: Server) => Promise<T>,
): Promise<T> {
  const url = urlOf(context);
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  const folder = mkdtempSync(join(resolve(context.env.RUNNER_TEMP || tmpdir()), 'slug-action-'));
  const GIT_DIR = join(folder, CLONE);
  const start = Date.now();
  const gitIn = (env: Environment): Git => gitForHistory(folder, env, start);

  async function connect(): Promise<Server> {
    const usersGit = gitIn(process.env);
    const { offline, online } = await environments(usersGit, folder, url, credentials);
    const inClone = gitIn({ ...online, GIT_DIR });
    return {
      url,
      clone: {
        git: gitIn({ ...offline, GIT_DIR }),
        branchFolders: BRANCHES,
        fetchTrees: (sha, depth) => fetchAgain(inClone, sha, `--depth=${depth}`),
        fetchFile: (id) => fetchAgain(inClone, id),
      },
      inClone,
      beforeClone: gitIn(online),
      removeClone: () => remove(GIT_DIR),
      cutOff: () => {
        const file = join(GIT_DIR, 'shallow');
        return (existsSync(file) && readFileSync(file, 'utf8').match(/\w+/g)) || [];
      },
    };
  }

  try {
    return await cleaningUpOnCancel(
      () => remove(folder),
      () => connect().then(work),
    );
  } catch (error) {
    throw error instanceof GitFailure ? serverError(error, [token, credentials]) : error;
  } finally {
    remove(folder);
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

export function listRefs({ beforeClone, url }: Server): Promise<Refs> {
  return withRetries(async () => {
    const text = await beforeClone(['ls-remote', '--heads', '--tags', url]);
    return withBranches(parseRefs(text, BRANCHES));
  }, mayPass);
}

/** `refs` are the server's, if they are known already. */
export async function isTipOn(
  server: Server,
  source: Source,
  refs?: Refs,
): Promise<boolean | undefined> {
  const pullRef = pullRefOf(source);
  if (!pullRef) return isTipIn(refs ?? (await listRefs(server)), source);
  return withRetries(async () => {
    // `HEAD` shows that the answer is whole.
    const text = await server.beforeClone(['ls-remote', server.url, 'HEAD', pullRef]);
    if (!text) throw new GitFailure('failed', NO_BRANCHES);
    return text
      .split('\n')
      .some((line) => line.endsWith(`\t${pullRef}`) && isCommitOf(source, line));
  }, mayPass);
}

/** Fetches the commits of all branches and git tags, without their files. */
export function fetchCommits({ beforeClone, url, clone, removeClone }: Server): Promise<Refs> {
  // Unlike a fetch into an empty repository, a clone writes all its refs to one file.
  const cloneWith = (...options: string[]): Promise<string> =>
    beforeClone(['clone', '--quiet', '--bare', '--template=', ...options, url, CLONE]);
  return withRetries(async () => {
    removeClone();
    await withFirstAccepted(ONLY_COMMITS, cloneWith).catch((error: unknown) => {
      // The filter also drops a tree that a lightweight git tag points at, and git then gives up.
      if (!/^bad (revision|object)/.test(messageOf(error))) throw error;
      return cloneWith();
    });
    return withBranches(await readRefs(clone));
  }, mayPass);
}

/** Git takes an empty answer, as from a broken proxy, for an empty repository. */
function withBranches(refs: Refs): Refs {
  if (refs.branches.length > 0) return refs;
  throw new GitFailure('failed', NO_BRANCHES);
}

/** After `fetchCommits`. A fork's commit is on no branch here, and nor is one that a force push has replaced. */
export async function findOrFetchCommit(
  server: Server,
  revision: string,
  { prNumber }: Source,
): Promise<DatedCommit | undefined> {
  const isFullId = isCommitId(revision) && !isAbbreviated(revision);
  const others = [prNumber && `refs/pull/${prNumber}/head`, isFullId ? revision : ''];
  let commit = await findCommit(server.clone, revision);
  for (const other of others.filter(Boolean)) {
    commit ??= await fetchOne(server, other).then(() => findCommit(server.clone, revision));
  }
  return commit;
}

/** Fetches one commit without its history. `revision` is a full id or a full ref. */
export async function fetchCommit(
  server: Server,
  revision: string,
): Promise<DatedCommit | undefined> {
  await startEmptyClone(server, await listRefs(server));
  await fetchOne(server, revision, '--depth=1');
  return findCommit(server.clone, revision);
}

export async function startEmptyClone({ clone: { git }, url }: Server, refs: Refs): Promise<void> {
  const [, anyCommitId] = refs.branches[0]!;
  const format = anyCommitId.length === 64 ? 'sha256' : 'sha1';
  await git(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
  await git(['remote', 'add', 'origin', url]);
}

async function fetchOne(server: Server, revision: string, ...more: string[]): Promise<void> {
  await withRetries(() => fetchOnce(server, [revision], ...more).catch(unlessNotOnServer), mayPass);
}

/** Each revision is a full id or a full ref. */
export function fetchOnce(
  { inClone }: Server,
  revisions: string[],
  ...more: string[]
): Promise<string> {
  const refspecs = revisions.map((one) => (isCommitId(one) ? one : `${one}:${one}`));
  return withFirstAccepted(ONLY_COMMITS, (filter) =>
    inClone([...FETCH, filter, ...more, 'origin', ...refspecs]),
  );
}

/** Fetches a commit with the names of its files and without their contents, or one file's content. */
async function fetchAgain(inClone: Git, id: string, ...more: string[]): Promise<void> {
  // Otherwise git would name the commits that it has, and the server would leave their trees out.
  const claimsNothing = ['-c', 'fetch.negotiationAlgorithm=noop'];
  const fetch = (filter: string): Promise<string> =>
    inClone([...claimsNothing, ...FETCH, filter, ...more, 'origin', id]);
  await withRetries(() => withFirstAccepted(WITH_TREES, fetch), mayPass);
}

function withFirstAccepted(
  [filter, ...others]: string[],
  request: (filter: string) => Promise<string>,
): Promise<string> {
  return request(filter!).catch((error: unknown) => {
    if (others.length === 0 || !refusesFilter(error)) throw error;
    return withFirstAccepted(others, request);
  });
}

function urlOf({ env, repository }: Context): string {
  const server = textAt(env, 'GITHUB_SERVER_URL').replace(/\/$/, '');
  if (/^https?:\/\/[^\s@?#]+$/i.test(server) && /^[\w.-]+\/[\w.-]+$/.test(repository)) {
    return `${server}/${repository}.git`;
  }
  throw new InputError(
    'the runner gives no address to fetch the repository from',
    "Ask the runner's administrator to give it the server's address.",
  );
}
