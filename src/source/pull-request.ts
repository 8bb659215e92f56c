// Pull request objects, which have one shape in payloads and in the REST API.
import { at, numberAt, textAt } from '../support/json';
import { pullNumber } from '../transforms/ref';
import type { Context } from './context';
import { forkFieldsOf, isSameRepository, isThisRepository } from './repository';
import { commitAt, inPullRequest, type Source, UNKNOWN } from './source';

export const REVIEW_EVENTS = ['pull_request_review', 'pull_request_review_comment'];
export const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target', ...REVIEW_EVENTS];

export function fromPullRequest(pull: unknown, context: Context): Source {
  // These outlive a deleted fork, so its clean-up gets the names that its deployment got.
  const labelOwner = /^[^:]+(?=:)/.exec(textAt(pull, 'head.label'))?.[0];
  const lastKnownOwner = labelOwner ?? textAt(pull, 'head.user.login');
  const ref = textAt(pull, 'head.ref');
  // Gitea sends `refs/pull/N/head` once the branch is gone.
  const numberInRef = pullNumber(ref);
  // Anybody can push one the AGit way. It has no branch, and its `head.repo` is this repository.
  const isAgit = numberInRef !== '' && at(pull, 'head.label') === '';
  const head = {
    ...UNKNOWN,
    ...(isAgit ? {} : forkFieldsOf(at(pull, 'head.repo'), context, lastKnownOwner)),
    ref: numberInRef ? '' : ref,
    sha: commitAt(pull, 'head.sha'),
  };
  return inPullRequest(head, numberAt(pull, 'number') || numberInRef, textAt(pull, 'base.ref'));
}

/** The source as the head of this pull request, or of an unknown one. */
export function asHeadOf(pull: unknown, source: Source): Source {
  return inPullRequest(source, numberAt(pull, 'number'), textAt(pull, 'base.ref'));
}

/** GitHub also lists pull requests from this repository into a fork, under the fork's numbers. */
export function goesIntoThisRepository(pull: unknown, context: Context): boolean {
  return isThisRepository(at(pull, 'base.repo'), context) !== false;
}

export function pullNumbered(number: string, pulls: unknown[], context: Context): unknown {
  return pulls.find(
    (pull) => numberAt(pull, 'number') === number && goesIntoThisRepository(pull, context),
  );
}

/** Those whose head is the source's branch: not another one, and not a fork's of the same name. */
export function pullsOfBranch(
  pulls: unknown[],
  { ref, isFork }: Source,
  headRepository: unknown,
  context: Context,
): unknown[] {
  return pulls.filter((pull) => {
    if (!ref || textAt(pull, 'head.ref') !== ref || !numberAt(pull, 'number')) return false;
    const [head, base] = [at(pull, 'head.repo'), at(pull, 'base.repo')];
    if (!isFork) return head !== null && isSameRepository(head, base) !== false;
    return isSameRepository(head, headRepository) === true && goesIntoThisRepository(pull, context);
  });
}

/** One branch can head several pull requests. Undefined unless the commit or being open picks one. */
export function pickPull(pulls: unknown[], sha: string): unknown {
  const prefer = (list: unknown[], path: string, value: string): unknown[] => {
    const matching = list.filter((pull) => textAt(pull, path) === value);
    return matching.length > 0 ? matching : list;
  };
  const best = prefer(prefer(pulls, 'head.sha', sha), 'state', 'open');
  return best.length === 1 ? best[0] : undefined;
}
