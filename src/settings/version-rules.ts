// Reads `version-rules`, and the built-in rules, which are written the same way.
import { InputError, unknownWord, withPosition } from '../support/input-error';
import { checkCount, unquote } from '../support/syntax';
import { quote } from '../support/text';
import { positionOf, type Wording } from '../support/wording';
import { isMarker, LEVELS, type Rule } from '../commits/rules';

export const BUILT_IN_RULES = [
  'minor = ! if=0.x',
  'major = !',
  'minor = feat',
  'patch = fix, perf, revert',
];

const EXAMPLE = 'Write LEVEL = WORD, WORD, as in minor = feature, #minor.';

/** The first that matches a word says what to write instead. */
const FAULTS: [word: RegExp, remedy: string][] = [
  [/\bif\s*=/, 'The only condition is if=0.x, at the end of the line.'],
  [/^breaking[ -]change|^[\w-]+!:?$/, 'For a breaking change, write ! as a word of its own.'],
  [/^[\w-]+(\(.*\):?|:)$/, 'Write the type alone, with no scope and no colon.'],
  [/^[^#+[].*\s|\s[#+[]/, 'Put a comma between two words.'],
  [/^\[[^\]]*$/, 'Close its bracket. A marker cannot have a comma.'],
  [
    /^(?![!*]$|[a-z\d][a-z\d-]*$|[#+[].)/,
    'Write a type such as feat, ! for a breaking change, * for any other commit, or a marker that starts with #, + or [.',
  ],
];

/** The user's rules, and then the built-in ones. */
export function readRules(text: string, wording: Wording): Rule[] {
  const own = text
    .split(/\r\n|\r|\n/)
    .flatMap((line, index) =>
      withPosition(positionOf(wording, 'version-rules', index + 1), () => readRule(line, wording)),
    );
  checkCount(positionOf(wording, 'version-rules'), own.length);
  return [...own, ...BUILT_IN_RULES.flatMap((line) => readRule(line, wording))];
}

/** A `#` starts a comment at the start of a line, or with a space on each side. */
function readRule(typed: string, wording: Wording): Rule[] {
  const line = typed
    .trim()
    .replace(/^#.*|\s#\s.*|^-\s+/gs, '')
    .trim();
  if (!line) return [];
  const [, name, rest = ''] = /^(\w+)\s*[=:](.*)/s.exec(line.toLowerCase()) ?? [];
  if (!name) throw new InputError(`cannot read ${quote(line)}`, EXAMPLE);
  const level = LEVELS.find((one) => one === name);
  if (!level) throw unknownWord('level', name, LEVELS.toReversed(), ` ${EXAMPLE}`);
  if (/\s(major|minor|patch|none)\s?=/.test(rest)) {
    throw new InputError('two rules are on one line', wording.splitLines('version-rules'));
  }
  const words = rest.replace(/(,\s?|\s)if\s?=\s?0\.x$/, '');
  return words.split(',').map((word) => ({
    level,
    word: checkedWord(unquote(word.trim())),
    isOnlyBeforeOne: words !== rest,
  }));
}

function checkedWord(word: string): string {
  if (!word) {
    throw new InputError(
      'a word is missing',
      'YAML takes " #minor" in a one-line value for a comment, so write version-rules: | with the rules below it.',
    );
  }
  const [, remedy] = FAULTS.find(([fault]) => fault.test(word)) ?? [];
  if (!remedy) return word;
  throw new InputError(`${quote(word)} is not a ${isMarker(word) ? 'marker' : 'type'}`, remedy);
}
