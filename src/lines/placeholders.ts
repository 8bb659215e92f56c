import {
  type EventFacts,
  type Facts,
  headOf,
  isOtherRelease,
  type Need,
  readEnvironment,
  releaseOfStep,
} from '../facts/facts';
import {
  NO_REPOSITORY,
  whyNoCommit,
  whyNoProjectVersion,
  whyNoPullRequest,
  whyNoRef,
  whyNoRelease,
} from '../facts/reasons';
import type { ProtectedKind } from '../facts/trace';
import { type Commit, withAncestors } from '../history/graph';
import { EMPTY, type Value } from '../names/value';
import { projectVersion } from '../release';
import { InputError } from '../support/input-error';
import { textAt } from '../support/json';
import { memoizeEach } from '../support/memoize';
import type { Why } from '../support/outcome';
import { isWholeNumber } from '../support/syntax';
import { quote } from '../support/text';
import {
  checkDateFormat,
  dateFormatWarning,
  DEFAULT_DATE_FORMAT,
  formatDate,
} from '../transforms/date';
import { namePart, ownerPart } from '../transforms/part';
import { tagVersion } from '../transforms/ref';
import { isAbbreviated, MIN_SHORT_LENGTH, short } from '../transforms/short';
import { readProjects, ticket, ticketOf } from '../transforms/ticket';
import { buildVersion, splitBuild } from '../versions/build';
import { channelOf } from '../versions/release';
import { timeOf } from './time';

/** What a placeholder's values look like. conditions/other-lines.ts has a row for each. */
export type ValueShape =
  | 'fixed'
  | 'number'
  | 'pullRequest'
  | 'commit'
  | 'date'
  | 'release'
  | 'component'
  | 'channel'
  | 'bump';

export type Placeholder = Traits & (FromEvent | FromGathered | FromVersion);

/** It gets no gathered fact, so a row that reads one does not compile until it names its `needs`. */
interface FromEvent {
  value: (facts: EventFacts) => Value;
  needs?: undefined;
  needsVersion?: undefined;
}

export interface FromGathered {
  value: (facts: Facts) => Value;
  needs: [Need, ...Need[]];
  needsVersion?: undefined;
}

interface FromVersion {
  value: (facts: Facts) => Value;
  needs?: Need[];
  /** The step must say where the project's version comes from: from any source, or from the history. */
  needsVersion: 'any' | 'history';
}

interface Traits {
  description: string;
  whyEmpty: (facts: Facts) => Why;
  /** How a line can do without it, in the middle of a sentence. */
  fallback?: string;
  /** For one that is valid but probably mistyped. */
  warning?: string;
  /** With `release-tag`, it is that of the run's release. */
  readsRelease?: true;
  /** The environment variable that it reads. */
  reads?: string;
  /** Always a few ASCII characters, so a template need not keep room for a hash. */
  isShort?: true;
  /** A branch that stands in for it, as in `{pr|ref}`, gets a hash if it looks like this. */
  protects?: ProtectedKind;
  /** Its values in other runs. A branch that would get such a name from another line is hashed. */
  shape?: ValueShape;
  /** The number in it that counts builds. A prerelease that has one, such as `1.3.1-0.main.31`, is no look-alike of a release. */
  buildNumber?: (facts: Facts) => string | undefined;
  /** No two commits or runs share its value, so `{counter}` beside it would never find a git tag. */
  isUnique?: true;
  /** For `{counter}`, its first number. counter.ts gives it its value, which depends on the whole line. */
  countsFrom?: string;
  /** For `{sha:12}`, 12. */
  length?: number;
  /** A name made from it belongs to the deleted branch or tag alone, unlike `staging`. */
  isSafeToDelete?: true;
  /** For `{name:TEXT}`. `read` throws if the text is not valid. */
  argument?: { example: string; description: string; read: (text: string) => Placeholder };
}

export const PLACEHOLDERS = {
  ref: {
    description: 'The branch or tag that the event is about',
    value: refValue,
    whyEmpty: whyNoRef,
    fallback: 'add a fallback, as in {ref|sha}',
    isSafeToDelete: true,
  },
  pr: {
    description: "The pull request's number",
    value: ({ source }) => ({ text: source.prNumber, kind: 'plain' }),
    whyEmpty: whyNoPullRequest,
    fallback: 'use {id}, which is the branch outside a pull request',
    isShort: true,
    protects: 'number',
    shape: 'number',
  },
  id: {
    description:
      '`pr-77` in a pull request, and otherwise `{ref}`. Empty if the number is unknown.',
    value: idValue,
    whyEmpty: (facts) => (facts.source.inPullRequest ? whyNoPullRequest(facts) : whyNoRef(facts)),
    fallback: 'add a fallback, as in {id|sha}',
    protects: 'pullRequest',
    shape: 'pullRequest',
    isSafeToDelete: true,
  },
  base: {
    description: 'The branch that the pull request goes into',
    value: ({ source }) => ({ text: source.baseRef, kind: 'base' }),
    whyEmpty: whyNoPullRequest,
    fallback: 'add a fallback, as in {base|ref}',
  },
  ticket: {
    ...ticketPlaceholder(ticket),
    argument: {
      example: 'ABC,OPS',
      description: 'The first issue key of one of these projects, in upper or lower case',
      read: (text) => {
        const projects = readProjects(text);
        return ticketPlaceholder((ref) => ticketOf(projects, ref));
      },
    },
  },
  sha: {
    description: 'The commit SHA, cut to `short-length` or to 7 characters. Git is not asked.',
    value: ({ source, settings }) => ({
      text: short(source.sha, settings.shortLength),
      kind: 'perRun',
    }),
    whyEmpty: whyNoCommit,
    fallback: 'add a fallback, as in {sha|ref}',
    isShort: true,
    isUnique: true,
    shape: 'commit',
    argument: {
      example: 'N',
      description: 'The first N characters of the commit SHA, from 4 to all of them',
      read: shaOfLength,
    },
  },
  release: {
    description: "The version in a release's tag",
    value: (facts) => ({ text: releaseOfStep(facts)?.version ?? '', kind: 'release' }),
    readsRelease: true,
    whyEmpty: (facts) => whyNotInRelease(facts, '', 'v1.2.3'),
    fallback: 'add a fallback, as in {release|ref}',
    protects: 'release',
    shape: 'release',
    isSafeToDelete: true,
  },
  component: {
    description:
      "The part before the version in a monorepo's tag: `api` in `api/v1.0.0`. With the `component` input, always that.",
    value: (facts) => ({
      text: facts.settings.component ?? releaseOfStep(facts)?.component ?? '',
      kind: 'plain',
    }),
    whyEmpty: (facts) => ({
      ...whyNotInRelease(facts, 'has no component', 'api/v1.2.3'),
      isUnknown: false,
    }),
    fallback: 'add a fallback, as in {component|repo}',
    shape: 'component',
  },
  major: releaseNumber('first', 0),
  minor: releaseNumber('second', 1),
  patch: releaseNumber('third', 2),
  channel: {
    description: "A prerelease's first word, such as `rc`, or `next` if it has none",
    value: (facts) => {
      const release = releaseOfStep(facts);
      return { text: release ? channelOf(release) : '', kind: 'plain' };
    },
    readsRelease: true,
    whyEmpty: (facts) => whyNotInRelease(facts, 'is not a prerelease', 'v1.2.3-rc.1'),
    fallback: 'give the line if=prerelease',
    protects: 'channel',
    shape: 'channel',
  },
  version: {
    description: 'A tag that starts `vX.Y.Z`, without its `v`. `{release}` reads more tags.',
    value: ({ source, settings, release }) => ({
      text:
        (release || source.refType === 'tag') && !settings.component
          ? tagVersion(release?.tag ?? source.ref)
          : '',
      kind: 'version',
    }),
    readsRelease: true,
    whyEmpty: (facts) =>
      releaseOfStep(facts)
        ? {
            because: 'it only reads a git tag such as v1.2.3, in a step with no component',
            remedy: 'use {release}',
          }
        : whyNotInRelease(facts, '', 'v1.2.3'),
    fallback: 'add a fallback, as in {version|ref}',
    protects: 'version',
    shape: 'release',
    isSafeToDelete: true,
  },
  current: versionPlaceholder(
    'current',
    "The [project's version](versions.md), from `version-file` or `version-from`",
  ),
  next: versionPlaceholder(
    'next',
    'The version after `{current}`: `1.2.4` after `1.2.3`, and `1.3.0` after `1.3.0-rc.1`',
  ),
  build: {
    ...buildPlaceholder(buildOf),
    argument: {
      example: 'nohash',
      description: 'The same with no commit SHA and no `+`, as PyPI wants it: `1.2.4.dev3`',
      read: (text) => {
        if (text.toLowerCase() !== 'nohash') {
          throw new InputError(
            `{build} does not take ${quote(text)}`,
            'Write {build} or {build:nohash}.',
          );
        }
        return buildPlaceholder((facts) => withoutHash(buildOf(facts)));
      },
    },
  },
  bump: {
    description:
      'The release that the commits since `{current}` trigger: `major`, `minor` or `patch`. Empty if there is [nothing to release](versions.md#when-there-is-nothing-to-release).',
    value: (facts) => ({ text: projectVersion(facts)?.decision?.level ?? '', kind: 'plain' }),
    whyEmpty: whyNoBump,
    fallback: "add a fallback, as in {bump|'none'}",
    needsVersion: 'history',
    // A name is compared with the one that the default branch would get at this commit.
    needs: ['defaultBranch'],
    isShort: true,
    protects: 'bump',
    shape: 'bump',
  },
  counter: {
    ...counterPlaceholder('1'),
    argument: { example: '0', description: 'The same, from 0', read: counterPlaceholder },
  },
  commits: {
    ...commitCount(
      'The number of commits since `{current}`',
      (facts) => projectVersion(facts)?.commits ?? '',
    ),
    argument: {
      example: 'all',
      description: 'The number of all its commits',
      read: (text) => {
        if (text.toLowerCase() !== 'all') {
          throw new InputError(
            `{commits} does not take ${quote(text)}`,
            'Write {commits} or {commits:all}.',
          );
        }
        return { ...commitCount('', allCommits), needs: ['history', 'allCommits'] };
      },
    },
  },
  variant: {
    description: 'The [`variant`](images.md#variants) input',
    value: ({ settings }) => ({ text: settings.imageVariant, kind: 'plain' }),
    whyEmpty: ({ settings }) => ({
      because: 'the step has no variant',
      remedy: settings.wording.give('variant'),
    }),
    fallback: "add a fallback, as in {variant|'default'}",
    shape: 'fixed',
  },
  owner: {
    description: "The repository's owner",
    value: ({ context }) => ({ text: ownerPart(context.repository), kind: 'repository' }),
    shape: 'fixed',
    whyEmpty: () => NO_REPOSITORY,
  },
  repo: {
    description: "The repository's name",
    value: ({ context }) => ({ text: namePart(context.repository), kind: 'repository' }),
    shape: 'fixed',
    whyEmpty: () => NO_REPOSITORY,
  },
  run: {
    ...runNumber('GITHUB_RUN_NUMBER'),
    buildNumber: ({ context }) => context.env.GITHUB_RUN_NUMBER,
  },
  attempt: runNumber('GITHUB_RUN_ATTEMPT'),
  date: {
    ...datePlaceholder(DEFAULT_DATE_FORMAT),
    argument: {
      example: 'FORMAT',
      description: 'The time in UTC, in [that format](#dates)',
      read: datePlaceholder,
    },
  },
  commit_date: {
    ...commitDatePlaceholder(DEFAULT_DATE_FORMAT),
    argument: {
      example: 'FORMAT',
      description: "The committer's time, in that format",
      read: commitDatePlaceholder,
    },
  },
} satisfies Record<string, Placeholder>;

export function environmentPlaceholder(name: string): Placeholder {
  return {
    description: `The environment variable \`${name}\``,
    value: (facts) => ({ text: readEnvironment(name, facts), kind: 'variable' }),
    whyEmpty: () => whyNotSet(name),
    reads: name,
    shape: 'fixed',
  };
}

export function quotedPlaceholder(text: string): Placeholder {
  return {
    description: 'Fixed text, as the last fallback',
    value: () => ({ text, kind: 'quoted' }),
    whyEmpty: () => ({ because: 'the line has no template, since its expression is empty' }),
    shape: 'fixed',
  };
}

export function whyNotSet(name: string): Why {
  return {
    because: `the environment variable ${name} is empty or not set`,
    remedy: `set ${name} (in that letter case)`,
  };
}

/** `lack` completes "the release 1.2.3 …". */
function whyNotInRelease(facts: Facts, lack: string, example: string): Why {
  const release = releaseOfStep(facts);
  if (release) return { because: `the release ${quote(release.version)} ${lack}` };
  if (facts.whyNoRelease) return { because: facts.whyNoRelease };
  const why = whyNoRelease(facts, example);
  return isOtherRelease(facts)
    ? { ...why, goal: 'skip it', remedy: 'give the line if=stable,prerelease' }
    : why;
}

export function whyNoBump(facts: Facts): Why {
  const decision = projectVersion(facts)?.decision;
  return decision ? { because: decision.reason } : whyNoProjectVersion(facts);
}

function refValue(facts: EventFacts): Value {
  const { source, release } = facts;
  if (release?.isRef) return { text: release.tag, kind: 'tag' };
  return {
    text: source.isOwnerUnknown ? '' : source.ref,
    // Where the event does not say, it may be a branch. Like a branch, the project's `1.5.0` must not pass for `web/v1.5.0`.
    kind: (!isOtherRelease(facts) && source.refType) || 'branch',
    hashPrefix: source.isFork ? `${source.forkOwner.toLowerCase()}:` : '',
  };
}

function idValue(facts: EventFacts): Value {
  const { inPullRequest, prNumber } = facts.source;
  return inPullRequest
    ? { text: prNumber && `pr-${prNumber}`, kind: 'pullRequest' }
    : refValue(facts);
}

function shaOfLength(text: string): Placeholder {
  if (!isWholeNumber(text, MIN_SHORT_LENGTH) || Number(text) > 64) {
    throw new InputError(
      `{sha} does not take ${quote(text)}`,
      `Write a length from ${MIN_SHORT_LENGTH}, as in {sha:12}, or {sha:40} for the whole commit SHA.`,
    );
  }
  const length = Number(text);
  // An abbreviated `source-sha` would give another name than the same commit's push did.
  const isTooShort = ({ source: { sha } }: EventFacts): boolean =>
    isAbbreviated(sha) && sha.length < length;
  return {
    description: '',
    value: (facts) => ({
      text: isTooShort(facts) ? '' : short(facts.source.sha, length),
      kind: 'perRun',
    }),
    whyEmpty: (facts) =>
      isTooShort(facts)
        ? {
            because: 'only the start of the commit SHA is known',
            remedy: `${facts.settings.wording.give('source-sha')} in full`,
          }
        : whyNoCommit(facts),
    fallback: PLACEHOLDERS.sha.fallback,
    isShort: true,
    isUnique: true,
    shape: 'commit',
    length,
  };
}

function ticketPlaceholder(find: (ref: string) => string): Placeholder {
  return {
    description: 'The first text in the ref that looks like an issue key, such as `ABC-123`',
    value: (facts) => {
      const { text, hashPrefix } = refValue(facts);
      return { text: find(text), kind: 'ticket', hashPrefix };
    },
    whyEmpty: (facts) =>
      refValue(facts).text
        ? { because: `${quote(facts.source.ref)} has no issue key such as ABC-123` }
        : { ...whyNoRef(facts), isUnknown: true },
    fallback: 'add a fallback, as in {ticket|ref}',
    protects: 'pullRequest',
    isSafeToDelete: true,
  };
}

function datePlaceholder(format: string, name = 'date'): Placeholder {
  checkDateFormat(format, name);
  return {
    description: `The day in UTC, as \`${format}\``,
    value: (facts) => ({ text: timeOf(facts, format), kind: 'date' }),
    whyEmpty: () => ({ because: 'the time is not known', remedy: 'set run.now' }),
    warning: dateFormatWarning(format, name),
    isShort: true,
    shape: 'date',
  };
}

function commitDatePlaceholder(format: string): Placeholder {
  return {
    ...datePlaceholder(format, 'commit_date'),
    description: `The committer's day in UTC, as \`${format}\``,
    value: ({ git: { commit } }: Facts): Value => ({
      text: commit?.time === undefined ? '' : formatDate(commit.time, format),
      kind: 'date',
    }),
    whyEmpty: (facts: Facts) =>
      facts.git.commit
        ? { because: "the commit's date is after the year 9999" }
        : whyNoCommit(facts),
    fallback: 'add a fallback, as in {commit_date|date}',
    needs: ['commit'],
  };
}

function counterPlaceholder(start: string): Placeholder {
  if (!/^[01]$/.test(start)) {
    throw new InputError(
      `{counter} does not take ${quote(start)}`,
      'Write {counter} to count from 1, or {counter:0}. To start higher, push a git tag with the number before.',
    );
  }
  return {
    description:
      'The [next free number](versions.md#counters) for this line, by the git tags, from 1. Empty in a pull request.',
    value: () => EMPTY,
    whyEmpty: (facts) =>
      facts.source.inPullRequest || facts.source.isFork
        ? { because: 'a pull request has no counter' }
        : whyNoCommit(facts),
    fallback: 'give the line if=branch',
    needs: ['history'],
    countsFrom: start,
    isShort: true,
    protects: 'number',
    shape: 'number',
  };
}

function buildPlaceholder(value: (facts: Facts) => Value): Placeholder {
  return {
    ...versionPlaceholder(
      'current',
      "The commit's [version from the history](versions.md), such as `1.2.4-0.3.gab1cd3e`",
    ),
    value,
    needsVersion: 'history',
    isUnique: true,
    buildNumber: (facts) => {
      const version = projectVersion(facts);
      return version?.grounds?.range.current.since.length.toString() ?? version?.commits;
    },
  };
}

export function buildOf(facts: Facts): Value {
  if (facts.release) return { text: facts.release.release.version, kind: 'release' };
  return projectVersion(facts)?.build ?? EMPTY;
}

function withoutHash(value: Value): Value {
  const { text, kind } = value;
  return {
    kind,
    text:
      kind === 'build' ? buildVersion({ ...splitBuild(text), sha: '' }) : text.replace(/\+.*/, ''),
  };
}

function allCommits(facts: Facts): string {
  const head = headOf(facts);
  return head ? String(ancestorCount(head)) : '';
}

const ancestorCount = memoizeEach((head: Commit): number => withAncestors([head]).size);

function commitCount(description: string, count: (facts: Facts) => string): Placeholder {
  return {
    description,
    value: (facts) => ({ text: count(facts), kind: 'perRun' }),
    whyEmpty: whyNoProjectVersion,
    needsVersion: 'history',
    buildNumber: count,
    isShort: true,
    shape: 'number',
  };
}

/** Empty for a prerelease, so that a release candidate never moves the tag `1.2`. */
function releaseNumber(ordinal: string, index: number): Placeholder {
  return {
    description: `The ${ordinal} number of a stable release. Empty for a prerelease.`,
    value: (facts) => {
      const release = releaseOfStep(facts);
      return { text: (release?.isStable && release.numbers[index]) || '', kind: 'plain' };
    },
    readsRelease: true,
    whyEmpty: (facts) => {
      const release = releaseOfStep(facts);
      const why = whyNotInRelease(
        facts,
        release?.isStable ? `has no ${ordinal} number` : 'is a prerelease',
        'v1.2.3',
      );
      if (release || !projectVersion(facts)) return why;
      return {
        ...why,
        remedy: "use {current}, which is the project's whole version on any branch",
      };
    },
    fallback: 'give the line if=stable',
    isShort: true,
    protects: 'number',
    shape: 'number',
  };
}

function versionPlaceholder(which: 'current' | 'next', description: string): Placeholder {
  return {
    description,
    value: (facts) => ({ text: projectVersion(facts)?.[which] ?? '', kind: 'release' }),
    whyEmpty: whyNoProjectVersion,
    needsVersion: 'any',
    protects: 'release',
    shape: 'release',
  };
}

function runNumber(name: string): Placeholder {
  return {
    description: `\`${name}\``,
    value: ({ context }) => ({ text: textAt(context.env, name), kind: 'perRun' }),
    whyEmpty: () => whyNotSet(name),
    isUnique: true,
    isShort: true,
    shape: 'number',
  };
}
