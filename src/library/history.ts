// `run.history`, in place of what the action asks git.
import type { Facts, GitFacts } from '../facts/facts';
import { type Commit, type History, historyOf, isMerge, withAncestors } from '../history/graph';
import type { ChangedFiles } from '../history/paths';
import { type Demand, type Needs, subjectOf } from '../registry/needs';
import { checkoutRef } from '../source/source';
import { isTipIn } from '../source/tip';
import { attempt } from '../support/attempt';
import { InputError } from '../support/input-error';
import { checkShape, type Shape } from '../support/shape';
import { quote } from '../support/text';
import { parseRef } from '../transforms/ref';
import { readTime } from './time';
import type { RunCommit, RunHistory } from './types';

const HISTORY_SHAPE: Shape<RunHistory> = {
  commits: ['array'],
  tags: ['object'],
  branches: ['object'],
};
const COMMIT_SHAPE: Shape<RunCommit> = {
  sha: ['string'],
  parents: ['array'],
  date: ['object', 'number', 'string'],
  message: ['string'],
  paths: ['array'],
};

/** Throws if the run needs the history, and that is missing or incomplete. */
export function readGitFacts(needs: Needs, given: RunHistory | undefined, facts: Facts): GitFacts {
  const found = readCommits(needs, given, facts);
  if (!needs.tip?.isNeededFor(facts) || facts.source.isDeleted) return found;
  if (!given) throw missingHistory(needs.tip);
  const { branches = {}, tags = {} } = given;
  const refs = { branches: Object.entries(branches), tags: Object.entries(tags) };
  return { ...found, isTip: isTipIn(refs, facts.source) };
}

function missingHistory(demand: Demand): InputError {
  return new InputError(
    `${subjectOf(demand)} needs the git history`,
    'Set run.history.',
    demand.position,
  );
}

function readCommits(needs: Needs, given: RunHistory | undefined, facts: Facts): GitFacts {
  const commit = readCommit(needs, given, facts);
  if (!commit || !needs.history?.isNeededFor(facts)) return { commit };
  const [history, messages] = [readHistory(given!), byCommit(given!, 'message')];
  if (facts.settings.versionPaths.length === 0) return { commit, history, messages };
  // A merge's paths are not read, since they may be compared with any of its parents.
  const paths = new Map(
    [...byCommit(given!, 'paths')]
      .filter(([sha]) => !isMerge(history.commits.get(sha)!))
      .map(([sha, own]) => [sha, { own }]),
  );
  const tree = filesEverChanged(history.commits.get(commit.sha)!, paths);
  return { commit, history, messages, paths, tree };
}

function byCommit<Field extends keyof RunCommit>(
  { commits }: RunHistory,
  field: Field,
): Map<string, NonNullable<RunCommit[Field]>> {
  return new Map(
    commits.flatMap((one) => (one[field] === undefined ? [] : [[one.sha, one[field]]])),
  );
}

/** In place of the commit's files. Undefined unless all its ancestors have their paths. */
function filesEverChanged(head: Commit, paths: Map<string, ChangedFiles>): string[] | undefined {
  const all = [...withAncestors([head])]
    .filter((commit) => !isMerge(commit))
    .map(({ sha }) => paths.get(sha)?.own);
  return all.includes(undefined) ? undefined : [...new Set(all.flatMap((files) => files!))];
}

function readCommit(needs: Needs, given: RunHistory | undefined, facts: Facts): GitFacts['commit'] {
  const revision = checkoutRef(facts.source);
  const demand = needs.history?.isNeededFor(facts) ? needs.history : needs.commit;
  if (!demand || !revision) return undefined;
  if (!given) throw missingHistory(demand);
  checkHistory(given);

  const { commits, tags = {}, branches = {} } = given;
  const { name, type } = parseRef(revision);
  const id = type
    ? new Map(Object.entries(type === 'tag' ? tags : branches)).get(name)
    : revision.toLowerCase();
  const [own, another] = commits.filter(({ sha }) => id && sha.startsWith(id));
  if (!own || another) {
    throw new Error(`run.history: commits must have exactly one commit at ${quote(revision)}.`);
  }
  if (needs.commit && own.date === undefined) {
    throw new Error(
      `run.history: ${needs.commit.feature} needs the date of the commit ${own.sha}.`,
    );
  }
  return { sha: own.sha, time: timeOf(own) };
}

function timeOf({ date }: RunCommit): number | undefined {
  return readTime(date, 'run.history: date');
}

function readHistory({ commits, tags = {}, branches = {} }: RunHistory): History {
  const history = historyOf({
    // Only the run's own commit must have a valid date.
    commits: commits.map((commit) => ({ ...commit, time: attempt(() => timeOf(commit)) })),
    tags: Object.entries(tags),
    branches: Object.entries(branches),
  });
  const [lost] = [...history.tags].find(([, tagged]) => !tagged) ?? [];
  if (!lost) return history;
  throw new Error(`run.history: commits lacks the commit of the git tag ${quote(lost)}.`);
}

function checkHistory(history: RunHistory): void {
  checkShape('run.history', { ...history, commits: history.commits ?? null }, HISTORY_SHAPE);
  for (const commit of history.commits) {
    checkShape(
      'run.history.commits',
      { sha: null, parents: null, ...(commit as object) },
      COMMIT_SHAPE,
    );
    if (commit.paths?.some((path) => typeof path !== 'string')) {
      throw new Error('run.history.commits: paths must be a list of strings.');
    }
  }
}
