// The source's commit and the repository's history. With a token they are the server's, and otherwise the workspace's.
import type { Facts, GitFacts } from '../../facts/facts';
import { type DatedCommit, refsOf } from '../../history/graph';
import { type Needs, subjectOf } from '../../registry/needs';
import { shortHistoryPlan } from '../../registry/short-history';
import { OR_CHECK_OUT } from '../../registry/token';
import { unpushedTagWarnings } from '../../release';
import { hasReleaseTag } from '../../settings/release-tag';
import { hasHistoryVersion } from '../../settings/version-inputs';
import { checkoutRef, type Source } from '../../source/source';
import { isTipIn } from '../../source/tip';
import { asInputError, InputError, withWhere } from '../../support/input-error';
import { quote, type Warn } from '../../support/text';
import { isRefName, parseRef, pullNumber } from '../../transforms/ref';
import { isAbbreviated, isCommitId } from '../../transforms/short';
import { INSTALL_GIT } from '../git-failure';
import type { CheckoutProblem } from './checkout-problem';
import { withDetails } from './details';
import { checkedOutFile, type CheckedOutFile } from './later-file';
import { type Clone, findCommit, readHistory, readRefs, type Refs } from './read';
import {
  fetchCommit,
  fetchCommits,
  findOrFetchCommit,
  isTipOn,
  listRefs,
  type Server,
  withServer,
} from './server';
import { fetchShortHistory } from './short';
import { openWorkspace, problemOf, type Workspace } from './workspace';

interface Request {
  facts: Facts;
  needs: Needs;
  /** A commit id or a full ref. */
  revision: string;
  /** If not, the commit alone will do. */
  needsHistory: boolean;
  needsTip: boolean;
  workspace: Workspace;
  checkedOut: () => Promise<CheckedOutFile | undefined>;
  warn: Warn;
}

/** The command line never fetches. */
export async function gatherHistory(
  needs: Needs,
  facts: Facts,
  isCommandLine: boolean,
  warn: Warn,
): Promise<GitFacts> {
  const demand = needs.history ?? needs.commit ?? needs.tip;
  if (!demand) return {};
  const needsHistory = needs.history?.isNeededFor(facts) ?? false;
  const revision = needsHistory || needs.commit ? revisionOf(facts.source) : '';
  let checkedOut: Promise<CheckedOutFile | undefined> | undefined;
  const request: Request = {
    facts,
    needs,
    revision,
    needsHistory,
    needsTip: !facts.source.isDeleted && (needs.tip?.isNeededFor(facts) ?? false),
    workspace: openWorkspace(facts.context, isCommandLine),
    checkedOut: () => (checkedOut ??= checkedOutFile(facts)),
    warn: (message) => warn(withWhere(demand.position.where, message)),
  };
  try {
    if (!isCommandLine && facts.settings.token) {
      return revision || request.needsTip ? await withToken(request) : {};
    }
    // Without a token, every run looks at the workspace, so that nobody first learns of an incomplete clone on release day.
    const found = await fromWorkspace(request, needs.history !== undefined);
    if ('cause' in found) throw checkoutError(subjectOf(demand), found, isCommandLine);
    if (!isCommandLine) warnIfUntagged(found, request);
    if (!request.needsTip) return found;
    return { ...found, isTip: isTipIn(await readRefs(request.workspace), facts.source) };
  } catch (error) {
    const { problem, remedy } = asInputError(error, 'Re-run the job.');
    throw new InputError(problem, remedy, demand.position);
  }
}

/** Empty if the event names no commit. A payload's ref is a stranger's text, and git would read `a:b` or `a^`. */
function revisionOf(source: Source): string {
  const revision = checkoutRef(source);
  return isRefName(revision) ? revision : '';
}

async function withToken(request: Request): Promise<GitFacts> {
  const { facts, revision, needsHistory, needsTip, warn } = request;
  // A commit's own date is the same in every clone.
  if (!needsHistory && !needsTip && isCommitId(revision)) {
    const found = await fromWorkspace(request, false);
    if (!('cause' in found)) return found;
  }

  const missing = new InputError(
    `the repository has no commit at ${quote(revision)}`,
    'Check source-ref and source-sha, if you give them. If it was deleted or replaced, use a newer run.',
  );
  try {
    const found = await withServer(facts, (server) => fromServer(server, request));
    if (found) return found;
    throw missing;
  } catch (error) {
    // A commit that this job made is only in the workspace. A branch that is only there was deleted.
    if (!revision || (error === missing && !isCommitId(revision))) throw error;
    const found = await fromWorkspace(request, needsHistory);
    const { problem, remedy } = asInputError(error);
    if ('cause' in found) {
      const needsServer = needsTip || hasReleaseTag(facts.settings);
      const mayCheckOut = error !== missing && remedy !== INSTALL_GIT && !needsServer;
      throw mayCheckOut ? new InputError(problem, `${remedy} ${OR_CHECK_OUT}`) : error;
    }
    warn(`${problem}. The checkout is read instead, though it may be out of date. ${remedy}`);
    return { ...found, origin: 'staleCheckout' };
  }
}

/** Undefined if the server lacks the commit. */
async function fromServer(server: Server, request: Request): Promise<GitFacts | undefined> {
  const found = request.revision ? await commitsFromServer(server, request) : {};
  if (!found || !request.needsTip) return found;
  const refs = found.history && refsOf(found.history);
  return { ...found, isTip: await isTipOn(server, request.facts.source, refs) };
}

async function commitsFromServer(server: Server, request: Request): Promise<GitFacts | undefined> {
  const { facts, revision, needsHistory, workspace, warn } = request;
  // A server does not know an abbreviated id, so that is looked for among all commits.
  if (!needsHistory && !isAbbreviated(revision)) {
    const commit = await fetchCommit(server, revision);
    return commit && { commit };
  }

  const isComplete = needsHistory && !(await workspace.problem());
  const withLessDownload = isComplete ? withoutDownload : withShortDownload;
  const saved = needsHistory ? await withLessDownload(server, request) : undefined;
  const found = saved ?? (await withDownload(server, request));
  if (found && isComplete) {
    const { tags } = await readRefs(workspace).catch(() => ({ tags: [] }));
    unpushedTagWarnings({ ...facts, git: found }, tags).forEach(warn);
  }
  return found && { ...found, origin: 'server' };
}

/** The server's refs, with the workspace's copy of their commits. Undefined if it lacks any. */
async function withoutDownload(server: Server, request: Request): Promise<GitFacts | undefined> {
  const { revision, workspace } = request;
  const refs = await listRefs(server);
  const id = commitIn(refs, revision);
  if (!id) return undefined;
  try {
    const commit = await findCommit(workspace, id);
    const found = commit && (await read(workspace, commit, refs, request));
    return found && [...found.history!.tags.values()].every(Boolean) ? found : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for an abbreviated id, and for a ref that is no branch or git tag of the server. */
function commitIn(refs: Refs, revision: string): string | undefined {
  const { name, type } = parseRef(revision);
  const id = type ? new Map(type === 'tag' ? refs.tags : refs.branches).get(name) : revision;
  return id && isCommitId(id) && !isAbbreviated(id) ? id : undefined;
}

async function withShortDownload(server: Server, request: Request): Promise<GitFacts | undefined> {
  const { facts, needs, revision } = request;
  if (needs.allCommits) return undefined;
  const refs = await listRefs(server);
  const own = pullNumber(revision) ? revision : commitIn(refs, revision);
  const plan = shortHistoryPlan(needs, facts, refs, (await request.checkedOut())?.sha);
  const found = own && plan && (await fetchShortHistory(server, refs, own, plan));
  return found ? withDetails(server.clone, found, request) : undefined;
}

async function withDownload(server: Server, request: Request): Promise<GitFacts | undefined> {
  const refs = await fetchCommits(server);
  const commit = await findOrFetchCommit(server, request.revision, request.facts.source);
  if (!commit) return undefined;
  return request.needsHistory ? read(server.clone, commit, refs, request) : { commit };
}

async function fromWorkspace(
  request: Request,
  mustBeComplete: boolean,
): Promise<GitFacts | CheckoutProblem> {
  const { revision, needsHistory, workspace } = request;
  // A branch of another repository's clone may have the same name, but a commit id is the same everywhere.
  const isChecked = mustBeComplete || (revision !== '' && !isCommitId(revision));
  const problem = isChecked ? await workspace.problem() : undefined;
  if (problem && (mustBeComplete || problem.kind !== 'incomplete')) return problem;
  if (!revision) return {};
  try {
    const commit = await findCommit(workspace, revision);
    if (!commit) {
      const cause = `has no commit at ${quote(revision)}`;
      return { kind: 'incomplete', cause, remedy: 'Fetch it, or name another' };
    }
    if (!needsHistory) return { commit };
    return await read(workspace, commit, await readRefs(workspace), request);
  } catch (error) {
    return problemOf(error, request.facts.context.workspace);
  }
}

async function read(
  clone: Clone,
  commit: DatedCommit,
  refs: Refs,
  request: Request,
): Promise<GitFacts> {
  return withDetails(clone, { commit, history: await readHistory(clone, commit, refs) }, request);
}

/** `fetch-depth: 50` in a repository of 12 commits gives a clone that is not shallow, and has no git tags. */
function warnIfUntagged({ history }: GitFacts, { facts, warn }: Request): void {
  if (!hasHistoryVersion(facts.settings) || history?.tags.size !== 0) return;
  warn(
    'the checkout has no git tags, so the version starts from 0.0.0. If the project has releases, add token: ${{ github.token }} to the step, or check out with fetch-depth: 0.',
  );
}

function checkoutError(
  feature: string,
  problem: CheckoutProblem,
  isCommandLine: boolean,
): InputError {
  const text = `${feature} needs the git history, and the checkout ${problem.cause}`;
  if (isCommandLine) return new InputError(text, `${problem.remedy}.`);
  const remedy = `Add token: \${{ github.token }} to the step, with "contents: read" in the job's permissions. ${OR_CHECK_OUT}`;
  return new InputError(text, problem.kind === 'noGit' ? `${INSTALL_GIT} ${remedy}` : remedy);
}
