// Which of the commits since a release count, and what they ask for.
import type { Facts } from '../facts/facts';
import { memoizeEach } from '../support/memoize';
import type { Commit } from '../history/graph';
import { isInPaths, isMerge, withTheirMerges } from '../history/paths';
import type { Release } from '../versions/release';
import { isHigher, type Level, levelReader } from '../commits/rules';

export interface Asked {
  /** Those that count under `version-paths`. */
  commits: Commit[];
  level: Level;
  /** The newest that asks for that level. Undefined if the level is `none`. */
  decider?: Commit;
}

/** Undefined if a commit's paths or message is not known. */
export function askedBy(since: Commit[], current: Release, facts: Facts): Asked | undefined {
  const { versionBump, versionRules } = facts.settings;
  const commits = countedAmong(facts)(since);
  if (!commits) return undefined;
  if (versionBump !== 'commits') {
    return { commits, level: commits[0] ? versionBump : 'none', decider: commits[0] };
  }
  const levelOf = levelReader(versionRules, current.numbers[0]!);
  let asked: Asked = { commits, level: 'none' };
  for (const commit of commits) {
    const message = facts.messages?.get(commit.sha);
    if (message === undefined) return undefined;
    const level = levelOf(message);
    if (isHigher(level, asked.level)) asked = { commits, level, decider: commit };
  }
  return asked;
}

export const countedAmong = memoizeEach(({ paths, settings: { versionPaths } }: Facts) =>
  memoizeEach((since: Commit[]): Commit[] | undefined => {
    if (versionPaths.length === 0) return since;
    if (!since.every((commit) => isMerge(commit) || paths?.has(commit.sha))) return undefined;
    const files = new Set(since.flatMap(({ sha }) => paths?.get(sha) ?? []));
    const counted = new Set([...files].filter((file) => isInPaths(file, versionPaths)));
    return withTheirMerges(since, ({ sha }) => paths!.get(sha)!.some((file) => counted.has(file)));
  }),
);
