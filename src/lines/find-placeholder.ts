// Reads the words of one `{a|b}`, and says what to write for a word that is no placeholder.
import type { TypedPlaceholder } from '../names/syntax/template';
import { isVariableName } from '../support/syntax';
import { quote, unknownWord } from '../support/text';
import {
  environmentPlaceholder,
  type Placeholder,
  PLACEHOLDERS,
  quotedPlaceholder,
} from './placeholders';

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

export function findPlaceholders({ words, quoted }: TypedPlaceholder): Placeholder[] {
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
