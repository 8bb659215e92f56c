// Why a fact about the run is empty, and what would give it. Variables and placeholders share these.
import { isClosedFromDefaultBranch } from '../source/events';
import { knowsBranch } from '../source/inputs';
import { textAt } from '../support/json';
import type { Why } from '../support/outcome';
import { quote } from '../support/text';
import { parseRelease } from '../versions/release';
import { type EventFacts, isOtherRelease, mayBeRelease, mayBeTag } from './facts';

export const NO_REPOSITORY: Why = {
  because: 'the repository is not known',
  remedy: 'set GITHUB_REPOSITORY or --repository',
};

/** As in `a push` and `a "schedule" event`. */
export function eventInWords({ context: { eventName } }: EventFacts): string {
  return eventName === 'push'
    ? 'a push'
    : `${/^[aeio]/.test(eventName) ? 'an' : 'a'} ${quote(eventName)} event`;
}

export function whyNoRef(facts: EventFacts): Why {
  return {
    because: whyRefIsMissing(facts),
    remedy: remedyForMissingRef(facts),
    isUnknown: facts.source.inPullRequest,
  };
}

function whyRefIsMissing({ source, context: { eventName, payload } }: EventFacts): string {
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

export function remedyForMissingRef({ source, context, settings }: EventFacts): string {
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

export function whyNoRefType(facts: EventFacts): Why {
  const { source, settings } = facts;
  if (!source.ref) return whyNoRef(facts);
  return {
    because: `${eventInWords(facts)} does not say whether ${quote(source.ref)} is a branch or a git tag`,
    remedy: `${settings.wording.give('source-ref')} as refs/heads/NAME or refs/tags/NAME`,
    isUnknown: true,
  };
}

export function whyNoForkStatus(facts: EventFacts): Why {
  const { source } = facts;
  if (!source.ref) return whyNoRef(facts);
  if (source.isFork) return { because: "the pull request's fork was deleted" };
  return {
    because: 'the payload does not say which repository has the branch',
    remedy: source.inPullRequest ? remedyForMissingRef(facts) : undefined,
  };
}

export function whyNoCommit(facts: EventFacts): Why {
  const { source, settings } = facts;
  if (source.isDeleted) return { because: 'a deletion has no commit' };
  if (source.inPullRequest && !source.ref) return whyNoRef(facts);
  return {
    because: settings.sourceInputs.ref
      ? 'source-ref names a branch or git tag, and no commit'
      : `${eventInWords(facts)} names no commit here`,
    remedy: settings.wording.give('source-sha'),
  };
}

/** For a pull request's number, or its base branch. */
export function whyNoPullRequest(facts: EventFacts): Why {
  const { source, settings } = facts;
  const { give, set } = settings.wording;
  if (source.inPullRequest) {
    const because = source.prNumber
      ? `only the number of pull request ${source.prNumber} is known`
      : 'the payload does not say which pull request the run is about';
    return { because, remedy: remedyForMissingRef(facts), isUnknown: true };
  }
  if (source.refType === 'tag') return { because: 'a git tag has no pull request' };
  const because = `${eventInWords(facts)} has no pull request`;
  if (source.isDeleted) return { because };
  const withToken = settings.token ? '' : `. That needs a token, so also ${give('token')}`;
  if (!knowsBranch(source)) {
    return { because, goal: 'name one', remedy: give('source-pr') + withToken };
  }
  if (!settings.sourceInputs.findsPullRequest) {
    return { because, goal: 'look one up', remedy: set('source-pr', 'find') + withToken };
  }
  return { because: `the branch ${quote(source.ref)} has no open pull request, or has several` };
}

/** `example` is a git tag whose run has the value. */
export function whyNoRelease(facts: EventFacts, example = 'v1.2.3'): Why {
  const { source, settings } = facts;
  if (!source.ref && !source.inPullRequest) return whyNoRef(facts);
  const remedy = `push a git tag such as ${example}`;
  if (source.inPullRequest) return { because: 'a pull request is not a release', remedy };
  if (source.isFork) return { because: "a fork's branch or git tag is not a release", remedy };
  if (isOtherRelease(facts)) {
    return {
      because: `${quote(source.ref)} is not a release of the component ${quote(settings.component!)}`,
    };
  }
  if (mayBeTag(facts) && parseRelease(source.ref, settings.component)) {
    return {
      ...whyNoRefType(facts),
      remedy: `${settings.wording.give('source-ref')} as refs/tags/NAME`,
      isUnknown: mayBeRelease(facts),
    };
  }
  const because =
    source.refType === 'branch'
      ? `the branch ${quote(source.ref)} is not a release`
      : `${quote(source.ref)} has no version of two to four numbers`;
  return { because, remedy };
}

/** For `{current}`, `{next}` and the other values of the project's version. */
export function whyNoProjectVersion(facts: EventFacts): Why {
  const { versionSource, wording } = facts.settings;
  if (versionSource === 'none' || versionSource === 'file') {
    return { because: 'the step has no version to go by', remedy: wording.give('version-file') };
  }
  if (!facts.source.isDeleted && mayBeRelease(facts)) return whyNoRefType(facts);
  if (versionSource === 'history') return whyNoCommit(facts);
  return { because: "the repository's git tags are not known", remedy: 'set run.tags' };
}

/** A line of the user's gets a warning. The built-in names get this note, since few workflows use them to clean up. */
export function noteOnClosing({ source, context }: EventFacts): string[] {
  if (!isClosedFromDefaultBranch(source, context)) return [];
  return [
    'The closed pull request is from the default branch. Names made from {ref}, such as GITHUB_SOURCE_DNS_LABEL, get a hash, so that a clean-up does not delete what that branch deployed. Slugs do not. For a name that belongs to the pull request, use {id}.',
  ];
}
