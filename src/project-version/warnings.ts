// Warnings for a version that is probably not what was meant.
import { type Facts, headOf, isIgnored, releaseOfProject } from '../facts/facts';
import { withWhere } from '../support/input-error';
import { firstOfEach } from '../support/maps';
import { listInWords, quote } from '../support/text';
import { subjectOf, subjectsInBody, typeOf } from '../commits/parse';
import { compareReleases, compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../history/current-release';
import { type Commit, type History, withAncestors, withDescendants } from '../history/graph';
import { parseRelease, type Release, startsWithYear } from '../versions/release';
import { compareWithBranch } from '../versions/maintenance-branch';
import { isHigher, levelReader } from '../commits/rules';
import { askedBy } from './commits';
import { currentInHistory } from './current';
import { pathWarnings } from './paths';
import { releaseLineOf } from './release-line';
import { releasesIn } from './releases';
import { projectVersion, versionSourceOf } from './sources';
import { type Choice, ZERO } from './version';

/** GitHub lists at most 250 commits of a pull request. */
const MAX_BODY_LINES = 250;

export function versionWarnings(facts: Facts): string[] {
  const { versionBump, wording } = facts.settings;
  const choice = projectVersion(facts)?.choice;
  if (!choice) return [];
  const about = (input: string, kinds: ((choice: Choice, facts: Facts) => string[])[]): string[] =>
    kinds
      .flatMap((kind) => kind(choice, facts))
      .map((text) => withWhere(wording.about(input), text));
  return [
    ...about('version-from', [noRelease, renamedTags, strayTag, nextIsTaken]),
    ...about('version-file', [fileIsBehind]),
    ...pathWarnings(facts),
    ...about(
      'version-bump',
      versionBump === 'commits' ? [otherComponents, typeInBody, moreThanPatch] : [],
    ),
    ...about('version-bump', [leavesLine]),
  ];
}

/** `0.0.0` is right before the first release. With git tags in the repository, it is more often a surprise. */
function noRelease({ tags, found, whyNot }: Choice, facts: Facts): string[] {
  if (found || tags.length === 0) return [];
  const examples = firstOfEach(tags, whyNot).map((tag) => `${quote(tag)} ${whyNot(tag)}`);
  const { component } = facts.settings;
  const other = releasesIn(tags, facts).find(
    ({ tag, release }) => release.component && !isIgnored(tag, facts),
  );
  const ofOther =
    other && !component
      ? ` If this step is about that component, set component to ${quote(other.release.component)}.`
      : '';
  return [
    `the version is 0.0.0, because none of the repository's git tags counts: ${listInWords(examples)}.${ofOther} To start from another version, push a git tag such as ${component ? `${component}/` : ''}v1.0.0.`,
  ];
}

/** After `1.6`, jq called its releases `jq-1.7`. */
function renamedTags({ tags, found: current, since }: Choice, facts: Facts): string[] {
  const { history, settings } = facts;
  if (!current || !since || settings.component) return [];
  const higher = releasesIn(tags, facts).filter(
    ({ tag, release }) =>
      release.component && compareReleases(release, current.release) > 0 && !isIgnored(tag, facts),
  );
  if (higher.length === 0) return [];
  const released = withAncestors([history!.tags.get(current.tag)!]);
  const other = higher.find(({ tag }) => {
    const commit = history!.tags.get(tag);
    return commit && !released.has(commit);
  });
  if (!other) return [];
  const { component } = other.release;
  const pattern = `${other.tag.slice(0, component.length + 1)}*`;
  return [
    `{current} is ${current.release.version}, but the git tag ${quote(other.tag)} is higher and newer. If the project now writes its releases that way, set component to ${quote(component)}. If it is another component's, add ${quote(pattern)} to ignore-tags.`,
  ];
}

/** A mistyped `17.4.0`, one git tag that is a date, or another project's would be the highest release for ever. */
function strayTag({ counted, found: current, since }: Choice, facts: Facts): string[] {
  if (!current?.release.isStable) return [];
  const others = counted.filter(({ release }) => compareReleases(release, current.release) !== 0);
  const later = since && laterLowerRelease(current, others, new Set(since), facts.history!);
  const isOnlyYear =
    startsWithYear(current.release) &&
    others.length > 0 &&
    !others.some(({ release }) => startsWithYear(release));
  const doubt = [
    later && `the lower release ${quote(later.tag)} was made after it`,
    isOnlyYear && 'no other release starts with a year',
    since && isOfOtherHistory(others, since, facts) && 'it shares no commit with this branch',
  ].find(Boolean);
  if (!doubt) return [];
  return [
    `{current} is ${current.release.version}, but ${doubt}. If that git tag is a mistake, add ${quote(current.tag)} to ignore-tags.`,
  ];
}

/** A project may put all its releases on a branch of built files, so one of `others` must be in this history. */
function isOfOtherHistory(others: TaggedRelease[], since: Commit[], facts: Facts): boolean {
  if (!since.some(({ parents }) => parents.length === 0)) return false;
  const own = withAncestors([headOf(facts)!]);
  return (
    own.size === since.length && others.some(({ tag }) => own.has(facts.history!.tags.get(tag)!))
  );
}

/** A moving git tag, such as `v1.2` beside `v1.2.3`, is no such release. */
function laterLowerRelease(
  current: TaggedRelease,
  others: TaggedRelease[],
  since: Set<Commit>,
  { tags }: History,
): TaggedRelease | undefined {
  const lower = others.filter(
    ({ tag, release }) =>
      release.isStable &&
      since.has(tags.get(tag)!) &&
      !current.release.version.startsWith(`${release.version}.`),
  );
  if (lower.length === 0) return undefined;
  const later = withDescendants([tags.get(current.tag)!]);
  return lower.find(({ tag }) => later.has(tags.get(tag)!));
}

/** A pull request that is behind its base is usual, and releases nothing. */
function nextIsTaken(_: Choice, facts: Facts): string[] {
  const { decision } = projectVersion(facts)!;
  if (!decision?.isNextTaken || facts.source.inPullRequest) return [];
  return [
    `{bump} is empty, because ${decision.reason}. If this branch is behind, merge that release into it. If it maintains an older release, give it a name such as 1.2.x. If the git tag is a mistake, delete it.`,
  ];
}

function fileIsBehind({ found }: Choice, { file, settings }: Facts): string[] {
  if (!file || !found || compareWithPrereleases(file, found.release) >= 0) return [];
  return [
    `${quote(settings.versionFile)} has ${file.version}, which is below the release ${quote(found.tag)}, so it does not decide {next}. Raise it to ${found.release.version} or higher.`,
  ];
}

function otherComponents({ tags }: Choice, facts: Facts): string[] {
  const { component, versionPaths } = facts.settings;
  if (!component || versionPaths.length > 0) return [];
  const other = releasesIn(tags, facts).find(
    ({ tag, release }) => ![component, ''].includes(release.component) && !isIgnored(tag, facts),
  );
  if (!other) return [];
  return [
    `every commit counts for ${quote(component)}, even one that only changes ${quote(other.release.component)}. Set version-paths to this component's folders, or to ** if every commit should count.`,
  ];
}

/** By default, GitHub puts a pull request's title or its commits into the body of the commit that merges it. */
function typeInBody({ found, since = [] }: Choice, facts: Facts): string[] {
  const current = found?.release ?? ZERO;
  const { commits, level } = askedBy(since, current, facts)!;
  const levelOf = levelReader(facts.settings.versionRules, current.numbers[0]!);
  for (const message of commits.map(({ sha }) => facts.messages!.get(sha)!)) {
    // With the whole message behind it, a marker such as `[skip release]` still silences the line.
    const isLost = (line: string): boolean =>
      isHigher(levelOf(line), level) && levelOf(`${line}\n${message}`) !== 'none';
    const line = !typeOf(message) && subjectsInBody(message).slice(0, MAX_BODY_LINES).find(isLost);
    if (!line) continue;
    return [
      `the commit ${quote(subjectOf(message))} has no type, so ${quote(line)} in its body does not count. To make a pull request's title the subject, open the repository's Settings, General, Pull Requests, and set the default commit message to "Pull request title".`,
    ];
  }
  return [];
}

function moreThanPatch({ found, since = [] }: Choice, facts: Facts): string[] {
  const [line, current] = [releaseLineOf(facts), found?.release];
  if (line?.numbers.length !== 2 || !current?.isStable || compareWithBranch(current, line) !== 0) {
    return [];
  }
  const { level, decider } = askedBy(since, current, facts)!;
  if (!isHigher(level, 'patch')) return [];
  return [
    `the commit ${quote(subjectOf(facts.messages!.get(decider!.sha)!))} asks for more than a patch, but ${quote(line.branch)} only gets patches, so {next} is ${projectVersion(facts)!.next}. If the commit belongs there, set version-bump to patch in that branch's workflow.`,
  ];
}

/** A breaking change that is backported to `1.x` would release 2.0.0 from there. */
function leavesLine({ found, since }: Choice, facts: Facts): string[] {
  const [line, { next }] = [releaseLineOf(facts), projectVersion(facts)!];
  if (!line || !since || facts.file) return [];
  const isAbove = (release: Release): boolean => compareWithBranch(release, line) > 0;
  if (isAbove(found?.release ?? ZERO) || !isAbove(parseRelease(next)!)) return [];
  return [
    `{next} is ${next}, which is above the release line of the branch ${quote(line.branch)}. To stay on that line, set version-bump to patch in that branch's workflow.`,
  ];
}

/** `checkoutTags` has the name and the commit of each git tag in the workspace. */
export function unpushedTagWarnings(
  facts: Facts,
  checkoutTags: (readonly [string, string])[],
): string[] {
  const { history, settings } = facts;
  if (!history || !versionSourceOf(settings).knowsCommits || releaseOfProject(facts)) return [];
  const unpushed = checkoutTags
    .filter(([name]) => !history.tags.has(name))
    .map(([name, sha]) => [name, history.commits.get(sha)] as const);
  if (unpushed.length === 0) return [];
  const tags = new Map([...history.tags, ...unpushed]);
  const [own, theirs] = [facts, { ...facts, history: { ...history, tags } }].map(
    (run) => currentInHistory(run)?.found,
  );
  if (!theirs || theirs.release.version === own?.release.version) return [];
  return [
    `the git tag ${quote(theirs.tag)} is in the checkout but not on the server, so it does not count. If this job made it, push it before this step. If it was deleted on the server, delete it in the checkout too, with git tag --delete.`,
  ];
}
