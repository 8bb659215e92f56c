// A commit and its revert, which together change nothing.
import { groupBy } from '../support/maps';
import { type CommitMessage, listsCommits } from './parse';

export interface ParsedCommit {
  sha: string;
  /** Undefined if it is not known, or the commit does not count. */
  message: CommitMessage | undefined;
}

/** The SHAs of the commits that are undone, and of the reverts that undo nothing else. */
export function revertedPairs(newestFirst: ParsedCommit[]): Set<string> {
  const byStart = groupBy(newestFirst, ({ sha }) => sha.slice(0, 7));
  const find = (id: string): string | undefined => {
    const found = byStart.get(id.slice(0, 7))?.filter(({ sha }) => sha.startsWith(id));
    return found?.length === 1 ? found[0]!.sha : undefined;
  };
  const [undone, undoing] = [new Set<string>(), new Set<string>()];
  for (const { sha, message } of newestFirst) {
    // A revert that was itself reverted undoes nothing.
    if (!message || message.reverts.length === 0 || undone.has(sha)) continue;
    const saysRevert = /^re(vert|apply)\b/i.test(message.title);
    // A squash's title decides, and the commits in its body do not.
    if (listsCommits(message) && !saysRevert) continue;
    const targets = message.reverts.map(find);
    for (const target of targets) if (target) undone.add(target);
    // `feat: use Redis` is still a feature if it also reverts the first attempt.
    if ((saysRevert || !message.type) && targets.every(Boolean)) undoing.add(sha);
  }
  return new Set([...undone, ...undoing]);
}
