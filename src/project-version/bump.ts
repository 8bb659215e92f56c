// `{bump}`: whether there is something to release. A wrong answer publishes something, so any doubt means no.
import { type Facts, headOf } from '../facts/facts';
import { quote } from '../support/text';
import { short } from '../transforms/short';
import { subjectOf } from '../commits/parse';
import { compareNumbers, isSameVersion } from '../versions/compare';
import { tipsOf, withAncestors, withDescendants } from '../history/graph';
import type { Release } from '../versions/release';
import { askedBy } from './commits';
import { releasesOfHistory, stableInHistory } from './current';
import { releaseLineOf } from './release-line';
import { releasesIn } from './releases';
import { type Choice, type Decision, isHigherInFile, noRelease, ZERO } from './version';

export function decideBump({ found, tags }: Choice, next: string, facts: Facts): Decision {
  const current = found?.release ?? ZERO;
  const asked = facts.file
    ? askedByFile(facts.file, current, facts)
    : askedByCommits(current, facts);
  if (!asked.bump) return asked;
  const reason = whyNotThisCommit(facts);
  if (reason) return noRelease(reason);
  // A git tag that is in `ignore-tags` or on another branch has taken the name too.
  const taken = releasesIn(tags, facts).find(
    ({ release: { component, isStable, version } }) =>
      component === (facts.settings.component ?? '') && isStable && isSameVersion(version, next),
  );
  if (!taken) return asked;
  return { ...noRelease(`{next} is the git tag ${quote(taken.tag)} already`), isNextTaken: true };
}

function askedByFile(file: Release, current: Release, facts: Facts): Decision {
  const has = `${quote(facts.settings.versionFile)} has ${file.version}`;
  if (!isHigherInFile(file, current)) return noRelease(`${has}, which is not new`);
  if (!file.isStable) return noRelease(`${has}, which is a prerelease`);
  const stable = stableInHistory(facts);
  if (!stable) return noRelease('the last stable release is not known');
  const { numbers } = stable.found?.release ?? ZERO;
  const differs = (index: number): boolean =>
    compareNumbers(file.numbers[index]!, numbers[index]!) !== 0;
  return { bump: differs(0) ? 'major' : differs(1) ? 'minor' : 'patch', reason: has };
}

/** After a prerelease, the commits since the last stable release count, so that a merged candidate is released. */
function askedByCommits(current: Release, facts: Facts): Decision {
  const stable = stableInHistory(facts);
  const asked = stable && askedBy(stable.since, current, facts);
  if (!asked) return noRelease('the commits since the last stable release are not known');
  const { level, decider } = asked;
  if (level === 'none') {
    const where = facts.settings.versionPaths.length > 0 ? ' in version-paths' : '';
    const since = stable.found ? ` since ${quote(stable.found.tag)}` : '';
    return noRelease(`no commit${where}${since} asks for a release`);
  }
  const message = facts.messages?.get(decider!.sha);
  const subject = message === undefined ? '' : `, ${quote(subjectOf(message))},`;
  const asks = `the commit ${short(decider!.sha, facts.settings.shortLength)}${subject} asks for a ${level} release`;
  const line = releaseLineOf(facts);
  return line?.numbers.length === 2 && level !== 'patch'
    ? { bump: 'patch', reason: `${asks}, and ${quote(line.branch)} only gets patches` }
    : { bump: level, reason: asks };
}

/** For a re-run, and for a run that comes after a newer commit's. Empty if the commit may be released. */
function whyNotThisCommit(facts: Facts): string {
  const [history, head] = [facts.history!, headOf(facts)!];
  if (history.mayBeStale) return 'the checkout may lack the newest git tags';
  const later = withDescendants([head]);
  const released = releasesOfHistory(facts).findLast(({ tag, release }) => {
    const commit = history.tags.get(tag)!;
    return commit === head ? release.isStable : later.has(commit);
  });
  if (released) return `the release ${quote(released.tag)} has this commit already`;

  const { source, settings } = facts;
  const isPush = source.refType === 'branch' && !source.inPullRequest && !settings.sourceInputs.sha;
  const tips = isPush ? tipsOf(history, (name) => name === source.ref) : [];
  const isOnBranch = tips.some((tip) => later.has(tip) || withAncestors([head]).has(tip));
  return tips.length === 0 || isOnBranch
    ? ''
    : `a force push has taken this commit off ${quote(source.ref)}`;
}
