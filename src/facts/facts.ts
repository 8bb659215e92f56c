import type { Commit, DatedCommit, History } from '../history/graph';
import type { ChangedFiles } from '../history/paths';
import type { Settings } from '../settings/settings';
import { type Context, defaultBranchOf } from '../source/context';
import { isOwnTag, ownRef, type Source } from '../source/source';
import { InputError } from '../support/input-error';
import { textAt } from '../support/json';
import { memoizeLast } from '../support/memoize';
import { parseRelease, type Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { Trace } from './trace';

/** All that a value may depend on. */
export type Facts = EventFacts & Gathered;

/** What every run knows, without reading or asking for anything. */
export interface EventFacts {
  context: Context;
  settings: Settings;
  source: Source;
  /** Not optional: a copy that gains a key is many times slower, and `--check` makes one for each name. */
  trace: Trace | undefined;
  /** The release that `release-tag` gives the run. `evaluate` works it out from the other facts. */
  release: RunRelease | undefined;
  /** Completes "because …", in a step with `release-tag`. */
  whyNoRelease: string;
}

export interface RunRelease extends TaggedRelease {
  /** The git tag is still to be made. */
  isNew: boolean;
  previousTag: string;
  notes: string;
  /** Completes "because …". */
  reason: string;
  /** In a line with `if=tag`, the git tag is also `{ref}`. */
  isRef?: true;
}

/** What must be read or asked for. A run that does not need a fact does not have it. */
export interface Gathered {
  /** The version in `version-file`. */
  file: Release | undefined;
  git: GitFacts;
  /** The names of the repository's git tags. */
  tags: string[] | undefined;
  /** The length to which git abbreviates each commit id. */
  shortLengths: Map<string, number> | undefined;
}

/** What one read of git gives. */
export interface GitFacts {
  /** A stale checkout was read because the server failed, and may lack the newest git tags. */
  origin?: 'server' | 'staleCheckout';
  /** The source's commit, with its id in full even where the source has only a branch or an abbreviation. */
  commit?: DatedCommit;
  /** Whether that commit is still the newest of its branch, git tag or pull request. */
  isTip?: boolean;
  /** The repository's commits, branches and git tags. */
  history?: History;
  /** By commit id, the messages of the commits that decide the next version. */
  messages?: Map<string, string>;
  /** By commit id, the files that each of those commits changes. */
  paths?: Map<string, ChangedFiles>;
  /** All the files of the source's commit, and those that were removed since the release. */
  tree?: string[];
  /** Those of them that are symbolic links. */
  links?: string[];
  /** `version-file` was read in a checkout of a later commit, which has raised the version. */
  isFileFromLaterCommit?: boolean;
}

/** What an input, a placeholder or a condition can need beyond the event. */
export const NEEDS = [
  'file',
  'commit',
  // The branches and git tags, and the commits since the release.
  'history',
  'allCommits',
  // Where the default branch is, as seen from the run's commit.
  'defaultBranch',
  'tags',
  'tip',
] as const;
export type Need = (typeof NEEDS)[number];

const NOTHING_GATHERED: Gathered = {
  file: undefined,
  git: {},
  tags: undefined,
  shortLengths: undefined,
};

/** In the order in which they are read. A reader gets the facts that come before its own. */
export const GATHERED = Object.keys(NOTHING_GATHERED) as (keyof Gathered)[];

/** The action, the library and `--check` each have these, so a new fact does not compile until all can supply it. */
export type Readers = { [N in keyof Gathered]: (facts: Facts) => Facts[N] };
export type AsyncReaders = { [N in keyof Gathered]: (facts: Facts) => Promise<Facts[N]> };

/** The facts before anything is read or asked for. */
export function eventFacts(context: Context, settings: Settings, source: Source): Facts {
  return {
    context,
    settings,
    source,
    trace: undefined,
    release: undefined,
    whyNoRelease: '',
    ...NOTHING_GATHERED,
  };
}

export function readFacts(ofEvent: Facts, readers: Readers): Facts {
  return GATHERED.reduce((facts, name) => ({ ...facts, [name]: readers[name](facts) }), ofEvent);
}

/** The same run, had it been about this other branch or git tag. Only a git tag brings its own commit. */
export function withSource(facts: Facts, source: Source): Facts {
  const commit = isOwnTag(source) && facts.git.history?.tags.get(source.ref);
  return { ...facts, source, git: commit ? { ...facts.git, commit } : facts.git, trace: undefined };
}

/** Refuses a variable that holds the token, since the runner would not mask a slug of it. */
export function readEnvironment(
  name: string,
  { context, settings: { token } }: EventFacts,
): string {
  const value = textAt(context.env, name);
  if (token && value.trim() === token) {
    throw new InputError(
      `${name} contains the token, which must not get into a name`,
      'Take it out of the inputs.',
    );
  }
  return value;
}

/** The release that the event is about, of any component. Only a tag of this repository is one. */
export function releaseOfAnyComponent(source: Source, component?: string): Release | undefined {
  const release = isOwnTag(source) ? parseRelease(source.ref, component) : undefined;
  return release && source.isMarkedPrerelease ? { ...release, isStable: false } : release;
}

/** The release that `release-tag` gives the run, or else the one that the event is about. */
export function releaseOfStep(facts: EventFacts): Release | undefined {
  return facts.release?.release ?? releaseOfEvent(facts);
}

/** The git tag of that release, if there is one. */
export function releaseTagOf({ release, source }: EventFacts): string {
  return release?.tag ?? source.ref;
}

/** The same run, as it is without `release-tag`. */
export function withoutRelease(facts: Facts): Facts {
  return facts.release ? { ...facts, release: undefined } : facts;
}

/** The same run, had it been about this other release. A branch's run keeps its branch. */
export function withOtherRelease(facts: Facts, other: TaggedRelease): Facts {
  const ofTag = withSource(facts, ownRef(other.tag, 'tag', facts.source.sha));
  if (!facts.release) return ofTag;
  const source = facts.source.ref === facts.release.tag ? ofTag.source : facts.source;
  return { ...ofTag, source, release: { ...facts.release, ...other } };
}

/** The release that the event is about, unless the step's `component` leaves it out. */
export function releaseOfEvent(facts: EventFacts): Release | undefined {
  const release = releaseOfAnyComponent(facts.source, facts.settings.component);
  return release && isOfComponent(release, facts) ? release : undefined;
}

/** Without `component`, `api/v1.0.0` is the step's release, but it must not get the project's version `1.0.0`. */
export function releaseOfProject(facts: Facts): Release | undefined {
  const release = releaseOfEvent(facts);
  return release?.component === (facts.settings.component ?? '') ? release : undefined;
}

/** A `workflow_run` after a push cannot tell a git tag from a branch. */
export function mayBeTag({ source }: EventFacts): boolean {
  return source.ref !== '' && !source.refType && !source.isFork;
}

/** The same run, in which such a ref is a branch, unless the history has a git tag of that name. */
export function withKnownRefType(facts: Facts): Facts {
  const { source, git } = facts;
  if (!mayBeTag(facts) || !git.history) return facts;
  return {
    ...facts,
    source: { ...source, refType: git.history.tags.has(source.ref) ? 'tag' : 'branch' },
  };
}

/** Whether the ref would be the step's release, if the event said that it is a git tag. */
export function mayBeRelease(facts: EventFacts): boolean {
  const release = mayBeTag(facts) && parseRelease(facts.source.ref, facts.settings.component);
  return Boolean(release && isOfComponent(release, facts));
}

function isOfComponent(release: Release, { settings: { component } }: EventFacts): boolean {
  return component === undefined || release.component === component;
}

/** Whether the run is about a release that the `component` input leaves out. */
export function isOtherRelease(facts: EventFacts): boolean {
  return Boolean(
    facts.settings.component && releaseOfAnyComponent(facts.source) && !releaseOfEvent(facts),
  );
}

/** The same run, as if the step had this `component`. */
export function withComponent(facts: Facts, component: string): Facts {
  return { ...facts, settings: { ...facts.settings, component } };
}

/** A stable release that is not being deleted. `if=highest` is false for any other run. */
export function isLiveStableRelease(facts: EventFacts): boolean {
  return releaseOfStep(facts)?.isStable === true && !facts.source.isDeleted;
}

/** Whether `ignore-tags` has this tag. It is then never the highest, and never the higher one. */
export function isIgnored(
  tag: string,
  { settings }: { settings: Pick<Settings, 'ignoredTags'> },
): boolean {
  return settings.ignoredTags.some((matches) => matches(tag));
}

/** The same run, had it been about the default branch. Undefined if that branch is unknown. */
export const onDefaultBranch = memoizeLast((facts: Facts): Facts | undefined => {
  const branch = defaultBranchOf(facts.context);
  if (!branch) return undefined;
  const { sha, baseRef } = facts.source;
  const run = withSource(facts, { ...ownRef(branch, 'branch', sha), baseRef: baseRef && branch });
  // The commit need not be on the server's default branch yet.
  return run.git.origin === 'server' ? { ...run, git: { ...run.git, origin: undefined } } : run;
});

/** The source's commit in the history. Undefined if either is not known. */
export function headOf({ git: { history, commit } }: Facts): Commit | undefined {
  return commit && history?.commits.get(commit.sha);
}
