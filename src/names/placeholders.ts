import { readEnvironment } from '../context';
import { textAt } from '../json';
import type { Facts } from '../facts';
import { namePart, ownerPart } from '../transforms/part';
import { tagVersion } from '../transforms/ref';
import { short } from '../transforms/short';
import type { Filling } from './fit';

export interface Placeholder {
  description: string;
  fill: (facts: Facts) => Filling;
  /** What to do when it is empty. */
  remedy: (facts: Facts) => string;
  /** Always a few ASCII characters, so a template need not keep room for a hash. */
  isShort?: true;
}

const PLACEHOLDERS_BY_NAME = {
  ref: {
    description: '`GITHUB_SOURCE_REF`',
    fill: fillRef,
    remedy: orToken('add a fallback, as in {ref|sha}'),
  },
  pr: {
    description: '`GITHUB_SOURCE_PR_NUMBER`',
    fill: ({ source }) => ({ value: source.prNumber }),
    remedy: orToken('use {id}, which is the branch outside a pull request'),
    isShort: true,
  },
  id: {
    description: '`pr-N` in a pull request (empty if N is unknown), else `{ref}`',
    fill: fillId,
    remedy: orToken('add a fallback, as in {id|sha}'),
  },
  sha: {
    description:
      "`GITHUB_SOURCE_SHA`, cut to 7 characters or `short-length`, never by git's choice",
    fill: ({ source, settings }) => ({ value: short(source.sha, settings.shortLength) }),
    remedy: orToken('add a fallback, as in {sha|ref}'),
    isShort: true,
  },
  version: {
    description: 'A source tag that starts `vX.Y.Z`, without its `v`',
    fill: ({ source }) => ({ value: source.refType === 'tag' ? tagVersion(source.ref) : '' }),
    remedy: () => 'push a tag vX.Y.Z or add a fallback, as in {version|ref}',
  },
  owner: {
    description: "The repository's owner",
    fill: ({ context }) => ({ value: ownerPart(context.repository) }),
    remedy: () => 'set GITHUB_REPOSITORY or --repository',
  },
  repo: {
    description: "The repository's name",
    fill: ({ context }) => ({ value: namePart(context.repository) }),
    remedy: () => 'set GITHUB_REPOSITORY or --repository',
  },
  run: { ...runnerVariable('GITHUB_RUN_NUMBER'), isShort: true },
  attempt: { ...runnerVariable('GITHUB_RUN_ATTEMPT'), isShort: true },
} satisfies Record<string, Placeholder>;

export const PLACEHOLDERS: ReadonlyMap<string, Placeholder> = new Map(
  Object.entries(PLACEHOLDERS_BY_NAME),
);

export function environmentPlaceholder(name: string): Placeholder {
  return {
    description: `The environment variable \`${name}\``,
    fill: ({ context, settings }) => ({
      value: readEnvironment(name, context, settings.token),
      origin: 'env',
    }),
    remedy: () => `set ${name} (in that letter case)`,
  };
}

function runnerVariable(name: string): Placeholder {
  return {
    description: `\`${name}\``,
    fill: ({ context }) => ({ value: textAt(context.env, name) }),
    remedy: () => `set ${name}`,
  };
}

function fillRef({ source }: Facts): Filling {
  const qualifier = source.isFork ? `${source.forkOwner.toLowerCase()}:` : '';
  return { value: source.ref, qualifier, origin: 'ref' };
}

function fillId(facts: Facts): Filling {
  const { inPullRequest, prNumber, ref } = facts.source;
  if (inPullRequest) return { value: prNumber && `pr-${prNumber}`, origin: 'ref' };
  const filling = fillRef(facts);
  const looksLikePullRequest = /^[\W_]*pr[\W_]+\d+[\W_]*$/i.test(ref);
  return looksLikePullRequest && !filling.qualifier ? { ...filling, qualifier: 'refs/' } : filling;
}

function orToken(otherwise: string): (facts: Facts) => string {
  return ({ source, context, settings }) => {
    const canLookUp =
      context.eventName === 'issue_comment' ||
      (context.eventName === 'workflow_run' && source.isFork);
    if (!source.inPullRequest) return otherwise;
    return canLookUp && !settings.token
      ? 'pass the token input, with "pull-requests: read"'
      : 'add a fallback after a "|"';
  };
}
