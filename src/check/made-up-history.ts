// Only a real run has the history, so a value that needs it is unknown. But a line can fail with any
// history, as `{counter}` does in a pull request, and a history of one commit shows that.
import type { ConditionalLine } from '../conditions/answer';
import type { Condition } from '../conditions/table';
import type { Facts } from '../facts/facts';
import { historyOf } from '../history/graph';
import type { Entry } from '../registry/entries';
import { HISTORY_VERSIONS } from '../registry/history-version';
import { RELEASE_VARIABLES } from '../registry/release-variables';
import { hasReleaseTag } from '../settings/release-tag';
import { hasHistoryVersion } from '../settings/version-inputs';
import { checkoutRef } from '../source/source';
import type { StepPlan } from './step-plan';
import { isHidden } from './unknown-inputs';

/** Whether the value depends on a fact that only a real run has, such as the history. */
export function needsRealRun({ row }: Entry, facts: Facts): boolean {
  const { lines = [] } = row;
  const readsVersion =
    HISTORY_VERSIONS.some(({ name }) => name === row.name) ||
    lines.some(({ slots }) => slots.flat().some(({ needsVersion }) => needsVersion));
  return (
    (readsVersion && hasHistoryVersion(facts.settings)) ||
    lines.some(({ needs }) => needs.some(({ need }) => need !== 'tags'))
  );
}

/** Whether the value depends on the release that `release-tag` gives, which only a real run knows. */
export function dependsOnRelease({ row }: Entry, { settings }: StepPlan): boolean {
  if (!hasReleaseTag(settings)) return false;
  const isOfRelease = ({ runs }: Condition): boolean =>
    !runs.includes('other') && (runs.includes('stable') || runs.includes('prerelease'));
  const isInLine = ({ slots, clauses = [] }: Partial<ConditionalLine>): boolean =>
    slots!.flat().some(({ readsRelease }) => readsRelease) ||
    clauses.flat().some(({ condition }) => isOfRelease(condition));
  return (
    RELEASE_VARIABLES.some(({ name }) => name === row.name && !row.lines) ||
    (row.lines ?? []).some(isInLine)
  );
}

/** Undefined if the real history may decide whether the value fails, as it does with `if=on:`. */
export function withOneCommit({ row }: Entry, plan: StepPlan, facts: Facts): Facts | undefined {
  const asksForBranch = (row.lines as ConditionalLine[] | undefined)?.some(({ clauses = [] }) =>
    clauses.flat().some(({ condition }) => condition.needs?.includes('history')),
  );
  if (asksForBranch || isHidden('version', plan.unknown)) return undefined;
  const commit = { sha: 'f'.repeat(40), time: facts.context.now, parents: [] };
  return {
    ...facts,
    // The commit is one that counts, whatever the paths are.
    settings: { ...facts.settings, versionPaths: [], versionDependencies: [] },
    git: {
      isTip: true,
      commit: checkoutRef(facts.source) ? commit : undefined,
      history: historyOf({ commits: [commit], tags: [], branches: [] }),
      messages: new Map([[commit.sha, 'feat!: there is something to release']]),
    },
  };
}
