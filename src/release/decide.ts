// Whether there is something to release. A wrong answer publishes something, so any doubt means no.
import { isHigher } from '../commits/rules';
import type { GitFacts } from '../facts/facts';
import type { History } from '../history/graph';
import type { Settings } from '../settings/settings';
import type { VersionInputs } from '../settings/version-inputs';
import { quote } from '../support/text';
import { short } from '../transforms/short';
import { isSameVersion } from '../versions/compare';
import { type Bump, bumpBetween } from '../versions/next';
import { parseRelease, type Release, ZERO } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { RunBranch } from './branch';
import type { Change, RangeChanges } from './changes';
import { whyRunIsLate } from './late-runs';
import type { Next } from './next';
import { noFileCounts } from './path-checks';
import type { Range } from './range';
import type { ReleaseTags } from './tags';

export interface Decision {
  /** `{next}`. */
  version: string;
  /** `{bump}`. Empty if there is nothing to release. */
  level: Bump | '';
  /** The last stable release, and the commits since then that count. */
  previous: TaggedRelease | undefined;
  changes: Change[];
  /** Completes "because …". */
  reason: string;
  /** The commits or the file trigger a release, whether or not this run may make it. */
  isTriggered: boolean;
  /** There is something to release, but another commit has the version. */
  takenBy?: TaggedRelease;
}

/** What the steps before the decision gave. */
export interface Grounds {
  history: History;
  git: GitFacts;
  tags: ReleaseTags;
  branch: RunBranch;
  range: Range;
  changes: RangeChanges;
  next: Next;
  file: Release | undefined;
  settings: VersionInputs &
    Pick<
      Settings,
      'component' | 'releaseTags' | 'versionCheck' | 'shortLength' | 'sourceInputs' | 'wording'
    >;
}

type Verdict = Pick<Decision, 'level' | 'reason' | 'takenBy'>;

export function decide(grounds: Grounds): Decision {
  const { range, changes, next, file } = grounds;
  const triggered = file ? triggeredByFile(file, grounds) : triggeredByCommits(grounds);
  const veto = triggered.level ? firstVeto(grounds) : undefined;
  return {
    version: next.version,
    previous: range.stable?.found,
    changes: changes.sinceStable?.counted ?? [],
    isTriggered: triggered.level !== '',
    ...(veto ?? triggered),
  };
}

function noRelease(reason: string): Verdict {
  return { level: '', reason };
}

function triggeredByFile(file: Release, { range: { stable }, next, settings }: Grounds): Verdict {
  const has = `${quote(settings.versionFile)} has ${file.version}`;
  if (next.setBy !== 'file') return noRelease(`${has}, which is not new`);
  if (!file.isStable) return noRelease(`${has}, which is a prerelease`);
  if (!stable) return noRelease('the last stable release is not known');
  return { level: bumpBetween(stable.found?.release ?? ZERO, file), reason: has };
}

function triggeredByCommits({ range, changes, branch, next, settings }: Grounds): Verdict {
  if (!changes.sinceStable) {
    return noRelease('the commits since the last stable release are not known');
  }
  const [{ decider }, previous] = [changes.sinceStable, range.stable?.found];
  if (!decider) {
    const where = settings.versionPaths.length > 0 ? ' in version-paths' : '';
    const since = previous ? ` since ${quote(previous.tag)}` : '';
    return noRelease(`no commit${where}${since} triggers a release`);
  }
  const { commit, message, level } = decider;
  const title = message ? `, ${quote(message.title)},` : '';
  const reason = `the commit ${short(commit.sha, settings.shortLength)}${title} triggers a ${level} release`;
  const { maintenance } = branch;
  const named =
    next.setBy === 'branch' && bumpBetween(previous?.release ?? ZERO, parseRelease(next.version)!);
  // A fixed `version-bump` keeps its value here, and so does a level that the name lowers. Both get a warning.
  if (named && named !== 'patch' && settings.versionBump === 'commits' && !isHigher(level, named)) {
    const name = quote(maintenance!.name);
    return { level: named, reason: `${reason}, and the branch ${name} is for ${next.version}` };
  }
  return maintenance?.numbers.length === 2 && level !== 'patch'
    ? { level: 'patch', reason: `${reason}, and ${quote(maintenance.name)} only gets patches` }
    : { level, reason };
}

/** There is something to release, but not in this run. */
function firstVeto(grounds: Grounds): Verdict | undefined {
  const reason = whyNotThisComponent(grounds) ?? whyNotThisCommit(grounds);
  return reason ? noRelease(reason) : takenVersion(grounds);
}

export function whyNotThisComponent({ branch, git, settings }: Grounds): string | undefined {
  if (noFileCounts(settings.versionPaths, git.tree)) return 'no file is in version-paths';
  const other = branch.ofOtherComponent;
  return other && `${quote(other.name)} is a maintenance branch of ${quote(other.component)}`;
}

function whyNotThisCommit(grounds: Grounds): string | undefined {
  if (grounds.git.origin === 'staleCheckout') return 'the checkout may lack the newest git tags';
  return whyRunIsLate(grounds);
}

/** A git tag that is in `ignore-tags` or on another branch has taken the version too. */
function takenVersion({ tags, next, settings }: Grounds): Verdict | undefined {
  const takenBy = tags.all.find(
    ({ release: { component, isStable, version } }) =>
      component === (settings.component ?? '') && isStable && isSameVersion(version, next.version),
  );
  return (
    takenBy && { ...noRelease(`{next} is the git tag ${quote(takenBy.tag)} already`), takenBy }
  );
}
