// The warnings and the log's notes about lines that have an `if=`.
import { type Facts, isLiveStableRelease, withoutRelease } from '../facts/facts';
import type { HeldBack, Messages } from '../lines/variable';
import { inputWarningsFor, noticesFor, runWarningsFor } from '../lines/warnings';
import type { InputWarning } from '../support/input-error';
import { whyInWords } from '../support/outcome';
import { listInWords, quote } from '../support/text';
import type { ConditionalLine } from './answer';
import type { LineResult } from './evaluate-line';
import { contradictionWarnings } from './never-true';
import { exampleReleases } from './patterns';
import { type Clause, clausesAsText, has, type TypedCondition } from './read';
import { CONDITIONS } from './table';

export function inputWarningsForLines(lines: ConditionalLine[]): InputWarning[] {
  return lines.flatMap((line) => [
    ...inputWarningsFor(line),
    ...contradictionWarnings(line),
    ...line.clauses.flatMap(commaWarnings).map((text) => ({ position: line, text })),
  ]);
}

/** `if=tag:v*,highest` reads as "and", but it means "or". `if=branch:main,stable` is as meant. */
function commaWarnings(clause: Clause): string[] {
  const matchesRelease = ({ condition, pattern }: TypedCondition, isStable: boolean): boolean =>
    condition === CONDITIONS.tag &&
    pattern !== undefined &&
    exampleReleases(pattern.text).some((release) => release.isStable === isStable);
  const overlaps = (filter: TypedCondition, other: TypedCondition): boolean => {
    if (other.condition === CONDITIONS.prerelease) return matchesRelease(filter, false);
    if (other.condition === CONDITIONS.stable) return matchesRelease(filter, true);
    if (other.condition !== CONDITIONS.highest) return false;
    const isEveryRelease =
      !filter.pattern && [CONDITIONS.tag, CONDITIONS.stable].some((one) => has([filter], one));
    return isEveryRelease || matchesRelease(filter, true);
  };

  const kinds = clause.filter((other) => clause.some((filter) => overlaps(filter, other)));
  if (kinds.length === 0) return [];
  const both = clausesAsText([clause.filter((one) => !kinds.includes(one)), kinds]);
  const effect = has(kinds, CONDITIONS.highest)
    ? 'a backport gets this name too'
    : 'one of its conditions is enough';
  return [
    `in ${clausesAsText([clause])}, a comma means "or", so ${effect}. For "and", write ${both}.`,
  ];
}

/** `published` has the variables that this step makes for later steps. */
export function messagesFor(
  lines: ConditionalLine[],
  results: LineResult[],
  facts: Facts,
  published: string[],
): Required<Messages> {
  const warnings = lines.flatMap((line) => {
    const isUsed = results.some((result) => result.line === line && result.name);
    return runWarningsFor(line, facts, published, isUsed);
  });
  const heldBack: HeldBack[] = [];
  const notes = results.flatMap((result) => {
    if (result.isUnexpected) {
      return `${result.line.where} gives no name: ${whyInWords(result.whyEmpty!)}`;
    }
    if (!result.heldBack) return [];
    const { name, higherTag } = result.heldBack;
    const isHigher = `the release ${quote(higherTag)} is higher`;
    // After `v1.2.3`, the release `v1.2` gets `1.2` from `{release}`, though not from `{major}.{minor}`.
    const giver = results.find((other) => other.name === name);
    if (giver) {
      return `${result.line.where}: ${isHigher}, but ${quote(name)} still moves. It comes from ${giver.line.where}.`;
    }
    heldBack.push(result.heldBack);
    return `${result.line.where}: ${quote(name)} does not move, because ${isHigher}.`;
  });
  const notices = results.flatMap(({ line, name, facts }) => (name ? noticesFor(line, facts) : []));
  return { warnings, notes, notices, heldBack };
}

/** One notice for the whole run. A stray tag would otherwise freeze `latest` without anyone seeing why. */
export function noticeFor(heldBack: HeldBack[], { settings }: Facts): string | undefined {
  if (heldBack.length === 0) return undefined;
  const names = [...new Set(heldBack.map(({ name }) => quote(name)))];
  const tags = [...new Set(heldBack.map(({ higherTag }) => quote(higherTag)))];
  const effect = `${listInWords(names)} ${names.length > 1 ? 'do' : 'does'} not move`;
  const cause =
    tags.length > 1 ? `the releases ${listInWords(tags)} are` : `the release ${tags[0]} is`;
  return `${effect}, because ${cause} higher. That is right for a backport. If a higher git tag is a mistake, delete it, or ${settings.wording.give('ignore-tags')} with its name.`;
}

/** The server should list the run's own git tag. A checkout need not, since `--ref` may try a future one. */
export function unlistedReleaseWarnings(facts: Facts): string[] {
  const { tags, source, settings } = facts;
  if (!tags || !isLiveStableRelease(withoutRelease(facts)) || tags.includes(source.ref)) return [];
  // A release that somebody typed into a form, such as `v12.3.0` for `v1.2.3`, would be the highest.
  if (settings.sourceInputs.ref) {
    return [
      `${settings.wording.about('source-ref')}: the repository has no git tag ${quote(source.ref)}, but it is treated as a release, so it may move "latest". Check the spelling, or push the git tag first.`,
    ];
  }
  if (!settings.token) return [];
  return [
    `The repository's list of git tags lacks this run's own, ${quote(source.ref)}. It may lack a higher release too, so it cannot be trusted for "latest". If the git tag was deleted, do not publish this run. Otherwise, re-run the job.`,
  ];
}
