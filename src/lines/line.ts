// One `target template options`, and the name that it gives a run.
import type { Facts, Need } from '../facts/facts';
import type { LineLabel } from '../facts/trace';
import { parseLine, type TypedLine } from '../names/syntax/line';
import { checkRoom } from '../names/syntax/template';
import type { Value } from '../names/value';
import type { Settings } from '../settings/settings';
import { hasHistoryVersion } from '../settings/version-inputs';
import { InputError, NOWHERE, type Position } from '../support/input-error';
import { type Outcome, textIn, textOr } from '../support/outcome';
import { quote, truncate } from '../support/text';
import { type Count, counterOf, withCounter } from './counter';
import { fill, type Slots } from './fill';
import { findPlaceholders } from './find-placeholder';
import { distinctName, type IsTaken } from './look-alikes';
import type { Placeholder } from './placeholders';

export interface Line extends TypedLine, LineLabel, Slots {
  /** For a line with `{counter}`. */
  count?: (facts: Facts) => Count;
  /** What its placeholders and conditions need. */
  needs: LineNeed[];
}

export interface LineNeed {
  need: Need;
  /** What needs it, as typed: `{next}` or `if=highest`. */
  feature: string;
}

export function readLine(text: string, position: Position = NOWHERE): Line {
  return lineOf(parseLine(text), text, position);
}

export function lineOf(typed: TypedLine, text: string, { input, line, where }: Position): Line {
  const slots = typed.placeholders.map(findPlaceholders);
  const needs = slots.flatMap((slot, index) =>
    slot.flatMap(({ needs = [] }) =>
      needs.map((need) => ({ need, feature: truncate(typed.placeholders[index]!.typed, 100) })),
    ),
  );
  const read = { ...typed, input, line, where, text, slots, needs };
  const count = counterOf(read);
  return withRoom(count ? { ...withCounter(read, (facts) => count(facts).number), count } : read);
}

/** The same line. Throws if its own text leaves no room for some values. */
export function withRoom(line: Line): Line {
  checkRoom(
    line.template,
    line.slots.flat().every(({ isShort }) => isShort),
  );
  return line;
}

/** Checked on every run, since a line with `if=` may apply only on release day. */
export function checkVersionIsGiven(line: Line, settings: Settings): void {
  const { versionSource, wording } = settings;
  const typed = (index: number): string => truncate(line.placeholders[index]!.typed, 100);
  const ofHistory = line.slots.findIndex((slot) =>
    slot.some(({ needsVersion }) => needsVersion === 'history'),
  );
  if (ofHistory >= 0 && !hasHistoryVersion(settings)) {
    throw new InputError(
      `${typed(ofHistory)} needs the git history`,
      'Set version-from to history.',
    );
  }
  const index = line.slots.findIndex((slot) => slot.at(-1)!.needsVersion);
  if (index < 0 || versionSource !== 'none' || line.isOptional) return;
  throw new InputError(
    `${typed(index)} needs the version in a file, such as package.json`,
    `To name one, ${wording.give('version-file')}. If there is no such file, set version-from to history.`,
  );
}

/** For each `{a|b}`, the placeholder that gives its value. Undefined where all are empty. */
export function chosenPlaceholders({ slots }: Line, facts: Facts): (Placeholder | undefined)[] {
  return slots.map((slot) => slot.find(({ value }) => value(facts).text));
}

export function valuesOf(line: Line, facts: Facts): Value[] {
  return fill(line, facts).map(({ value }) => value);
}

/** Unless the line is optional, an empty placeholder is an error. */
export function nameOf(line: Line, facts: Facts): string {
  return textIn(outcomeOf(line, facts));
}

export function outcomeOf(line: Line, facts: Facts, isTaken?: IsTaken): Outcome {
  const values = valuesOf(line, facts);
  facts.trace?.filled(line, values);
  const empty = values.findIndex(({ text }) => !text);
  if (empty < 0) {
    const counted = line.count?.(facts);
    if (counted?.number) facts.trace?.counted?.(`{counter} ${counted.reason}.`);
    // The branch `Main` must not get `main-1`, though the default branch's counter is at 5 by now.
    const fixed = counted ? withCounter(line, () => counted.number) : line;
    const name = distinctName(line.template, (other) => fill(fixed, other), facts, isTaken);
    facts.trace?.named(name);
    return textOr(name, () => ({ because: 'the line has no text' }));
  }
  const [{ whyEmpty, fallback }] = line.slots[empty]! as [Placeholder];
  const [why, typed] = [whyEmpty(facts), truncate(line.placeholders[empty]!.typed, 100)];
  if (line.isOptional) {
    return typed ? { ...why, because: `${typed} is empty, since ${why.because}` } : why;
  }
  // Looking up a pull request is the rarer wish, so it comes last.
  const remedies = why.goal ? [fallback, why.remedy] : [why.remedy, fallback];
  const remedy = remedies.filter(Boolean).join(', or ') || 'give the line an if=';
  throw new InputError(
    `${typed} is empty on this ${quote(facts.context.eventName)} event, and without it the name could belong to something else`,
    `${facts.settings.wording.beforeRemedy} ${remedy}. With the option "optional", the name is empty instead.`,
    NOWHERE,
    [],
    { addOption: 'optional' },
  );
}
