// A run whose commit is released already, or is no longer on its branch.
import type { GitFacts } from '../facts/facts';
import {
  type Commit,
  type History,
  tipsOf,
  withAncestors,
  withDescendants,
} from '../history/graph';
import type { Settings } from '../settings/settings';
import { quote } from '../support/text';
import { compareWithPrereleases } from '../versions/compare';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { RunBranch } from './branch';
import type { Range } from './range';
import type { ReleaseTags } from './tags';

interface Run {
  history: History;
  git: GitFacts;
  tags: ReleaseTags;
  branch: RunBranch;
  range: Range;
  settings: Pick<Settings, 'sourceInputs' | 'versionFile'>;
}

/** Completes "because …". Undefined if the commit may be released. A fixed version may follow a release of the same commit. */
export function whyRunIsLate(run: Run, isFixed = false): string | undefined {
  const later = withDescendants([run.range.head]);
  const released = releaseWithCommit(run, later, isFixed);
  if (released) return `the release ${quote(released.tag)} has this commit already`;
  const file = `${quote(run.settings.versionFile)} comes from a later commit than this run's`;
  return whyNotOnBranch(run, later) ?? (run.git.isFileFromLaterCommit ? file : undefined);
}

function releaseWithCommit(
  { history, tags, branch, range: { head, currentRelease } }: Run,
  later: Set<Commit>,
  isFixed: boolean,
): TaggedRelease | undefined {
  // A fix on `main` does not wait for the release candidate on `next` that has it too.
  const isReleasingTip =
    !branch.isFork &&
    (branch.name === branch.defaultBranch || branch.maintenance !== undefined) &&
    tipsOf(history, (name) => name === branch.name).includes(head);
  return tags.counted.findLast(({ tag, release }) => {
    const commit = history.tags.get(tag)!;
    if (commit === head) return release.isStable && !isFixed;
    if (!later.has(commit) || compareWithPrereleases(release, currentRelease) < 0) return false;
    return release.isStable || !isReleasingTip;
  });
}

function whyNotOnBranch(run: Run, later: Set<Commit>): string | undefined {
  const { history, git, branch, range, settings } = run;
  const { name, isTypeUnknown, isFork } = branch;
  // Only the server's branches show what was withdrawn. A checkout's commit may not be pushed yet.
  const isCertain = git.origin === 'server' && !isFork;
  const isBranch = !isTypeUnknown || (isCertain && !history.tags.has(name));
  if (!name || !isBranch || settings.sourceInputs.sha) return undefined;

  const tips = tipsOf(history, (other) => other === name);
  if (tips.length === 0) return isCertain ? `the branch ${quote(name)} is deleted` : undefined;
  const isOnBranch = tips.some(
    (tip) => later.has(tip) || (!isCertain && withAncestors([range.head]).has(tip)),
  );
  return isOnBranch ? undefined : `a force push has taken this commit off ${quote(name)}`;
}
