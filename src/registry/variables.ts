import { releaseOfAnyComponent } from '../facts/facts';
import {
  NO_REPOSITORY,
  whyNoCommit,
  whyNoForkStatus,
  whyNoPullRequest,
  whyNoRef,
  whyNoRefType,
} from '../facts/reasons';
import { outcomeOf, readLine } from '../lines/line';
import { textOrReason, type Variable } from '../lines/variable';
import type { Context } from '../source/context';
import { isDefaultBranch } from '../source/events';
import { checkoutRef } from '../source/source';
import { at, numberAt, textAt } from '../support/json';
import { trueOrFalse } from '../support/outcome';
import { artifactName, formattedName, refVersion } from '../transforms/artifact';
import { namePart, ownerPart } from '../transforms/part';
import { pullNumber } from '../transforms/ref';
import { gitlabSlug } from '../transforms/slug';
import {
  notInPayload,
  onlyInPullRequests,
  whyNoArtifactName,
  whyNoGitlabSlug,
  whyNoPullNumber,
  whyNoSourceRelease,
  whyNoTagVersion,
  whyRunHasNo,
} from './reasons';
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
    outcome: textOrReason(
      ({ context }) => context.repository,
      () => NO_REPOSITORY,
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REPOSITORY_OWNER_PART',
    description: "The repository's owner",
    outcome: textOrReason(
      ({ context }) => ownerPart(context.repository),
      () => NO_REPOSITORY,
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REPOSITORY_NAME_PART',
    description: "The repository's name",
    outcome: textOrReason(
      ({ context }) => namePart(context.repository),
      () => NO_REPOSITORY,
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF',
    description: 'The full ref that the workflow runs on',
    outcome: textOrReason(({ context }) => context.ref, whyRunHasNo('ref')),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF_NAME',
    description: 'The short name of the ref that the workflow runs on',
    outcome: textOrReason(({ context }) => context.refName, whyRunHasNo('ref')),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_HEAD_REF',
    description: "The pull request's head branch",
    outcome: textOrReason(
      ({ context }) => context.headRef,
      onlyInPullRequests('GITHUB_SOURCE_REF', ({ ref }) => ref),
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_BASE_REF',
    description: "The pull request's base branch",
    outcome: textOrReason(
      ({ context }) => context.baseRef,
      onlyInPullRequests('GITHUB_SOURCE_BASE_REF', ({ baseRef }) => baseRef),
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_EVENT_REF',
    description: "The event payload's `ref`",
    outcome: textOrReason(
      ({ context }) => textAt(context.payload, 'ref'),
      notInPayload('ref', 'GITHUB_SOURCE_REF', ({ ref }) => ref),
    ),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_REF_POINT',
    description: '`GITHUB_HEAD_REF` if it is not empty, and otherwise `GITHUB_REF_NAME`',
    outcome: textOrReason(({ context }) => context.headRef || context.refName, whyRunHasNo('ref')),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_SHA',
    description: 'The commit that the workflow runs on',
    outcome: textOrReason(({ context }) => context.sha, whyRunHasNo('commit')),
    variants: [SHORT],
  },
  {
    name: 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA',
    description: "The event payload's `pull_request.head.sha`",
    outcome: textOrReason(
      ({ context }) => textAt(context.payload, 'pull_request.head.sha'),
      notInPayload('pull_request.head.sha', 'GITHUB_SOURCE_SHA', ({ sha }) => sha),
    ),
    variants: [SHORT],
  },
  {
    name: 'GITHUB_SOURCE_REF',
    description: 'The branch or tag that the event is about',
    outcome: textOrReason(({ source }) => source.ref, whyNoRef),
    variants: SLUGS,
  },
  {
    name: 'GITHUB_SOURCE_REF_TYPE',
    description: '`branch`, `tag`, or empty where the event does not say',
    outcome: textOrReason(({ source }) => source.refType, whyNoRefType),
  },
  {
    name: 'GITHUB_SOURCE_SHA',
    description: 'The head commit that the event is about (never the test merge)',
    outcome: textOrReason(({ source }) => source.sha, whyNoCommit),
    variants: [SHORT],
  },
  {
    name: 'GITHUB_SOURCE_PR_NUMBER',
    description: 'The number of the pull request that the event is about',
    outcome: textOrReason(({ source }) => source.prNumber, whyNoPullRequest),
  },
  {
    name: 'GITHUB_SOURCE_IS_FORK',
    description:
      '`true` if the branch is in another or a deleted repository, `false` if it is in this one, empty if unknown',
    outcome: textOrReason(({ source }) => String(source.isFork ?? ''), whyNoForkStatus),
  },
  {
    name: 'GITHUB_SOURCE_IS_DEFAULT',
    description:
      "`true` for this repository's default branch, unless the run is about a pull request",
    outcome: ({ source, context }) => trueOrFalse(isDefaultBranch(source, context)),
  },
  {
    name: 'GITHUB_SOURCE_BASE_REF',
    description: 'The branch that the pull request or merge group goes into',
    outcome: textOrReason(({ source }) => source.baseRef, whyNoPullRequest),
    variants: SLUGS,
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_REPOSITORY',
    description: "The repository that has the source's branch or tag, as `owner/name`",
    outcome: textOrReason(
      ({ source, context }) =>
        source.isFork === false ? context.repository : source.forkRepository,
      (facts) => (facts.source.isFork === false ? NO_REPOSITORY : whyNoForkStatus(facts)),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_CHECKOUT_REF',
    description:
      'What to pass to `actions/checkout` as `ref`, to get the commit that the event is about',
    outcome: textOrReason(({ source }) => checkoutRef(source), whyNoCommit),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_REF_GITLAB_SLUG',
    description: "The source ref as GitLab's `CI_COMMIT_REF_SLUG`",
    outcome: textOrReason(({ source }) => gitlabSlug(source.ref), whyNoGitlabSlug),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE',
    description: "The version in a release's tag, without its component and `v`",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.version,
      whyNoSourceRelease(),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_COMPONENT',
    description: "The part before the version in a monorepo's tag: `api` in `api/v1.0.0`",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.component,
      whyNoSourceRelease('has no component before its version', 'api/v1.2.3'),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_MAJOR',
    description: "The release's first number",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.numbers[0],
      whyNoSourceRelease(),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_MINOR',
    description: "The release's second number",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.numbers[1],
      whyNoSourceRelease(),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_PATCH',
    description: "The release's third number",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.numbers[2],
      whyNoSourceRelease('has only two numbers'),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_PRERELEASE',
    description: "The release's prerelease part, such as `rc.1`",
    outcome: textOrReason(
      ({ source }) => releaseOfAnyComponent(source)?.prerelease,
      whyNoSourceRelease('has no prerelease part', 'v1.2.3-rc.1'),
    ),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_RELEASE_IS_STABLE',
    description: '`true` for a stable release, and otherwise `false`',
    outcome: ({ source }) => trueOrFalse(releaseOfAnyComponent(source)?.isStable ?? false),
    userMayReplace: true,
  },
  {
    name: 'GITHUB_SOURCE_DOCKER_TAG',
    description: 'The source ref as a Docker tag: `docker-tag {ref}`',
    outcome: nameFromLine('docker-tag {ref}'),
  },
  {
    name: 'GITHUB_SOURCE_DNS_LABEL',
    description: 'The source ref as a DNS label: `dns-label {ref}`',
    outcome: nameFromLine('dns-label {ref}'),
  },
  {
    name: 'GITHUB_REPOSITORY_DOCKER_IMAGE',
    description: 'The repository as an image name: `docker-image {owner}/{repo}`',
    outcome: nameFromLine('docker-image {owner}/{repo}'),
  },
  {
    name: 'formatted_name',
    description: 'The version, tag, branch, `pr-N` or commit, safe for a file name',
    outcome: textOrReason(
      ({ context, settings }) =>
        formattedName(artifactRef(context), context.sha, settings.artifact),
      whyNoArtifactName,
    ),
    outputOnly: true,
  },
  {
    name: 'artifact_name',
    description: '`formatted_name` between `artifact_prefix` and `artifact_extension`',
    outcome: textOrReason(
      ({ context, settings }) => artifactName(artifactRef(context), context.sha, settings.artifact),
      whyNoArtifactName,
    ),
    outputOnly: true,
  },
  {
    name: 'tag_version',
    description: 'For a tag that starts `vX.Y.Z`, the tag without its `v`',
    outcome: textOrReason(({ context }) => refVersion(context.ref), whyNoTagVersion),
    outputOnly: true,
  },
  {
    name: 'pr_number',
    description: "N, when the ref is `refs/pull/N/...` or the run is a merged pull request's",
    outcome: textOrReason(({ context }) => pullNumber(artifactRef(context)), whyNoPullNumber),
    outputOnly: true,
  },
];

/** As a line of `names` would make it, but empty where a placeholder is. */
function nameFromLine(text: string): Row['outcome'] {
  const line = { ...readLine(text), isOptional: true };
  return (facts) => outcomeOf(line, facts);
}

/** GitHub runs a merged pull request on its base branch, but the artifact is still that of `pr-N`. */
function artifactRef({ eventName, payload, ref }: Context): string {
  const number = numberAt(payload, 'pull_request.number');
  const merged = eventName === 'pull_request' && at(payload, 'pull_request.merged') === true;
  return merged && number ? `refs/pull/${number}/merge` : ref;
}
