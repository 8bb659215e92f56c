// `run.history`, in place of what the action asks git.
import type { Facts } from '../facts/facts';
import type { Needs } from '../registry/needs';
import { checkoutRef } from '../source/source';
import { InputError } from '../support/input-error';
import { checkShape, type Shape } from '../support/shape';
import { quote } from '../support/text';
import { parseRef } from '../transforms/ref';
import { historyOf } from '../versions/history';
import { readTime } from './time';
import type { RunHistory } from './types';

const HISTORY_SHAPE: Shape<RunHistory> = {
  commits: ['array'],
  tags: ['object'],
  branches: ['object'],
};
const COMMIT_SHAPE: Shape = {
  sha: ['string'],
  parents: ['array'],
  date: ['object', 'number', 'string'],
  message: ['string'],
};

/** Throws if the run needs the history, and that is missing or incomplete. */
export function withHistory(facts: Facts, needs: Needs, given: RunHistory | undefined): Facts {
  const revision = checkoutRef(facts.source);
  const ofHistory = needs.history?.isNeededFor(facts) ? needs.history : undefined;
  const demand = ofHistory ?? needs.commit;
  if (!demand || !revision) return facts;
  if (!given) {
    throw new InputError(
      `${demand.feature} needs the git history`,
      'Set run.history.',
      demand.position,
    );
  }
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
  const commit = { sha: own.sha, time: readTime(own.date, 'run.history: date') };
  const history =
    ofHistory &&
    historyOf({ commits, tags: Object.entries(tags), branches: Object.entries(branches) });
  const [lost] = [...(history?.tags ?? [])].find(([, tagged]) => !tagged) ?? [];
  if (lost) throw new Error(`run.history: commits lacks the commit of the git tag ${quote(lost)}.`);
  return { ...facts, commit, history };
}

function checkHistory(history: RunHistory): void {
  checkShape('run.history', { ...history, commits: history.commits ?? null }, HISTORY_SHAPE);
  for (const commit of history.commits) {
    checkShape(
      'run.history.commits',
      { sha: null, parents: null, ...(commit as object) },
      COMMIT_SHAPE,
    );
  }
}
