import { releaseOfAnyComponent } from '../facts/facts';
import { nameOf, readLine } from '../lines/line';
import type { Variable } from '../lines/variable';
import type { Context } from '../source/context';
import { isDefaultBranch } from '../source/events';
import { checkoutRef } from '../source/source';
import { at, numberAt, textAt } from '../support/json';
import { artifactName, formattedName, refVersion } from '../transforms/artifact';
import { namePart, ownerPart } from '../transforms/part';
import { pullNumber } from '../transforms/ref';
import { gitlabSlug } from '../transforms/slug';
import { SHORT, SLUGS, type Variant } from './variants';

export interface Row extends Variable {
  variants?: readonly Variant[];
  /** A step output under this very name, and no environment variable. */
  outputOnly?: true;
  /**
   * A workflow's own `SOURCE_RELEASE = …` keeps the output `source_release`, and is no error.
   * Every new row needs this, since some workflow may use its name already.
   */
  userMayReplace?: true;
  /** The command line and the library do not have it. */
  isOnlyInAction?: true;
  /** The line of `names` that gives the same value in a step that lacks this row. */
  sameLine?: string;
}

export function isCommit({ variants = [] }: Row): boolean {
  return variants.includes(SHORT);
}

/** Every built-in value. `action.yml` and the reference page are generated from these rows. */
export const REGISTRY: readonly Row[] = [
  {
    name: 'GITHUB_REPOSITORY',
    description: 'The repository, as `owner/name`',
    value: ({ context }) => context.repository,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REPOSITORY_OWNER_PART',
    description: "The repository's owner",
    value: ({ context }) => ownerPart(context.repository),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REPOSITORY_NAME_PART',
    description: "The repository's name",
    value: ({ context }) => namePart(context.repository),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF',
    description: 'The full ref that the workflow runs on',
    value: ({ context }) => context.ref,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF_NAME',
    description: 'The short name of the ref that the workflow runs on',
    value: ({ context }) => context.refName,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_HEAD_REF',
    description: "The pull request's head branch",
    value: ({ context }) => context.headRef,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_BASE_REF',
    description: "The pull request's base branch",
    value: ({ context }) => context.baseRef,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_EVENT_REF',
    description: "The event payload's `ref`",
    value: ({ context }) => textAt(context.payload, 'ref'),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF_POINT',
    description: '`GITHUB_HEAD_REF` if it is not empty, and otherwise `GITHUB_REF_NAME`',
    value: ({ context }) => context.headRef || context.refName,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_SHA',
    description: 'The commit that the workflow runs on',
    value: ({ context }) => context.sha,
    variants: [SHORT],
  },
  {
    name: 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA',
    description: "The event payload's `pull_request.head.sha`",
    value: ({ context }) => textAt(context.payload, 'pull_request.head.sha'),
    variants: [SHORT],
  },
  {
    name: 'GITHUB_SOURCE_REF',
    description: 'The branch or tag that the event is about',
    value: ({ source }) => source.ref,
    variants: SLUGS,
  },
  {
    name: 'GITHUB_SOURCE_REF_TYPE',
    description: '`branch`, `tag`, or empty where the event does not say',
    value: ({ source }) => source.refType,
  },
  {
    name: 'GITHUB_SOURCE_SHA',
    description: 'The head commit that the event is about (never the test merge)',
    value: ({ source }) => source.sha,
    variants: [SHORT],
  },
  {
    name: 'GITHUB_SOURCE_PR_NUMBER',
    description: 'The number of the pull request that the event is about',
    value: ({ source }) => source.prNumber,
  },
  {
    name: 'GITHUB_SOURCE_IS_FORK',
    description:
      '`true` if the branch is in another or a deleted repository, `false` if it is in this one, empty if unknown',
    value: ({ source }) => String(source.isFork ?? ''),
  },
  {
    name: 'GITHUB_SOURCE_IS_DEFAULT',
    description:
      "`true` for this repository's default branch, unless the run is about a pull request",
    value: ({ source, context }) => String(isDefaultBranch(source, context)),
  },
  {
    name: 'GITHUB_SOURCE_BASE_REF',
    description: 'The branch that the pull request or merge group goes into',
    value: ({ source }) => source.baseRef,
    variants: SLUGS,
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_REPOSITORY',
    description: "The repository that has the source's branch or tag, as `owner/name`",
    value: ({ source, context }) =>
      source.isFork === false ? context.repository : source.forkRepository,
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_CHECKOUT_REF',
    description:
      'What to pass to `actions/checkout` as `ref`, to get the commit that the event is about',
    value: ({ source }) => checkoutRef(source),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_REF_GITLAB_SLUG',
    description: "The source ref as GitLab's `CI_COMMIT_REF_SLUG`",
    value: ({ source }) => gitlabSlug(source.ref),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE',
    description: "The version in a release's tag, without its component and `v`",
    value: ({ source }) => releaseOfAnyComponent(source)?.version ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_COMPONENT',
    description: "The part before the version in a monorepo's tag: `api` in `api/v1.0.0`",
    value: ({ source }) => releaseOfAnyComponent(source)?.component ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_MAJOR',
    description: "The release's first number",
    value: ({ source }) => releaseOfAnyComponent(source)?.numbers[0] ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_MINOR',
    description: "The release's second number",
    value: ({ source }) => releaseOfAnyComponent(source)?.numbers[1] ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_PATCH',
    description: "The release's third number",
    value: ({ source }) => releaseOfAnyComponent(source)?.numbers[2] ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_PRERELEASE',
    description: "The release's prerelease part, such as `rc.1`",
    value: ({ source }) => releaseOfAnyComponent(source)?.prerelease ?? '',
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_IS_STABLE',
    description: '`true` for a stable release, and otherwise `false`',
    value: ({ source }) => String(releaseOfAnyComponent(source)?.isStable ?? false),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_DOCKER_TAG',
    description: 'The source ref as a Docker tag: `docker-tag {ref}`',
    value: nameFromLine('docker-tag {ref}'),
  },
  {
    name: 'GITHUB_SOURCE_DNS_LABEL',
    description: 'The source ref as a DNS label: `dns-label {ref}`',
    value: nameFromLine('dns-label {ref}'),
  },
  {
    name: 'GITHUB_REPOSITORY_DOCKER_IMAGE',
    description: 'The repository as an image name: `docker-image {owner}/{repo}`',
    value: nameFromLine('docker-image {owner}/{repo}'),
  },
  {
    name: 'formatted_name',
    description: 'The version, tag, branch, `pr-N` or commit, safe for a file name',
    value: ({ context, settings }) =>
      formattedName(artifactRef(context), context.sha, settings.artifact),
    outputOnly: true,
  },
  {
    name: 'artifact_name',
    description: '`formatted_name` between `artifact_prefix` and `artifact_extension`',
    value: ({ context, settings }) =>
      artifactName(artifactRef(context), context.sha, settings.artifact),
    outputOnly: true,
  },
  {
    name: 'tag_version',
    description: 'For a tag that starts `vX.Y.Z`, the tag without its `v`',
    value: ({ context }) => refVersion(context.ref),
    outputOnly: true,
  },
  {
    name: 'pr_number',
    description: "N, when the ref is `refs/pull/N/...` or the run is a merged pull request's",
    value: ({ context }) => pullNumber(artifactRef(context)),
    outputOnly: true,
  },
];

/** As a line of `names` would make it, but empty where a placeholder is. */
function nameFromLine(text: string): Row['value'] {
  const line = { ...readLine(text), isOptional: true };
  return (facts) => nameOf(line, facts);
}

/** GitHub runs a merged pull request on its base branch, but the artifact is still that of `pr-N`. */
function artifactRef({ eventName, payload, ref }: Context): string {
  const number = numberAt(payload, 'pull_request.number');
  const merged = eventName === 'pull_request' && at(payload, 'pull_request.merged') === true;
  return merged && number ? `refs/pull/${number}/merge` : ref;
}
