// What must be read or asked for before the values of a run can be computed.
import { answer, withConditions } from '../conditions/answer';
import {
  type Facts,
  isIgnored,
  isLiveStableRelease,
  type Need,
  releaseOfStep,
} from '../facts/facts';
import { releaseOfProject } from '../project-version/sources';
import type { Settings } from '../settings/settings';
import { InputError, type Position } from '../support/input-error';
import { positionOf } from '../support/wording';
import { isCommitId } from '../transforms/short';
import type { Entry } from './entries';
import type { Row } from './variables';
import { SHORT } from './variants';

/** For messages: which feature needs something, such as `if=highest`, and where it stands. */
export interface Demand {
  feature: string;
  position: Position;
}

/** What the values depend on, beyond the inputs and the event. */
export interface Needs {
  /** Whether to look up a pull request that the event does not describe. */
  pullRequest: boolean;
  versionFile: boolean;
  /** Undefined if no run needs the repository's tags. */
  tags?: Demand & {
    /** What the tags that this run needs start with. Undefined if it needs none. */
    prefixFor: (facts: Facts) => string | undefined;
  };
  /** Undefined if no run needs the history. */
  history?: Demand & { isNeededFor: (facts: Facts) => boolean };
  /** Undefined if no line needs the commit's date. */
  commit?: Demand;
  /** The commit ids that git is to abbreviate. */
  shortLengths: (facts: Facts) => string[];
}

export function needsOf(settings: Settings, entries: Entry[], rows: Row[]): Needs {
  const shortened = settings.shortLength ? [] : entries.filter(({ variant }) => variant === SHORT);
  return {
    pullRequest: settings.token !== '',
    versionFile: settings.versionFile !== '',
    tags: tagsNeeded(settings, rows),
    history: historyNeeded(settings, rows),
    commit: firstDemand('commit', rows),
    shortLengths: (facts) =>
      [...new Set(shortened.map(({ row }) => row.value(facts)))].filter(isCommitId),
  };
}

function tagsNeeded({ versionFrom, wording }: Settings, rows: Row[]): Needs['tags'] {
  if (versionFrom === 'tags') {
    return {
      feature: 'version-from',
      position: positionOf(wording, 'version-from'),
      prefixFor: () => '',
    };
  }
  const demand = firstDemand('tags', rows);
  return demand && { ...demand, prefixFor: componentOfStableRelease };
}

function historyNeeded({ versionFrom, wording }: Settings, rows: Row[]): Needs['history'] {
  const isForVersion = versionFrom === 'history';
  const demand = isForVersion
    ? { feature: 'version-from', position: positionOf(wording, 'version-from') }
    : firstDemand('history', rows);
  const lines = rows
    .flatMap(({ lines = [] }) => lines)
    .filter(({ needs }) => needs.some(({ need }) => need === 'history'));
  // A release is its own version, and `if=tag if=on:main` is false on any branch.
  const isNeededFor = (facts: Facts): boolean =>
    (isForVersion && !releaseOfProject(facts)) ||
    lines.some((line) => answer(withConditions(line), facts) !== false);
  return demand && { ...demand, isNeededFor };
}

function firstDemand(wanted: Need, rows: Row[]): Demand | undefined {
  return rows
    .flatMap(({ lines = [] }) => lines)
    .flatMap((line) =>
      line.needs
        .filter(({ need }) => need === wanted)
        .map(({ feature }) => ({ feature, position: line })),
    )[0];
}

function componentOfStableRelease(facts: Facts): string | undefined {
  const mayBeHighest = isLiveStableRelease(facts) && !isIgnored(facts.source.ref, facts);
  return mayBeHighest ? releaseOfStep(facts)!.component : undefined;
}

/** In a workflow, a missing token fails every run, so that nobody first learns of it on release day. */
export function checkToken({ tags }: Needs, token: string): void {
  if (!tags || token) return;
  throw new InputError(
    `${tags.feature} needs the repository's tags`,
    'Add token: ${{ github.token }} to the step, and "contents: read" to the job\'s permissions.',
    tags.position,
    [],
    { write: 'token' },
  );
}
