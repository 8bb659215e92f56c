// Fetches only the newest commits, so that the usual run costs the same however long the history is.
import { type DatedCommit, type History, shortHistoryOf } from '../../history/graph';
import type { ShortHistoryPlan } from '../../registry/short-history';
import { GitFailure } from '../git-failure';
import { findCommit, readCommits, type Refs } from './read';
import { fetchOnce, type Server, startEmptyClone } from './server';

/** A release is usually a few dozen commits back. After these two attempts, everything is fetched. */
const DEPTHS = [64, 1024];

/** `revision` is a full id or a full ref. Undefined if the whole history must be fetched. */
export async function fetchShortHistory(
  server: Server,
  refs: Refs,
  revision: string,
  { wanted, isEnough }: ShortHistoryPlan,
): Promise<{ commit: DatedCommit; history: History } | undefined> {
  const revisions = [...new Set([revision, ...wanted])];
  await startEmptyClone(server, refs);
  for (const depth of DEPTHS) {
    const isFetched = await fetchOnce(server, revisions, `--depth=${depth}`).then(
      () => true,
      unlessTimedOut,
    );
    if (!isFetched) return undefined;
    const [commit, commits] = await Promise.all([
      findCommit(server.clone, revision),
      readCommits(server.clone, revisions),
    ]);
    if (!commit) return undefined;
    const history = shortHistoryOf({ commits, ...refs });
    const cutOff = server.cutOff().flatMap((sha) => history.commits.get(sha) ?? []);
    if (isEnough({ commit, history }, cutOff)) return { commit, history };
    if (cutOff.length === 0) return undefined;
  }
  return undefined;
}

/** A refusal of a shallow fetch can look like any other failure. The full fetch has its own retries and errors. */
function unlessTimedOut(error: unknown): false {
  if (error instanceof GitFailure && error.status === 'failed') return false;
  throw error;
}
