// Reads the words of one `{a|b}`, and says what to write for a word that is no placeholder.
import type { TypedPlaceholder } from '../names/syntax/template';
import { isVariableName } from '../support/syntax';
import { quote, truncate, unknownWord } from '../support/text';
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
  // The last word of `{env.STAGE|dev}` may be text that lacks its quotes.
  const asText =
    words.length > 1 && !quoted
      ? ` For the text itself, write {${words.slice(0, -1).join('|')}|'${truncate(words.at(-1)!, 100)}'}.`
      : '';
  const found = words.map((word, index) =>
    findPlaceholder(word, word && index === words.length - 1 ? asText : ''),
  );
  return quoted ? [...found, quotedPlaceholder(quoted)] : found;
}

function findPlaceholder(word: string, asText: string): Placeholder {
  const variable = /^env\.(.*)/i.exec(word)?.[1];
  if (variable && isVariableName(variable)) return environmentPlaceholder(variable);
  const known = Object.entries<Placeholder>(PLACEHOLDERS);
  const placeholder = known.find(([name]) => name === word.toLowerCase())?.[1];
  if (placeholder) return placeholder;

  const letters = word.toLowerCase().replace(/[\W_]/g, '');
  const isVariable = isVariableName(word) && !/[a-z]/.test(word);
  const meant =
    MEANT.find(([typed]) => typed.test(letters))?.[1] ?? (isVariable && `{env.${word}}`);
  if (meant) throw new Error(`unknown placeholder ${quote(word)}. Write ${meant}.${asText}`);
  throw new Error(
    unknownWord('placeholder', word, [...Object.keys(PLACEHOLDERS), 'env.NAME']) + asText,
  );
}
