// What to tell the user when a placeholder is empty.
import { parseRelease } from '../versions/release';
import type { Facts } from './facts';
import { remedyForMissingRef } from './missing-ref';

type Remedy = (facts: Facts) => string;

export function pullRequestRemedy(remedy: string, input = 'source-pr'): Remedy {
  return (facts) =>
    remedyIfInPullRequest(facts) || `${remedy}, or ${facts.settings.wording.give(input)}`;
}

export function tagRemedy(remedy: string): Remedy {
  return (facts) => (mayBeTag(facts) ? remedyForType(facts) : remedy);
}

/** A pull request has a number, a branch and a base. If one is empty, the event left it out. */
export function remedyIfInPullRequest(facts: Facts): string | false {
  return facts.source.inPullRequest && remedyForMissingRef(facts);
}

export function remedyIfMayBeTag(facts: Facts): string | false {
  return mayBeTag(facts) && parseRelease(facts.source.ref) !== undefined && remedyForType(facts);
}

/** A `workflow_run` after a push cannot tell a tag from a branch. */
function mayBeTag({ source }: Facts): boolean {
  return source.ref !== '' && !source.refType && !source.isFork;
}

function remedyForType({ settings }: Facts): string {
  return `${settings.wording.give('source-ref')} as refs/tags/NAME, since this event does not tell a tag from a branch`;
}
