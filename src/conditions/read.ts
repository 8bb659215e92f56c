// Reads what follows `if=`, and says what to write for a mistyped condition.
import { nearWords, quote, truncate, unknownWord } from '../support/text';
import { type Matcher, matcherOf } from '../transforms/pattern';
import { isRefName, parseRef } from '../transforms/ref';
import { type Condition, CONDITIONS } from './table';

export interface TypedCondition {
  typed: string;
  condition: Condition;
  pattern?: Matcher;
}

const KNOWN = new Map<string, Condition>(Object.entries(CONDITIONS));

const EITHER =
  'Put commas between conditions, of which one must hold, as in if=default,branch:develop.';
const NEITHER =
  'There is no "not". Put a line for that case first, or write an expression inside ${{ }}.';
const EXPRESSION = 'Put an expression inside ${{ }}, so that it gives true or false.';

/** The first that matches says what to write. */
const SUGGESTIONS: [typed: RegExp, remedy: string][] = [
  [/^!|^not\b/i, NEITHER],
  [/^\$|github\.|[=(]/, EXPRESSION],
  [/^\{\{is_default_branch\}\}$|^(is.?)?default.?branch$|^is.?default$/i, 'Write default.'],
  [/[|&;]|^$/, EITHER],
  [/^(pull.?requests?|merge.?group)$/i, 'Write pr.'],
  [/^releases?$/i, 'Write stable, or stable,prerelease.'],
  [/^(latest|newest)$/i, 'Write highest.'],
  [/^(main|master)$/i, 'For the default branch, write default.'],
  [/^(schedule|push|workflow_\w+)$/i, "For an event, write if=${{ github.event_name == 'NAME' }}."],
];

export function readConditions(text: string): TypedCondition[] {
  return text.split(',').map((word) => readCondition(unquote(word)));
}

function unquote(text: string): string {
  return text.replace(/^["'\u2018\u201c]|["'\u2019\u201d]$/g, '');
}

function readCondition(typed: string): TypedCondition {
  const [, name = '', pattern] = /^([^:]*)(?::(.*))?/s.exec(typed) ?? [];
  const condition = KNOWN.get(name.toLowerCase());
  if (!condition) throw new Error(unknownCondition(typed, name));
  if (pattern === undefined) return { typed, condition };
  const fault = condition.takesPattern
    ? faultOf(unquote(pattern))
    : 'Only branch and tag take a pattern, as in tag:v1.*.';
  if (fault) throw new Error(`the condition ${quote(typed)} is not valid. ${fault}`);
  return { typed, condition, pattern: matcherOf(unquote(pattern)) };
}

function unknownCondition(typed: string, name: string): string {
  const [, meant] = SUGGESTIONS.find(([pattern]) => pattern.test(name)) ?? [];
  if (meant) return `unknown condition ${quote(typed)}. ${meant}`;
  const known = [...KNOWN.keys()];
  const { name: ref, type } = parseRef(typed);
  const isRef = name === typed && nearWords(name, known).length === 0;
  const kind = type || (/^v?\d|^v\*/.test(typed) ? 'tag' : 'branch');
  const asRef = isRef ? ` For the ${kind}, write ${kind}:${truncate(ref || typed, 100)}.` : '';
  return unknownWord('condition', name, known) + asRef;
}

/** Empty for a pattern that some ref can match, and that means here what it means to GitHub. */
function faultOf(pattern: string): string {
  if (pattern.startsWith('!')) return NEITHER;
  if (/[?+[]/.test(pattern)) {
    return 'A pattern has only * and **, as in tag:v*.*.*, and no ?, + or [.';
  }
  if (/[|;{]|&&/.test(pattern)) return EITHER;
  if (pattern.startsWith('refs/')) return 'Leave out refs/heads/ or refs/tags/.';
  const canMatch = isRefName(pattern.replaceAll('*', 'x'));
  return canMatch
    ? ''
    : 'No ref can match it. Write a name, or a pattern such as branch:release/**.';
}
