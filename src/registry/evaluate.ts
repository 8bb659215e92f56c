// The second of the two steps from inputs to values: the plan meets the facts of one run.
import { noticeFor, unlistedReleaseWarnings } from '../conditions/messages';
import type { Facts } from '../facts/facts';
import { noteOnClosing } from '../facts/reasons';
import type { Messages } from '../lines/variable';
import { checkProjectVersion, versionWarnings } from '../release';
import { withRelease } from '../release-tag';
import { foundPullRequestWarnings, sourceRefWarnings } from '../source/ref-warnings';
import { withWhere } from '../support/input-error';
import { type Outcome, textIn, textOr, whyIn } from '../support/outcome';
import { counted, quote } from '../support/text';
import { refName } from '../transforms/ref';
import type { Entry } from './entries';
import { checkTagAgainstFile } from './file-version';
import type { Plan } from './plan';
import { whyNoSlug } from './reasons';
import type { Result } from './results';
import { REGISTRY, type Row } from './variables';
import type { Variant } from './variants';

export interface Evaluation {
  results: Result[];
  /** With the release that `release-tag` gives the run. */
  facts: Facts;
  /** For values that are probably not what was meant. They may explain the error too. */
  warnings: string[];
  /** Which higher release keeps a name such as `latest` from moving, and which counter starts anew. */
  notice?: string;
  /** For the log: what the step decided, and which lines it left out. */
  notes: string[];
  /** Why the run fails. It then has no results. */
  error?: Error;
}

export function evaluate(plan: Plan, gathered: Facts): Evaluation {
  const { context, settings, source } = gathered;
  const warnings = [
    ...plan.warnings.map(({ position, text }) => withWhere(position.where, text)),
    ...sourceRefWarnings(context, settings),
    ...foundPullRequestWarnings(source, context, settings),
    ...unlistedReleaseWarnings(gathered),
  ];
  try {
    // If this fails, its error says what a warning about the version would.
    const facts = withRelease(plan.releaseLines, gathered);
    warnings.push(...versionWarnings(facts));
    checkVersions(facts);
    const entries = plan.entries.filter(({ row }) => !row.isOnlyInAction || context.notesFile);
    const messages = messagesOf(entries, facts);
    warnings.push(...messages.flatMap(({ warnings = [] }) => warnings));
    const heldBack = messages.flatMap(({ heldBack = [] }) => heldBack);
    const notices = [
      noticeFor(heldBack, facts) ?? [],
      ...messages.map(({ notices = [] }) => notices),
    ];
    return {
      results: resultsOf(entries, facts),
      facts,
      warnings,
      notice: notices.flat().join(' ') || undefined,
      notes: [...noteOnClosing(facts), ...messages.flatMap(({ notes = [] }) => notes)],
    };
  } catch (error) {
    return { results: [], facts: gathered, warnings, notes: [], error: error as Error };
  }
}

/** One value, without the run's messages, for `--check`. It throws what the run would fail with. */
export function evaluateOne(entry: Entry, facts: Facts): string {
  checkVersions(facts);
  return resultsOf([entry], facts)[0]!.value;
}

function checkVersions(facts: Facts): void {
  checkTagAgainstFile(facts);
  checkProjectVersion(facts);
}

function messagesOf(entries: Entry[], facts: Facts): Messages[] {
  // `variables: STAGE` only passes STAGE on, and so does `STAGE = k8s-name {env.STAGE}`.
  const madeByOthers = (row: Row): string[] =>
    entries
      .flatMap((entry) => (entry.row === row ? [] : (entry.variable ?? [])))
      .filter((variable) => !facts.settings.variables.includes(variable));
  return entries.flatMap(({ row }) => row.messages?.(facts, madeByOthers(row)) ?? []);
}

function resultsOf(entries: Entry[], facts: Facts): Result[] {
  const outcomes = new Map<Row, Outcome>();
  return entries.map((entry) => {
    const { row, variant } = entry;
    const own = outcomes.get(row) ?? row.outcome(facts);
    outcomes.set(row, own);
    const outcome = variant && 'text' in own ? variantOf(own.text, variant, row, facts) : own;
    return { value: textIn(outcome), whyEmpty: whyIn(outcome), ...entry };
  });
}

function variantOf(text: string, { transform }: Variant, row: Row, facts: Facts): Outcome {
  return textOr(transform(text, facts), () => {
    const { slugMaxLength, wording } = facts.settings;
    const whole = transform(text, {
      ...facts,
      settings: { ...facts.settings, slugMaxLength: Infinity },
    });
    if (whole) {
      return {
        because: `the first ${counted(slugMaxLength, 'character')} of ${quote(text)} give no slug`,
        remedy: wording.set('slug-maxlength', 'nolimit'),
      };
    }
    const isSource = REGISTRY.includes(row) && refName(text) === facts.source.ref;
    return whyNoSlug(text, isSource ? 'use GITHUB_SOURCE_DNS_LABEL' : undefined);
  });
}
