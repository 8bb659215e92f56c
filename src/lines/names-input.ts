// The `names` input as rows. Only a run that has that input loads this, the parser and the targets.
import { findFolded } from '../names/syntax/folded';
import { parseLine, splitLine } from '../names/syntax/line';
import { checkRoom, type TypedPlaceholder } from '../names/syntax/template';
import type { Settings } from '../settings/settings';
import { checkCount, isVariableName } from '../support/syntax';
import { messageOf, quote, truncate, unknownWord, type Warn } from '../support/text';
import { choose } from './choice';
import type { Facts } from './facts';
import { distinctName, type Fill } from './look-alikes';
import {
  environmentPlaceholder,
  type Placeholder,
  PLACEHOLDERS,
  quotedPlaceholder,
} from './placeholders';

/** A variable that the workflow asks for. */
export interface Variable {
  name: string;
  /** Which line it is, for an error. */
  description: string;
  value: (facts: Facts) => string;
}

/** What other tools call our placeholders, without their punctuation. */
const MEANT: [typed: RegExp, placeholder: string][] = [
  [/^(github)?(branch(name)?|(head|source)?ref(name)?(slug)?|slug)$/, '{ref}'],
  [/^tag(name)?$/, '{ref}, or {release} for its version'],
  [/^(github)?((short)?(sha|commit)(short|id)?|hash)$/, '{sha}'],
  [/^(github)?runid$/, '{run} for the run number, or {env.GITHUB_RUN_ID}'],
  [/^(github)?(run|build)number$/, '{run}'],
  [/^(github)?runattempt$/, '{attempt}'],
  [/^(pr)?number$|^pullrequest$/, '{pr}'],
  [/^(github)?repository$/, '{repo}, or {owner} and {repo}'],
  [/^(github)?base(ref|branch)$/, '{base}'],
];

export function readLines({ names, wording }: Settings, warn: Warn): Variable[] {
  const all = names
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ line: line.trim(), where: wording.aboutLine(index + 1) }))
    .filter(({ line }) => line);
  const lines = all.filter(({ line }) => !line.startsWith('#'));
  checkCount(wording.about('names'), lines.length);

  const rows = lines.map(({ line, where }): Variable => {
    try {
      const [name, rest] = splitLine(line);
      const value = readLine(rest);
      return { name, description: where, value: (facts) => locate(where, () => value(facts)) };
    } catch (error) {
      const { beforeComment } = findFolded(line);
      const folded = `the line for ${beforeComment} is joined to this one. ${wording.splitLines}`;
      throw new Error(`${where}: ${beforeComment ? folded : messageOf(error)}`, { cause: error });
    }
  });

  const lost = all.length === 1 && findFolded(all[0]!.line).inComment;
  if (lost) {
    warn(
      `${wording.about('names')}: ${lost} is inside a comment, so it is not published. ${wording.splitLines}`,
    );
  }
  return rows;
}

/** Reads `target template options`. Unless the line is optional, an empty name is an error. */
export function readLine(text: string): (facts: Facts) => string {
  const { template, placeholders, strip, isOptional } = parseLine(text);
  const choices = placeholders.map(findPlaceholders);
  checkRoom(
    template,
    choices.flat().every(({ isShort }) => isShort),
  );
  const fill: Fill = (facts) => choices.map((choice) => choose(choice, strip, facts));

  return (facts) => {
    const empty = fill(facts).findIndex(({ value }) => !value.text);
    if (empty < 0) return distinctName(template, fill, facts);
    if (isOptional) return '';
    const { context, settings } = facts;
    throw new Error(
      `${truncate(placeholders[empty]!.typed, 100)} is empty on this ${quote(context.eventName)} event, and the name without it could be someone else's. ${settings.wording.wayOut} ${choices[empty]![0]!.remedy(facts)}. With the option "optional", the name is empty instead.`,
    );
  };
}

function findPlaceholders({ words, quoted }: TypedPlaceholder): Placeholder[] {
  return [...words.map(findPlaceholder), ...(quoted ? [quotedPlaceholder(quoted)] : [])];
}

function findPlaceholder(word: string): Placeholder {
  const variable = /^env\.(.*)/i.exec(word)?.[1];
  if (variable && isVariableName(variable)) return environmentPlaceholder(variable);
  const known = Object.entries<Placeholder>(PLACEHOLDERS);
  const placeholder = known.find(([name]) => name === word.toLowerCase())?.[1];
  if (placeholder) return placeholder;

  const letters = word.toLowerCase().replace(/[\W_]/g, '');
  const isVariable = isVariableName(word) && !/[a-z]/.test(word);
  const meant =
    MEANT.find(([typed]) => typed.test(letters))?.[1] ?? (isVariable && `{env.${word}}`);
  if (meant) throw new Error(`unknown placeholder ${quote(word)}. Write ${meant}.`);
  throw new Error(unknownWord('placeholder', word, [...Object.keys(PLACEHOLDERS), 'env.NAME']));
}

function locate<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${where}: ${messageOf(error)}`, { cause: error });
  }
}
