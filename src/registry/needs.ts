// What must be read or asked for before the values of a run can be computed.
import { answer, withConditions } from '../conditions/answer';
import {
  type Facts,
  isIgnored,
  isLiveStableRelease,
  type Need,
  NEEDS,
  releaseOfProject,
  releaseOfStep,
} from '../facts/facts';
import type { Line } from '../lines/line';
import type { InputName } from '../settings/inputs';
import { hasReleaseTag } from '../settings/release-tag';
import type { Settings } from '../settings/settings';
import type { Position } from '../support/input-error';
import { textIn } from '../support/outcome';
import { positionOf } from '../support/wording';
import { isCommitId } from '../transforms/short';
import type { Entry } from './entries';
import type { Row } from './variables';
import { SHORT } from './variants';

export interface Demand {
  /** For messages: the first feature that needs the fact, such as `if=highest`, and where it stands. */
  feature: string;
  position: Position;
  /** Whether this very run needs it. */
  isNeededFor: (facts: Facts) => boolean;
}

/** What the values depend on, beyond the inputs and the event. A fact that no run needs is undefined. */
export interface Needs extends Record<Need, Demand | undefined> {
  /** Whether to look up a pull request that the event does not describe. */
  pullRequest: boolean;
  /** What the git tags that a run needs start with. */
  tagPrefix: (facts: Facts) => string;
  /** The commit ids that git is to abbreviate. */
  idsToShorten: (facts: Facts) => string[];
}

/** With `release-tag`, `if=stable` may turn out to be true on a branch. */
const mayApply = (facts: Facts, line: Line): boolean =>
  hasReleaseTag(facts.settings) || answer(withConditions(line), facts) !== false;

const always = (): boolean => true;

/** The runs in which a line needs a fact, if not in all. `if=tag if=on:main` is false on any branch. */
const IS_NEEDED_BY_LINE: { [N in Need]?: (facts: Facts, line: Line) => boolean } = {
  tags: (facts) => isLiveStableRelease(facts) && !isIgnored(facts.source.ref, facts),
  history: mayApply,
  tip: mayApply,
};

/** Starts "… needs the git history". A message starts with its input, so it does not name that again. */
export function subjectOf({ feature, position }: Demand): string {
  return feature === position.input ? 'it' : feature;
}

export function needsOf(settings: Settings, entries: Entry[], rows: Row[]): Needs {
  const demands = [...demandsOfInputs(settings), ...demandsOfLines(rows)];
  const demandFor = (wanted: Need): Demand | undefined => {
    const all = demands.filter(({ need }) => need === wanted);
    return (
      all[0] && { ...all[0], isNeededFor: (facts) => all.some((one) => one.isNeededFor(facts)) }
    );
  };
  const byNeed = Object.fromEntries(NEEDS.map((need) => [need, demandFor(need)]));
  const shortened = settings.shortLength ? [] : entries.filter(({ variant }) => variant === SHORT);
  return {
    ...(byNeed as Record<Need, Demand | undefined>),
    pullRequest: settings.token !== '',
    tagPrefix: (facts) =>
      settings.versionSource === 'tags' ? '' : releaseOfStep(facts)!.component,
    idsToShorten: (facts) =>
      [...new Set(shortened.map(({ row }) => textIn(row.outcome(facts))))].filter(isCommitId),
  };
}

function demandsOfInputs(settings: Settings): (Demand & { need: Need })[] {
  const { versionFile, versionSource, wording } = settings;
  const demand = (
    feature: InputName,
    need: Need,
    isNeededFor: Demand['isNeededFor'] = always,
  ): Demand & { need: Need } => ({
    need,
    feature,
    position: positionOf(wording, feature),
    isNeededFor,
  });
  // A release is its own version, but its notes come from the history.
  const needsHistory = (facts: Facts): boolean =>
    !releaseOfProject(facts) ||
    settings.releaseTags.some(({ pattern }) => pattern.fits(facts.source.ref));
  return [
    versionFile ? demand('version-file', 'file') : [],
    versionSource === 'tags' ? demand('version-from', 'tags') : [],
    // The git tags come with the history, but only the server's will do.
    hasReleaseTag(settings) ? demand('release-tag', 'tags', () => false) : [],
    versionSource === 'history'
      ? demand(hasReleaseTag(settings) ? 'release-tag' : 'version-from', 'history', needsHistory)
      : [],
  ].flat();
}

function demandsOfLines(rows: Row[]): (Demand & { need: Need })[] {
  return rows
    .flatMap(({ lines = [] }) => lines)
    .flatMap((line) =>
      line.needs.map(({ need, feature }) => ({
        need,
        feature,
        position: line,
        isNeededFor: (facts: Facts) => IS_NEEDED_BY_LINE[need]?.(facts, line) ?? true,
      })),
    );
}
