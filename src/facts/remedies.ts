// What to tell the user when the source's ref or a placeholder is empty.
import { isClosedFromDefaultBranch } from '../source/events';
import { textAt } from '../support/json';
import { quote } from '../support/text';
import { type Facts, isOtherRelease, mayBeRelease, mayBeTag } from './facts';

type Remedy = (facts: Facts) => string;

export function pullRequestRemedy(remedy: string, input = 'source-pr'): Remedy {
  return (facts) =>
    remedyIfInPullRequest(facts) || `${remedy}, or ${facts.settings.wording.give(input)}`;
}

export function tagRemedy(remedy: string): Remedy {
  return (facts) => {
    if (isOtherRelease(facts)) {
      return `give the line if=stable,prerelease, since ${quote(facts.source.ref)} is not a release of this component`;
    }
    return mayBeTag(facts) ? remedyForType(facts) : remedy;
  };
}

/** Every pull request has a number, a branch and a base. If one is empty, the event left it out. */
export function remedyIfInPullRequest(facts: Facts): string | false {
  return facts.source.inPullRequest && remedyForMissingRef(facts);
}

export function remedyIfMayBeRelease(facts: Facts): string | false {
  return mayBeRelease(facts) && remedyForType(facts);
}

function remedyForType({ settings }: Facts): string {
  return `${settings.wording.give('source-ref')} as refs/tags/NAME, since this event does not say whether it is a tag or a branch`;
}

export function noteOnMissingRef(facts: Facts): string[] {
  if (facts.source.ref && !facts.source.isOwnerUnknown) return [];
  const empty = facts.source.ref ? 'Names made from {ref} are' : "The source's ref is";
  return [
    `${empty} empty, because ${whyRefIsMissing(facts)}. To name it, ${remedyForMissingRef(facts)}.`,
  ];
}

function whyRefIsMissing({ source, context: { eventName, payload } }: Facts): string {
  const firstEvent = eventName === 'workflow_run' && textAt(payload, 'workflow_run.event');
  if (source.ref && source.isFork) return 'the payload does not say who owned the fork';
  if (source.ref) return "a run after a review does not say whether the branch is a fork's";
  if (source.prNumber) return `only the number of pull request ${source.prNumber} is known`;
  if (!payload) return 'there is no event payload';
  if (firstEvent) {
    return `a run after a ${quote(firstEvent)} event does not say what that was about`;
  }
  return `this ${quote(eventName)} event names no single branch or tag`;
}

export function remedyForMissingRef({ source, context, settings }: Facts): string {
  const { give } = settings.wording;
  if (!source.inPullRequest) return `${give('source-ref')}, or ${give('source-pr')}`;
  if (source.isFork && source.isOwnerUnknown) {
    return source.prNumber ? 'use {id}' : `${give('source-pr')} and use {id}`;
  }
  if (settings.token) return give('source-pr');
  const token = `${give('token')}, with "pull-requests: read"`;
  const isLookedUp =
    settings.sourceInputs.prNumber !== '' ||
    context.eventName === 'issue_comment' ||
    (context.eventName === 'workflow_run' && !source.prNumber);
  return isLookedUp ? token : `${give('source-pr')} and ${token}`;
}

/** A line of the user's gets a warning. The built-in names get this note, since few workflows use them to clean up. */
export function noteOnClosing({ source, context }: Facts): string[] {
  if (!isClosedFromDefaultBranch(source, context)) return [];
  return [
    'The closed pull request is from the default branch. Names made from {ref}, such as GITHUB_SOURCE_DNS_LABEL, get a hash, so that a clean-up does not delete what that branch deployed. Slugs do not. For a name that belongs to the pull request, use {id}.',
  ];
}

export function remedyForMissingCommit(facts: Facts): string {
  if (facts.source.isDeleted) return 'use another line for a deletion, which has no commit';
  return `${facts.settings.wording.give('source-sha')}, since this event names no commit`;
}

/** For `{current}`, `{next}` and the other values of the project's version. */
export function remedyForProjectVersion(facts: Facts): string {
  const { versionSource, wording } = facts.settings;
  if (versionSource === 'none' || versionSource === 'file') return wording.give('version-file');
  if (versionSource === 'tags') return remedyIfMayBeRelease(facts) || 'set run.tags';
  return (!facts.source.isDeleted && remedyIfMayBeRelease(facts)) || remedyForMissingCommit(facts);
}
