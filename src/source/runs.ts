// Events that are about another run: a workflow run or a check. They give that run's source, or none.
import { at, listAt, textAt } from '../support/json';
import { pullNumber, readQueueBranch } from '../transforms/ref';
import type { Context } from './context';
import {
  asHeadOf,
  fromPullRequest,
  pickPull,
  PULL_REQUEST_EVENTS,
  pullNumbered,
  pullsOfBranch,
  REVIEW_EVENTS,
} from './pull-request';
import { forkFieldsOf } from './repository';
import { commitAt, fromFullRef, inPullRequest, ownRef, type Source, UNKNOWN } from './source';

/** GitHub records a run on these events as one of the default branch, whatever it was about. */
const RECORDED_ON_DEFAULT = [
  'delete',
  'issue_comment',
  'workflow_run',
  'status',
  'check_run',
  'check_suite',
];

/** From the payload's `workflow_run`. */
export function fromWorkflowRun(context: Context): Source {
  const run = at(context.payload, 'workflow_run');
  const [event, branch] = [textAt(run, 'event'), textAt(run, 'head_branch')];
  const [sha, listed] = [commitAt(run, 'head_sha'), listAt(run, 'pull_requests')];
  if (RECORDED_ON_DEFAULT.includes(event) || isSlashCommand(run)) return UNKNOWN;
  if (pullNumber(branch)) return fromPullRef(branch, sha, listed, context);

  const repository = at(run, 'head_repository');
  const type = event === 'release' ? 'tag' : '';
  const source = { ...ownRef(branch, type, sha), ...forkFieldsOf(repository, context) };
  if (event === 'merge_group') {
    const { number, base } = readQueueBranch(branch);
    return inPullRequest(source, number, base);
  }
  if (!PULL_REQUEST_EVENTS.includes(event)) return source;
  const pulls = pullsOfBranch(listed, source, repository, context);
  if (REVIEW_EVENTS.includes(event) && !source.isFork) return afterReview(source, pulls);
  return asHeadOf(pickPull(pulls, sha), source);
}

/** A dispatch's title is its type, which slash-command-dispatch ends in `-command`. */
function isSlashCommand(run: unknown): boolean {
  const isDispatch = textAt(run, 'event') === 'repository_dispatch';
  return isDispatch && textAt(run, 'display_title').endsWith('-command');
}

/**
 * After a review, `head_repository` is this repository even for a fork's branch. Only a pull request
 * of our own at that commit shows that the branch is ours.
 */
function afterReview(source: Source, ownPulls: unknown[]): Source {
  const pulls = ownPulls.filter((pull) => ['', source.sha].includes(textAt(pull, 'head.sha')));
  if (pulls.length > 0) return asHeadOf(pickPull(pulls, source.sha), source);
  return inPullRequest({ ...source, isFork: undefined, isOwnerUnknown: true }, '');
}

/** A fork's suite has no `head_branch`, so one that has is this repository's. */
export function fromCheck(check: unknown, suite: unknown, context: Context): Source {
  const [branch, sha] = [textAt(suite, 'head_branch'), commitAt(check, 'head_sha')];
  const listed = listAt(check, 'pull_requests');
  if (pullNumber(branch)) return fromPullRef(branch, sha, listed, context);
  const source = ownRef(branch, '', sha);
  const pulls = pullsOfBranch(listed, source, undefined, context);
  return pulls.length > 0 ? asHeadOf(pickPull(pulls, sha), source) : source;
}

/** Code scanning runs on `refs/pull/N/head`, which does not say whose branch that is. */
function fromPullRef(ref: string, sha: string, listed: unknown[], context: Context): Source {
  const source = fromFullRef(ref, sha);
  const pull = pullNumbered(source.prNumber, listed, context);
  const { isFork, forkOwner, forkRepository, baseRef } = fromPullRequest(pull, context);
  return { ...source, isFork, forkOwner, forkRepository, baseRef };
}
