// Why the project's version is what it is, or is not known.
import { type Facts, headOf, isIgnored } from '../facts/facts';
import { remedyForMissingCommit, remedyIfMayBeTag } from '../facts/remedies';
import { defaultBranchOf } from '../source/context';
import { InputError } from '../support/input-error';
import { firstOfEach } from '../support/maps';
import { listInWords, quote } from '../support/text';
import { positionOf } from '../support/wording';
import type { Exclusion } from '../versions/current-release';
import { releasesIn, whyNotCounted } from './releases';
import { currentInHistory, releaseOfProject, projectVersion, tagNamesOf } from './sources';

const MAX_TAGS = 20;

const EXCLUSIONS: Record<Exclusion, string> = {
  noCommit: 'is not a git tag of a commit',
  descends: 'was made from a later commit',
  aboveLine: "is above the release line in this branch's name",
  laterOnDefaultBranch: 'has commits of the default branch that this commit lacks',
  prereleaseElsewhere: 'is a prerelease that this commit does not have',
};

export function remedyForProjectVersion(facts: Facts): string {
  const { versionFrom, wording } = facts.settings;
  if (!versionFrom) return wording.give('version-file');
  if (versionFrom === 'tags') return remedyIfMayBeTag(facts) || 'set run.tags';
  return (!facts.source.isDeleted && remedyIfMayBeTag(facts)) || remedyForMissingCommit(facts);
}

/** Throws where the commit is known, and its version still is not. */
export function checkVersionFromHistory(facts: Facts): void {
  const { settings, context } = facts;
  if (
    settings.versionFrom !== 'history' ||
    !headOf(facts) ||
    remedyIfMayBeTag(facts) ||
    projectVersion(facts)
  ) {
    return;
  }
  const position = positionOf(settings.wording, 'version-from');
  if (currentInHistory(facts)) {
    throw new InputError(
      "version-bump: commits needs the commits' messages",
      'Give each commit in run.history its message.',
      position,
    );
  }
  const branch = defaultBranchOf(context);
  throw new InputError(
    `a release on another branch counts only if it is not later on the default branch, and ${branch ? `the history has no branch ${quote(branch)}` : 'that branch is not known'}`,
    'Name it with --default-branch on the command line, or with run.defaultBranch in the library. In a workflow, set version-from to tags.',
    position,
  );
}

/** `0.0.0` is right before the first release. With git tags in the repository, it is more often a surprise. */
export function noReleaseWarnings(facts: Facts): string[] {
  if (!projectVersion(facts)?.isBeforeFirstRelease) return [];
  const reasonFor = reasonsIn(facts);
  const examples = firstOfEach(tagsIn(facts), reasonFor).map(
    (tag) => `${quote(tag)} ${reasonFor(tag)}`,
  );
  if (examples.length === 0) return [];
  const { component } = facts.settings;
  const other = releasesIn(tagsIn(facts), facts).find(
    ({ tag, release }) => release.component !== (component ?? '') && !isIgnored(tag, facts),
  );
  const ofOther =
    other && !component
      ? ` If this step is about that component, set component to ${quote(other.release.component)}.`
      : '';
  return [
    `${facts.settings.wording.about('version-from')}: the version is 0.0.0, because none of the repository's git tags counts: ${listInWords(examples)}.${ofOther} To start from another version, push a git tag such as ${component ? `${component}/` : ''}v1.0.0.`,
  ];
}

/** For `--explain`: which git tag became `{current}`, and why no higher one did. */
export function explainCurrent(facts: Facts): string[] {
  const version = facts.settings.versionFrom === 'history' && projectVersion(facts);
  if (!version) return [];
  const heading = `{current} is ${version.current}`;
  if (releaseOfProject(facts)) return [`${heading}, because the run is about that release.`];
  const { found } = currentInHistory(facts)!;
  const all = releasesIn(tagsIn(facts), facts).map(({ tag }) => tag);
  const higher = found ? all.slice(0, all.indexOf(found.tag)) : all;
  const reasonFor = reasonsIn(facts);
  return [
    found
      ? `${heading}, from the git tag ${quote(found.tag)}. {commits} is ${version.commits}.`
      : `${heading}, because no release counts.`,
    ...(higher.length > MAX_TAGS
      ? [`  ${higher.length} releases are higher. These are the nearest:`]
      : []),
    ...higher.slice(-MAX_TAGS).map((tag) => `  ${quote(tag)} ${reasonFor(tag)}.`),
  ];
}

export function tagsIn({ settings, history, tags = [] }: Facts): string[] {
  return settings.versionFrom === 'history' && history ? tagNamesOf(history) : tags;
}

function reasonsIn(facts: Facts): (tag: string) => string {
  const passedOver =
    facts.settings.versionFrom === 'history' ? currentInHistory(facts)!.passedOver : [];
  const reasons = new Map(passedOver.map(({ tag, reason }) => [tag, EXCLUSIONS[reason]]));
  return (tag) => reasons.get(tag) ?? whyNotCounted(tag, facts);
}
