import type { Settings } from '../settings/settings';
import { type Context, defaultBranchOf } from '../source/context';
import { isOwnTag, ownRef, type Source } from '../source/source';
import { InputError } from '../support/input-error';
import { textAt } from '../support/json';
import type { Commit, History } from '../versions/history';
import { parseRelease, type Release } from '../versions/release';
import type { Trace } from './trace';

/** All that a value may depend on. A fact is never optional, so that whoever builds these must say what it is. */
export interface Facts {
  context: Context;
  settings: Settings;
  source: Source;
  /** The repository's tags, if `if=highest` or `version-from` needs them for this run. */
  tags: string[] | undefined;
  /** The version in `version-file`, if that is given. */
  file: Release | undefined;
  /** The source's commit, if a line needs it or the history. */
  commit: SourceCommit | undefined;
  /** All the repository's commits, if this run needs them. */
  history: History | undefined;
  /** The length to which git abbreviates each commit id, if git was asked. */
  shortLengths: Map<string, number> | undefined;
  trace?: Trace;
}

export interface SourceCommit {
  /** In full, even where the source has only a branch or an abbreviation. */
  sha: string;
  /** The committer's date, in milliseconds. */
  time: number | undefined;
}

/**
 * What a placeholder or a condition needs beyond the event. `version` is `version-file` or
 * `version-from`, and `versionFromHistory` is `version-from: history`.
 */
export type Need = 'tags' | 'commit' | 'history' | 'version' | 'versionFromHistory';

/** The facts before anything is read or asked for. */
export function eventFacts(context: Context, settings: Settings, source: Source): Facts {
  return {
    context,
    settings,
    source,
    tags: undefined,
    file: undefined,
    commit: undefined,
    history: undefined,
    shortLengths: undefined,
  };
}

/** The same run, had it been about this other branch or git tag. Only a git tag brings its own commit. */
export function withSource(facts: Facts, source: Source): Facts {
  const tagged = isOwnTag(source) && facts.history?.tags.get(source.ref);
  const commit = tagged ? { time: facts.commit?.time, sha: tagged.sha } : facts.commit;
  return { ...facts, source, commit, trace: undefined };
}

/** Refuses a variable that holds the token, since the runner would not mask a slug of it. */
export function readEnvironment(name: string, { context, settings: { token } }: Facts): string {
  const value = textAt(context.env, name);
  if (token && value.trim() === token) {
    throw new InputError(
      `${name} contains the token, which is never published`,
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

/** The run's release, for placeholders, conditions and versions. */
export function releaseOfStep(facts: Facts): Release | undefined {
  const release = releaseOfAnyComponent(facts.source, facts.settings.component);
  return release && isOfComponent(release, facts) ? release : undefined;
}

export function isOfComponent(release: Release, { settings: { component } }: Facts): boolean {
  return component === undefined || release.component === component;
}

/** Whether the run is about a release that the `component` input leaves out. */
export function isOtherRelease(facts: Facts): boolean {
  return Boolean(
    facts.settings.component && releaseOfAnyComponent(facts.source) && !releaseOfStep(facts),
  );
}

/** The same run, as if the step had this `component`. */
export function withComponent(facts: Facts, component: string): Facts {
  return { ...facts, settings: { ...facts.settings, component } };
}

/** A stable release that is not being deleted. `if=highest` is false for any other run. */
export function isLiveStableRelease(facts: Facts): boolean {
  return releaseOfStep(facts)?.isStable === true && !facts.source.isDeleted;
}

/** Whether `ignore-tags` has this tag. It is then never the highest, and never the higher one. */
export function isIgnored(tag: string, { settings }: Facts): boolean {
  return settings.ignoredTags.some((matches) => matches(tag));
}

/** The same run, had it been about the default branch. Undefined if that branch is unknown. */
export function onDefaultBranch(facts: Facts): Facts | undefined {
  const branch = defaultBranchOf(facts.context);
  if (!branch) return undefined;
  const { sha, baseRef } = facts.source;
  return withSource(facts, { ...ownRef(branch, 'branch', sha), baseRef: baseRef && branch });
}

/** The source's commit in the history. Undefined if either is not known. */
export function headOf({ history, commit }: Facts): Commit | undefined {
  return commit && history?.commits.get(commit.sha);
}
