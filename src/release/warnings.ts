// Warnings for a `{next}` or `{bump}` that is probably not what was meant.
import { releaseAsOf, titlesInBody } from '../commits/parse';
import { isHigher, levelReader } from '../commits/rules';
import type { InputName } from '../settings/inputs';
import { hasReleaseTag } from '../settings/release-tag';
import { withWhere } from '../support/input-error';
import { quote } from '../support/text';
import { compareWithPrereleases } from '../versions/compare';
import { readFileVersion } from '../versions/file-version';
import { compareWithBranch } from '../versions/maintenance-branch';
import { bumpBetween, nextVersion } from '../versions/next';
import { parseRelease, type Release, ZERO } from '../versions/release';
import type { RunBranch } from './branch';
import type { Decision, Grounds } from './decide';

/** GitHub lists at most 250 commits of a pull request. */
const MAX_BODY_LINES = 250;

type Warning = (decision: Decision, grounds: Grounds) => string | undefined;

/** Each has the input that it is about. */
const WARNINGS: [InputName, Warning][] = [
  ['version-from', nextIsTaken],
  ['version-file', fileIsBehind],
  ['version-file', fileIsFromLaterCommit],
  ['version-bump', otherComponents],
  ['version-bump', typeInBody],
  ['version-bump', releaseAsFooter],
  ['version-bump', moreThanPatch],
  ['version-bump', leavesBranchRange],
  ['version-bump', notOnlyPatch],
  ['version-bump', branchNameDisagrees],
  ['version-bump', prereleaseIsTooLow],
];

export function decisionWarnings(decision: Decision, grounds: Grounds): string[] {
  return WARNINGS.flatMap(([input, warning]) => {
    const text = warning(decision, grounds);
    return text ? withWhere(grounds.settings.wording.about(input), text) : [];
  });
}

/** A pull request that is behind its base is usual, and releases nothing. */
function nextIsTaken({ takenBy, reason }: Decision, { branch }: Grounds): string | undefined {
  if (!takenBy || branch.inPullRequest) return undefined;
  return `{bump} is empty, because ${reason}. ${remedyForTakenVersion(branch)}`;
}

export function remedyForTakenVersion({ maintenance }: RunBranch): string {
  const remedy = maintenance
    ? 'To go on from that release, merge it into this branch.'
    : 'If this branch is behind, merge that release into it. If it maintains an older release, give it a name such as 1.2.x.';
  return `${remedy} If the git tag is a mistake, delete it.`;
}

function releaseAsFooter(
  { version }: Decision,
  { changes, settings }: Grounds,
): string | undefined {
  const { releaseTags, versionBump, component } = settings;
  if (releaseTags.some(({ pattern }) => pattern.isFixed)) return undefined;
  if (versionBump !== 'commits' && !hasReleaseTag(settings)) return undefined;
  for (const { message, isDependency } of changes.sinceCurrent.counted) {
    const wanted = message && !isDependency && readFileVersion(releaseAsOf(message))?.version;
    if (!wanted) continue;
    if (wanted === version) return undefined;
    const prefix = releaseTags[0]?.pattern.prefix ?? (component ? `${component}/v` : 'v');
    return `the commit ${quote(message.title)} has a Release-As footer, which is not read, so {next} is ${version}. To release that version, set release-tag to ${quote(prefix + wanted)} for one run.`;
  }
  return undefined;
}

function fileIsBehind(_: Decision, { range, file, settings }: Grounds): string | undefined {
  const { found } = range.current;
  if (!file || !found || compareWithPrereleases(file, found.release) >= 0) return undefined;
  return `${quote(settings.versionFile)} has ${file.version}, which is below the release ${quote(found.tag)}, so nothing is released, whatever the commits say. Raise it to ${found.release.version} or higher.`;
}

function fileIsFromLaterCommit(_: Decision, { git, next, settings }: Grounds): string | undefined {
  if (!git.isFileFromLaterCommit || next.setBy !== 'file') return undefined;
  return `{bump} is empty, because the checkout is at a later commit than this run's, which has raised the version in ${quote(settings.versionFile)}. To check out this run's commit, put a step of this action with id: slug and no inputs before actions/checkout, and give the checkout ref: \${{ steps.slug.outputs.source_checkout_ref }}.`;
}

function otherComponents(_: Decision, { tags, settings }: Grounds): string | undefined {
  const { component, versionPaths, versionBump } = settings;
  if (versionBump !== 'commits' || !component || versionPaths.length > 0) return undefined;
  const other = tags.ofOthers.find(({ release }) => release.component);
  if (!other) return undefined;
  return `every commit counts for ${quote(component)}, even one that only changes ${quote(other.release.component)}. Set version-paths to this component's folders, or to ** if every commit should count.`;
}

/** By default, GitHub puts a pull request's title or its commits into the body of the commit that merges it. */
function typeInBody(_: Decision, { range, changes, settings }: Grounds): string | undefined {
  if (settings.versionBump !== 'commits') return undefined;
  const { counted, decider } = changes.sinceCurrent;
  const levelOf = levelReader(settings.versionRules, range.currentRelease.numbers[0]!);
  for (const { message, isDependency } of counted) {
    if (!message || message.type || isDependency) continue;
    const lost = titlesInBody(message, MAX_BODY_LINES).find((title) =>
      isHigher(levelOf(title), decider?.level ?? 'none'),
    );
    // A marker such as `[skip release]` anywhere in the message would still silence that title.
    if (!lost || levelOf({ ...lost, text: message.text }) === 'none') continue;
    return `the commit ${quote(message.title)} has no type, so ${quote(lost.title)} in its body does not count. To make a pull request's title the subject, open the repository's Settings, General, Pull Requests, and set the default commit message to "Pull request title".`;
  }
  return undefined;
}

function moreThanPatch({ version }: Decision, grounds: Grounds): string | undefined {
  const { maintenance } = grounds.branch;
  const { current, currentRelease } = grounds.range;
  const { decider } = grounds.changes.sinceCurrent;
  const getsOnlyPatches =
    maintenance?.numbers.length === 2 &&
    current.found?.release.isStable &&
    compareWithBranch(currentRelease, maintenance) === 0;
  if (!getsOnlyPatches || grounds.settings.versionBump !== 'commits') return undefined;
  if (!decider || decider.level === 'patch') return undefined;
  return `the commit ${quote(decider.message!.title)} triggers more than a patch, but ${quote(maintenance.name)} only gets patches, so {next} is ${version}. If the commit belongs there, set version-bump to patch in that branch's workflow.`;
}

/** A breaking change that is backported to `1.x` would release 2.0.0 from there. */
function leavesBranchRange({ version }: Decision, grounds: Grounds): string | undefined {
  const { maintenance } = grounds.branch;
  if (!maintenance || grounds.file) return undefined;
  const isAbove = (release: Release): boolean => compareWithBranch(release, maintenance) > 0;
  if (isAbove(grounds.range.currentRelease) || !isAbove(parseRelease(version)!)) return undefined;
  return `{next} is ${version}, which is outside the range of the maintenance branch ${quote(maintenance.name)}. To stay in that range, set version-bump to patch in that branch's workflow.`;
}

/** On `1.4.x`, a feature after `v1.3.5` gives 1.4.0, and is called a patch. */
function notOnlyPatch(decision: Decision, grounds: Grounds): string | undefined {
  const { branch, range, next } = grounds;
  if (decision.level !== 'patch' || next.setBy !== 'commits') return undefined;
  if (branch.maintenance?.numbers.length !== 2 || leavesBranchRange(decision, grounds)) {
    return undefined;
  }
  if (grounds.changes.sinceCurrent.decider?.level === 'patch') return undefined;
  if (bumpBetween(range.currentRelease, parseRelease(next.version)!) === 'patch') return undefined;
  return `{bump} is patch, because ${quote(branch.maintenance.name)} only gets patches, but {next} is ${next.version}, because {current} is ${range.currentRelease.version}, which is not a release of that branch. To make the two agree, set version-bump to patch in that branch's workflow.`;
}

/** On `release/1.4` after `v1.3.0`, `{next}` is 1.4.0 whatever else is said. */
function branchNameDisagrees(
  { level, version, previous }: Decision,
  { next, branch, settings }: Grounds,
): string | undefined {
  if (!level || next.setBy !== 'branch' || branch.inPullRequest) return undefined;
  if (bumpBetween(previous?.release ?? ZERO, parseRelease(version)!) === level) return undefined;
  const remedy =
    settings.versionBump === 'commits'
      ? 'A commit triggers a higher version than that, so revert it, or name the branch for that version.'
      : 'For a {bump} that follows the name, set version-bump to commits.';
  return `{bump} is ${level}, although the name of the branch ${quote(branch.maintenance!.name)} makes {next} ${version}. ${remedy}`;
}

function prereleaseIsTooLow(decision: Decision, grounds: Grounds): string | undefined {
  const remedy = remedyForLowPrerelease(decision, grounds);
  if (!remedy) return undefined;
  return `{next} is ${decision.version}, although {bump} is ${decision.level}, because it follows the prerelease ${quote(grounds.range.current.found!.tag)}. ${remedy}`;
}

/** After `v1.2.3`, `feat!:` and `v1.2.4-rc.1`, `{next}` is too low for the commits. Undefined if it is not. */
export function remedyForLowPrerelease(
  { level, version, previous }: Decision,
  { range, tags }: Grounds,
): string | undefined {
  const stable = previous?.release ?? ZERO;
  if (!level || range.currentRelease.isStable) return undefined;
  if (!isHigher(level, bumpBetween(stable, parseRelease(version)!))) return undefined;
  const contained = new Set([range.current.found!.tag, ...range.firstReleasedIn.values()]);
  const patterns = tags.counted
    .filter(({ tag, release }) => contained.has(tag) && !release.isStable)
    .map(({ tag, release }) => {
      const numbers = release.numbers.join('.');
      const end = tag.lastIndexOf(numbers) + numbers.length;
      return end < tag.length ? `${tag.slice(0, end + 1)}*` : tag;
    });
  return `To release ${nextVersion(stable, level)} instead, add ${quote([...new Set(patterns)].join(', '))} to ignore-tags.`;
}
