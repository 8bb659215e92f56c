// Which release a run has, in a step with `release-tag`. The first of these that applies decides:
//
//   1. a git tag that fits a line, at the run's commit or as the run's own
//   2. a fixed version, or the new prerelease in `version-file`
//   3. a new release, if `{bump}` is not empty
import { holds } from '../conditions/answer';
import { type Facts, isIgnored, releaseOfProject, withKnownRefType } from '../facts/facts';
import { tagNamesOf, withAncestors } from '../history/graph';
import { timeOf } from '../lines/time';
import { checkProjectVersion, previousTagAndNotes, projectVersion } from '../release';
import { type Decision, type Grounds, whyNotThisComponent } from '../release/decide';
import { whyRunIsLate } from '../release/late-runs';
import { InputError, withPosition } from '../support/input-error';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { compareReleases, compareWithPrereleases } from '../versions/compare';
import { parseRelease, type Release } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { ReleaseLine } from './lines';
import { refuseImpossibleRelease } from './refusals';

/** A release, or the words that complete "There is none, because …". */
type Choice = (TaggedRelease & { isNew: boolean; reason: string }) | string;

/** Throws if there is something to release, and it cannot be released. */
export function withRelease(lines: ReleaseLine[], facts: Facts): Facts {
  if (lines.length === 0) return facts;
  const run = withKnownRefType(facts);
  const choice = choose(lines, run);
  if (typeof choice === 'string') return { ...facts, whyNoRelease: choice };
  const details = withPosition(positionOf(facts.settings.wording, 'release-tag'), () => {
    refuseStaleCheckout(run);
    return previousTagAndNotes(choice, run);
  });
  return { ...facts, tags: tagNamesOf(facts.git.history!), release: { ...choice, ...details } };
}

function choose(lines: ReleaseLine[], facts: Facts): Choice {
  const { source } = facts;
  if (source.isDeleted) return 'the run is about a deletion';
  if (source.inPullRequest) return 'the run is about a pull request';
  if (!source.ref) return 'the event names no branch or git tag';
  if (source.isFork !== false) return "the run is about a fork's branch";
  if (source.refType === 'tag') return ownTag(lines, facts);

  const line = lines.find((one) => withPosition(one, () => holds(one, facts)));
  if (!line) return `no line of release-tag applies to this run of the branch ${quote(source.ref)}`;
  checkProjectVersion(facts);
  const { decision, grounds } = projectVersion(facts)!;
  return withPosition(
    line,
    () => taggedAlready(line, grounds!) ?? newRelease(line, decision!, grounds!, facts),
  );
}

function ownTag(lines: ReleaseLine[], facts: Facts): Choice {
  const [tag, release] = [facts.source.ref, releaseOfProject(facts)];
  if (isIgnored(tag, facts)) return `the git tag ${quote(tag)} is in ignore-tags`;
  if (!release || !lines.some(({ pattern }) => pattern.fits(tag))) {
    return `no line of release-tag gives the git tag ${quote(tag)}`;
  }
  return { tag, release, isNew: false, reason: 'the run is about that git tag' };
}

/** `v1.3.0` goes before a moving `v1.3`, and before a `v2.0.0` that a later run has added. */
function taggedAlready(
  { pattern }: ReleaseLine,
  { tags, history, range }: Grounds,
): Choice | undefined {
  const [found] = tags.own
    .filter(({ tag }) => history.tags.get(tag) === range.head && pattern.fits(tag))
    .reverse()
    .sort((a, b) => b.release.numbers.length - a.release.numbers.length);
  return found && { ...found, isNew: false, reason: "that git tag is at the run's commit" };
}

function newRelease(line: ReleaseLine, decision: Decision, grounds: Grounds, facts: Facts): Choice {
  const fixed = fixedVersion(line, grounds);
  const elsewhere = whyNotThisComponent(grounds);
  if (elsewhere) return elsewhere;
  if (fixed || decision.isTriggered) refuseStaleCheckout(facts);
  if (!fixed && !decision.level && !decision.takenBy) return decision.reason;
  const late = fixed && whyRunIsLate(grounds, true);
  if (late) return late;

  const count = fixed ? undefined : line.count?.(facts);
  const date = (format: string): string => timeOf(facts, format) || refuseMissingTime();
  const tag =
    fixed?.tag ??
    line.pattern.tagWith({ next: decision.version, counter: count?.number ?? '', date });
  const release = parseRelease(tag, facts.settings.component);
  if (!release) {
    throw new InputError(
      `${quote(tag)} is not a release`,
      'Give its version at most four numbers.',
    );
  }
  const unchanged = !fixed && whyNoNewPrerelease(release, count?.tag, line, decision, grounds);
  if (unchanged) return unchanged;
  refuseImpossibleRelease({ tag, release }, !fixed, line, decision, grounds, facts);
  return { tag, release, isNew: true, reason: fixed?.reason ?? decision.reason };
}

function fixedVersion(
  { pattern }: ReleaseLine,
  { file, range, settings }: Grounds,
): { tag: string; reason: string } | undefined {
  if (pattern.isFixed) return { tag: pattern.example, reason: 'release-tag names that version' };
  if (!file || file.isStable || compareWithPrereleases(file, range.currentRelease) <= 0) {
    return undefined;
  }
  const tag = pattern.prefix + file.version;
  return pattern.fits(tag)
    ? { tag, reason: `${quote(settings.versionFile)} has ${file.version}` }
    : undefined;
}

/** After `v1.3.0-rc.1`, `{bump}` stays `minor`, but a `docs:` commit is no reason for `v1.3.0-rc.2`. */
function whyNoNewPrerelease(
  release: Release,
  counterTag: string | undefined,
  { pattern }: ReleaseLine,
  { changes }: Decision,
  { tags, history }: Grounds,
): string | undefined {
  const last = tags.own.find(
    (other) =>
      !other.release.isStable &&
      compareReleases(other.release, release) === 0 &&
      (other.tag === counterTag || pattern.fits(other.tag)),
  );
  const commit = !release.isStable && last && history.tags.get(last.tag);
  if (!commit) return undefined;
  const released = withAncestors([commit]);
  const hasChange = changes.some(({ commit, level }) => level !== 'none' && !released.has(commit));
  return hasChange ? undefined : `no commit since ${quote(last.tag)} triggers a release`;
}

function refuseStaleCheckout({ git }: Facts): void {
  if (git.origin !== 'staleCheckout') return;
  throw new InputError(
    "a release needs the server's git tags and the run's commit there, and only the checkout could be read",
    'Re-run the job. If this job made the commit, push it before this step.',
  );
}

function refuseMissingTime(): never {
  throw new InputError('{date} needs the time', 'Set run.now.');
}
