// The action's own reading of a step's inputs, as far as they are known.
import { splitLine } from '../names/syntax/line';
import type { Entry } from '../registry/entries';
import { type Plan, planFor } from '../registry/plan';
import { type CheckoutDepth, missingToken } from '../registry/token';
import { REGISTRY } from '../registry/variables';
import { readSettings, type Settings } from '../settings/settings';
import { asInputError, InputError, type LineCorrection } from '../support/input-error';
import { memoizeLast } from '../support/memoize';
import { UNKNOWN_TEXT } from './scope';
import { isHidden, standInFor } from './unknown-inputs';
import { type TextChange, withChanges } from './yaml';

export interface StepPlan extends Plan {
  settings: Settings;
  inputErrors: InputError[];
  /** The inputs that are unknown or refused, in whole or in part. */
  unknown: Set<string>;
  /** It may publish variables and outputs that are not among `entries`. */
  hasUnknownNames: boolean;
}

const MAX_ERRORS = 20;

/** The values that the step's inputs add to the built-in ones. Only these can fail. */
export const ownEntries = memoizeLast(({ entries }: StepPlan): Entry[] =>
  entries.filter(({ row, variant }) => !variant && !REGISTRY.includes(row)),
);

/** A line or input that the action refuses is recorded, and corrected or treated as unknown, so checking goes on. */
export function planOf(given: Map<string, string>): StepPlan {
  const inputs = new Map(given);
  const inputErrors: InputError[] = [];
  while (inputErrors.length < MAX_ERRORS) {
    try {
      return { ...read(inputs), inputErrors };
    } catch (error) {
      const inputError = asInputError(error);
      if (inputErrors.some(({ message }) => message === inputError.message)) break;
      inputErrors.push(inputError);
      inputs.set(inputError.input, afterError(inputs.get(inputError.input) ?? '', inputError));
    }
  }
  const allUnknown = new Map([...inputs.keys()].map((input) => [input, UNKNOWN_TEXT]));
  return { ...read(allUnknown), inputErrors };
}

function afterError(text: string, { line, correction }: InputError): string {
  const lines = splitLines(text);
  const typed = lines[line - 1];
  if (typed === undefined) return UNKNOWN_TEXT;
  const change = correction && 'typed' in correction && changeFor(typed, correction);
  return lines
    .with(line - 1, change ? withChanges(typed, [change]) : typed + UNKNOWN_TEXT)
    .join('\n');
}

/** What an error's correction changes in its line. Undefined if the line lacks the word, since that comes from an expression. */
export function changeFor(line: string, correction: LineCorrection): TextChange | undefined {
  const code = line.split(/\s#/)[0]!.trimEnd();
  if ('addOption' in correction) {
    const end = code.length;
    return end > 0 ? { start: end, end, text: ` ${correction.addOption}` } : undefined;
  }
  const { typed, write } = correction;
  const word = [...code.matchAll(/[\w-]+/g)].findLast(([one]) => one === typed);
  return word && { start: word.index, end: word.index + typed.length, text: write };
}

function read(inputs: Map<string, string>): Omit<StepPlan, 'inputErrors'> {
  const unknown = new Set(
    [...inputs].flatMap(([name, text]) => (text.includes(UNKNOWN_TEXT) ? name : [])),
  );
  // The lines of `release-tag` name the component too.
  const component = unknown.has('component') ? undefined : inputs.get('component')?.trim();
  if (unknown.has('release-tag') && !component) unknown.add('component');
  const names = knownNames(inputs.get('names') ?? '');
  // The real run may take its version from either input, so the two together are no error.
  const isVersionUnknown = unknown.has('version-file') || unknown.has('version-from');
  const mayBeHistory =
    unknown.has('version-from') || /history/i.test(inputs.get('version-from') ?? '');
  const settings = readSettings((name) => {
    if (name === 'names') return names.text;
    if (name === 'component' && inputs.get('release-tag')?.trim()) return component;
    if (name === 'release-tag' && unknown.has(name) && component) {
      return `${component}/${standInFor(name)}`;
    }
    if (isVersionUnknown && name.startsWith('version-')) {
      if (!mayBeHistory) return standInFor(name);
      return name === 'version-from' ? 'history' : undefined;
    }
    // Rules are only valid beside that value.
    if (name === 'version-bump' && unknown.has(name) && inputs.has('version-rules')) {
      return 'commits';
    }
    if (name === 'version-dependencies' && unknown.has('version-paths')) return undefined;
    const text = inputs.get(name);
    if (!unknown.has(name)) return text;
    if (!['images', 'tags', 'labels'].includes(name)) return standInFor(name);
    return splitLines(text!)
      .map((line) => (isUnknown(line) ? standInFor(name) : line))
      .join('\n');
  });
  return {
    ...planFor(settings),
    // The version that the simulation uses is made up.
    settings: { ...settings, versionCheck: false },
    unknown,
    hasUnknownNames: names.isUnknown || isHidden('names', unknown),
  };
}

export function tokenErrors(
  { needs, settings, unknown }: StepPlan,
  checkout: CheckoutDepth,
): InputError[] {
  // An unknown `version-from` is taken for `history`, which it need not be.
  const atMost = unknown.has('version-from') ? 'allHistory' : checkout;
  const error = settings.token ? undefined : missingToken(needs, atMost);
  return error ? [error] : [];
}

function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

function isUnknown(line: string): boolean {
  return line.includes(UNKNOWN_TEXT) && !line.trim().startsWith('#');
}

/** A variable with an unknown line keeps its name, and gets a fixed value that causes no finding. */
function knownNames(text: string): { text: string; isUnknown: boolean } {
  const lines = splitLines(text);
  const variables = lines.map(variableIn);
  const unknown = new Set(variables.filter((_, index) => isUnknown(lines[index]!)));
  const known = lines.map((line, index) => {
    const variable = variables[index]!;
    if (!unknown.has(variable)) return line;
    return variable && variables.indexOf(variable) === index ? `${variable} = filename x` : '';
  });
  return { text: known.join('\n'), isUnknown: unknown.has('') };
}

function variableIn(line: string): string {
  try {
    return splitLine(line.trim())[0];
  } catch {
    return '';
  }
}
