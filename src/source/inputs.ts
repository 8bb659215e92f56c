// What the `source-…` inputs make of the event's source.
import type { Settings } from '../settings/settings';
import type { SourceInputs } from '../settings/source-inputs';
import { InputError } from '../support/input-error';
import { at, listAt, textAt } from '../support/json';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { type Context, repositoryUrlOf } from './context';
import { resolveSource } from './events';
import { fromPullRequest, pullNumbered } from './pull-request';
import { inPullRequest, ownRef, type Source, UNKNOWN } from './source';

export type SourceSettings = Pick<Settings, 'sourceInputs' | 'wording'>;

/** What the run is about, as far as the event and the inputs tell. It makes no request. */
export function sourceOf(context: Context, settings: SourceSettings): Source {
  checkUrl(context, settings);
  return applyInputs(resolveSource(context), settings.sourceInputs, context);
}

/** The source that the inputs name, with all that the payload tells of it. */
export function applyInputs(source: Source, inputs: SourceInputs, context: Context): Source {
  const { ref, sha, prNumber } = inputs;
  const about = prNumber
    ? namedPullRequest(source, prNumber, context)
    : ref
      ? namedRef(source, inputs)
      : source;
  return { ...about, sha: sha || about.sha };
}

function checkUrl(context: Context, { sourceInputs, wording }: SourceSettings): void {
  const { repositoryUrl } = sourceInputs;
  if (!repositoryUrl) return;
  const own = repositoryUrlOf(context);
  if (repositoryUrl.toLowerCase() === own.toLowerCase()) return;
  throw new InputError(
    `the URL is not that of a pull request of ${quote(own)}`,
    'Give one that is, or its number.',
    positionOf(wording, 'source-pr'),
  );
}

/** Whether the branch and its repository are known, so that no look-up is needed. */
export function knowsBranch({ ref, isFork, isOwnerUnknown }: Source): boolean {
  return ref !== '' && isFork !== undefined && !isOwnerUnknown;
}

function namedRef(source: Source, { ref, refType }: SourceInputs): Source {
  const type = refType || (source.ref === ref && source.refType) || 'branch';
  if (source.ref !== ref) return ownRef(ref, type, '');
  // A pull request's branch `v9.9.9` must not become a release through `refs/tags/v9.9.9`.
  const isAlwaysBranch = source.inPullRequest || source.isFork !== false;
  if (isAlwaysBranch) return type === 'tag' ? source : { ...source, refType: type };
  // A branch and a tag of one name need not be at one commit.
  const isNamesake = source.refType !== '' && source.refType !== type;
  return { ...source, refType: type, sha: isNamesake ? '' : source.sha };
}

function namedPullRequest(source: Source, number: string, context: Context): Source {
  const { eventName, payload } = context;
  // A merge group has the pull request's number, but the queue's branch and commit.
  const inQueue = [eventName, textAt(payload, 'workflow_run.event')].includes('merge_group');
  const isSame = source.prNumber === number && !inQueue;
  if (isSame && knowsBranch(source)) return source;

  const pulls = [
    at(payload, 'pull_request'),
    ...['workflow_run', 'check_run', 'check_suite'].flatMap((run) =>
      listAt(payload, `${run}.pull_requests`),
    ),
  ];
  const pull = pullNumbered(number, pulls, context);
  if (pull) return fromPullRequest(pull, context);
  return isSame ? source : inPullRequest(UNKNOWN, number);
}
