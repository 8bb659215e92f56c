import type { Value } from '../names/value';
import { textAt } from '../support/json';
import { tagVersion } from '../transforms/ref';
import { short } from '../transforms/short';
import { ticket } from '../transforms/ticket';
import { type Facts, readEnvironment, releaseOf } from './facts';
import type { Protected } from './look-alikes';
import { remedyForMissingRef } from './missing-ref';
import { outsidePullRequest, untoldOfPullRequest, untoldOfTag, withoutTag } from './remedies';
import { ownerValue, refValue, repoValue } from './values';

export interface Placeholder {
  description: string;
  value: (facts: Facts) => Value;
  /** What to do when it is empty. */
  remedy: (facts: Facts) => string;
  /** Where it is empty only because the event does not tell it: what would. Else false. */
  untold?: (facts: Facts) => string | false;
  /** The environment variable that it reads. */
  reads?: string;
  /** Always a few ASCII characters, so a template need not keep room for a hash. */
  isShort?: true;
  /** A branch that stands in for it, as in `{pr|ref}`, gets a hash if it looks like this. */
  protects?: Protected;
}

export const PLACEHOLDERS = {
  ref: {
    description: 'The branch or tag that the event is about',
    value: refValue,
    remedy: (facts) => `${remedyForMissingRef(facts)}, or add a fallback, as in {ref|sha}`,
    untold: untoldOfPullRequest,
  },
  pr: {
    description: "The pull request's number",
    value: ({ source }) => ({ text: source.prNumber }),
    remedy: outsidePullRequest('use {id}, which is the branch outside a pull request'),
    untold: untoldOfPullRequest,
    isShort: true,
    protects: 'number',
  },
  id: {
    description: '`pr-N` in a pull request (empty if N is unknown), else `{ref}`',
    value: idValue,
    remedy: (facts) => `${remedyForMissingRef(facts)}, or add a fallback, as in {id|sha}`,
    untold: untoldOfPullRequest,
    protects: 'pullRequest',
  },
  base: {
    description: 'The branch that the pull request goes into',
    value: ({ source }) => ({ text: source.baseRef, kind: 'base' }),
    remedy: outsidePullRequest('add a fallback, as in {base|ref}'),
    untold: untoldOfPullRequest,
  },
  ticket: {
    description: 'The first issue key in the ref, such as `ABC-123`',
    value: ticketValue,
    remedy: () => 'add a fallback, as in {ticket|ref}',
    untold: (facts) => !refValue(facts).text && remedyForMissingRef(facts),
    protects: 'pullRequest',
  },
  sha: {
    description: "The commit, cut to 7 characters or `short-length`, never by git's choice",
    value: ({ source, settings }) => ({
      text: short(source.sha, settings.shortLength),
      kind: 'counter',
    }),
    remedy: outsidePullRequest('add a fallback, as in {sha|ref}', 'source-sha'),
    isShort: true,
  },
  release: {
    description: "The version in a release's tag",
    value: (facts) => ({ text: releaseOf(facts)?.version ?? '', kind: 'release' }),
    remedy: withoutTag('push a tag such as v1.2.3 or add a fallback, as in {release|ref}'),
    untold: untoldOfTag,
    protects: 'release',
  },
  component: {
    description: "What stands before the version in a monorepo's tag",
    value: (facts) => ({ text: releaseOf(facts)?.component ?? '' }),
    remedy: withoutTag('push a tag such as api/v1.2.3 or add a fallback, as in {component|repo}'),
  },
  major: releaseNumber('first', 0),
  minor: releaseNumber('second', 1),
  patch: releaseNumber('third', 2),
  version: {
    description: 'A tag that starts `vX.Y.Z`, without its `v`. `{release}` reads more tags.',
    value: ({ source }) => ({
      text: source.refType === 'tag' ? tagVersion(source.ref) : '',
      kind: 'version',
    }),
    remedy: withoutTag('push a tag vX.Y.Z or add a fallback, as in {version|ref}'),
    untold: untoldOfTag,
    protects: 'version',
  },
  owner: {
    description: "The repository's owner",
    value: ownerValue,
    remedy: () => 'set GITHUB_REPOSITORY or --repository',
  },
  repo: {
    description: "The repository's name",
    value: repoValue,
    remedy: () => 'set GITHUB_REPOSITORY or --repository',
  },
  run: runCounter('GITHUB_RUN_NUMBER'),
  attempt: runCounter('GITHUB_RUN_ATTEMPT'),
} satisfies Record<string, Placeholder>;

export function environmentPlaceholder(name: string): Placeholder {
  return {
    description: `The environment variable \`${name}\``,
    value: (facts) => ({ text: readEnvironment(name, facts), kind: 'variable' }),
    remedy: () => `set ${name} (in that letter case)`,
    reads: name,
  };
}

export function quotedPlaceholder(text: string): Placeholder {
  return {
    description: 'That text, as the last fallback',
    value: () => ({ text, kind: 'quoted' }),
    remedy: () => 'put some text between the quotes',
  };
}

function idValue(facts: Facts): Value {
  const { inPullRequest, prNumber } = facts.source;
  return inPullRequest
    ? { text: prNumber && `pr-${prNumber}`, kind: 'pullRequest' }
    : refValue(facts);
}

function ticketValue(facts: Facts): Value {
  const { text, hashPrefix } = refValue(facts);
  return { text: ticket(text), kind: 'ticket', hashPrefix };
}

/** Empty for a prerelease, so that a release candidate never moves the tag `1.2`. */
function releaseNumber(ordinal: string, index: number): Placeholder {
  return {
    description: `The ${ordinal} number of a stable release. Empty for a prerelease.`,
    value: (facts) => {
      const release = releaseOf(facts);
      return { text: (release?.isStable && release.numbers[index]) || '' };
    },
    remedy: withoutTag(`push the tag of a stable release that has a ${ordinal} number`),
    untold: untoldOfTag,
    isShort: true,
    protects: 'number',
  };
}

function runCounter(name: string): Placeholder {
  return {
    description: `\`${name}\``,
    value: ({ context }) => ({ text: textAt(context.env, name), kind: 'counter' }),
    remedy: () => `set ${name}`,
    isShort: true,
  };
}
