// Warnings for a line whose name is valid, but probably not what was meant.
import type { Facts } from '../facts/facts';
import { tryFit } from '../names/fit';
import { projectVersion } from '../release';
import { isClosedFromDefaultBranch } from '../source/events';
import { type InputWarning, withPosition } from '../support/input-error';
import { quote } from '../support/text';
import { parseRelease, startsWithYear } from '../versions/release';
import { chosenPlaceholders, type Line, nameOf, valuesOf } from './line';
import { PLACEHOLDERS } from './placeholders';

/** The warnings that need no run. */
export function inputWarningsFor(line: Line): InputWarning[] {
  const ofPlaceholders = line.slots.flat().flatMap(({ warning }) => warning ?? []);
  return [...mistypedStrips(line), ...ofPlaceholders].map((text) => ({ position: line, text }));
}

/** `published` has the variables that this step makes for later steps. */
export function runWarningsFor(
  line: Line,
  facts: Facts,
  published: string[],
  isUsed = true,
): string[] {
  const ofName = isUsed
    ? withPosition(line, () => [
        ...uncertainFallbacks(line, facts),
        ...hashedOnClosing(line, facts),
        ...variablesThatAreNoVersion(line, facts),
        ...nextOfADate(line, facts),
      ])
    : [];
  return [...variablesNotSetYet(line, facts, published), ...ofName].map(
    (text) => `${line.where}: ${text}`,
  );
}

/** For a line that gives a name in this run. */
export function noticesFor(line: Line, facts: Facts): string[] {
  const isUsed = line.count && valuesOf(line, facts).every(({ text }) => text);
  const count = isUsed ? line.count!(facts) : undefined;
  return count?.startsAnew ? [`${line.where}: {counter} ${count.reason}.`] : [];
}

function nextOfADate(line: Line, facts: Facts): string[] {
  const hasNext = line.slots.flat().includes(PLACEHOLDERS.next);
  const version = hasNext ? projectVersion(facts) : undefined;
  const current = version && parseRelease(`v${version.current}`);
  if (!current || !startsWithYear(current) || line.count) return [];
  return [
    `{current} starts with a year, but {next} only adds one to it, which gives ${version.next}. For a calendar version, write {date:YYYY.MM}.{counter} in place of {next}.`,
  ];
}

/** Git allows these characters in a branch, so they are no error. */
function mistypedStrips({ strip }: Line): string[] {
  const mistyped = strip.filter((start) => /[|;\u2018\u2019\u201c\u201d]/.test(start));
  return mistyped.map((start) => {
    const meant = start.replace(/[\u2018\u2019\u201c\u201d]/g, '').replace(/[|;]+/g, ',');
    return `strip= takes ${quote(start)} literally, so it strips nothing. Write strip=${meant}.`;
  });
}

function variablesNotSetYet({ slots }: Line, { context }: Facts, published: string[]): string[] {
  return slots
    .flatMap((slot) => slot.flatMap(({ reads }) => reads ?? []))
    .filter((name) => published.includes(name) && context.env[name] === undefined)
    .map(
      (name) =>
        `{env.${name}} is not set yet, because this same step sets it. Use a placeholder for that value, or move the line to a later step.`,
    );
}

/** A comment without `token` gives `{ticket|id}` the name `pr-77`, where the push gave `abc-123`. */
function uncertainFallbacks({ slots, placeholders }: Line, facts: Facts): string[] {
  return slots.flatMap((slot, index) => {
    const chosen = slot.findIndex(({ value }) => value(facts).text);
    const skipped = slot.slice(0, Math.max(chosen, 0));
    const remedy = skipped
      .map(({ whyEmpty }) => whyEmpty(facts))
      .find((why) => why.isUnknown)?.remedy;
    if (!remedy) return [];
    return `${placeholders[index]!.typed} falls back, because this ${quote(facts.context.eventName)} event does not provide the value. The name may differ from the one that was deployed. To be sure, ${remedy}.`;
  });
}

function hashedOnClosing(line: Line, facts: Facts): string[] {
  const { source, context } = facts;
  if (!isClosedFromDefaultBranch(source, context)) return [];
  const [whileOpen, now] = [false, true].map((isClosed) =>
    nameOf(line, { ...facts, source: { ...source, isClosed }, trace: undefined }),
  );
  if (whileOpen === now) return [];
  return [
    `the closed pull request is from the default branch, so a clean-up of ${quote(whileOpen!)} would delete what that branch deployed. The name is ${quote(now!)} instead. To give a pull request a name of its own, write {id} in place of {ref}.`,
  ];
}

/** `semver {env.VERSION}` makes a valid version of any text: `1.4` gives `0.0.0-1.4`. */
function variablesThatAreNoVersion(line: Line, facts: Facts): string[] {
  const { template } = line;
  const zero = template.target.version?.zero;
  const variable = zero && !template.ownText[0] && chosenPlaceholders(line, facts)[0]?.reads;
  if (!variable) return [];
  const values = valuesOf(line, facts);
  const typed = values[0]!.text.trim().replace(/^v/i, '');
  const name = tryFit({ ...template, hash: undefined }, values);
  const numbers = /^[\d.]*\d/.exec(typed)?.[0] ?? '';
  // Four numbers do not get the zeros, but SemVer makes a prerelease of the last.
  const hasLostNumber =
    name.startsWith(numbers.replace(/^(\d+\.\d+\.\d+)\./, '$1-')) && !name.startsWith(numbers);
  if (!hasLostNumber && (!name.startsWith(zero) || typed.startsWith(zero))) return [];
  return [
    `{env.${variable}} is not a version that this target takes, so the name is ${quote(name)}. Set ${variable} to a version such as 1.4.0. If it is other text, put a version before it, as in ${zero}{env.${variable}}.`,
  ];
}
