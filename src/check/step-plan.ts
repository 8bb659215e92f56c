// The action's own reading of a step's inputs, as far as they are known.
import { splitLine } from '../names/syntax/line';
import type { Entry } from '../registry/entries';
import { checkToken, type Plan, planFor } from '../registry/plan';
import { REGISTRY } from '../registry/variables';
import type { InputName } from '../settings/inputs';
import { readSettings, type Settings } from '../settings/settings';
import { remember } from '../support/memoize';
import { messageOf } from '../support/text';
import { HOLE } from './scope';

/** An error of the action's, split into where it is and what it says. */
export interface Refusal {
  input: string;
  /** Of the input, from 1. Zero for all of it. */
  line: number;
  message: string;
}

export interface StepPlan extends Plan {
  settings: Settings;
  refusals: Refusal[];
  /** The inputs that are open or refused, in whole or in part. */
  open: Set<string>;
  /** It may publish variables and outputs that are not among `entries`. */
  hasOpenNames: boolean;
}

/** What stands in for an open input, where its default would bring findings of its own. */
const STAND_INS: Record<string, string> = {
  token: 'a token',
  'version-file': 'a file',
  'slug-maxlength': 'nolimit',
  images: 'x if=false',
  tags: 'x if=false',
};

const MAX_REFUSALS = 20;

/** What the step's inputs ask for. Only these can fail. */
export const ownEntries = remember(({ entries }: StepPlan): Entry[] =>
  entries.filter(({ row, variant }) => !variant && !REGISTRY.includes(row)),
);

export function refusalOf(error: unknown): Refusal {
  const [, input = '', line = 0, message = ''] =
    /^(?:Input ([\w-]+)(?:, line (\d+)|, default tag \d+)?: )?(.*)/s.exec(messageOf(error)) ?? [];
  return { input, line: Number(line), message };
}

/** `given` has a `HOLE` for each open expression. What is refused is then taken as open, to go on. */
export function planOf(given: Map<string, string>): StepPlan {
  const inputs = new Map(given);
  const refusals: Refusal[] = [];
  while (refusals.length < MAX_REFUSALS) {
    try {
      const plan = read(inputs);
      return { ...plan, refusals: [...refusals, ...ofToken(plan)] };
    } catch (error) {
      const refusal = refusalOf(error);
      const { input, line } = refusal;
      if (refusals.some((one) => one.input === input && one.line === line)) break;
      refusals.push(refusal);
      const lines = linesOf(inputs.get(input) ?? '');
      inputs.set(input, line ? lines.with(line - 1, lines[line - 1] + HOLE).join('\n') : HOLE);
    }
  }
  const allOpen = new Map([...inputs.keys()].map((input) => [input, HOLE]));
  return { ...read(allOpen), refusals };
}

function read(inputs: Map<string, string>): Omit<StepPlan, 'refusals'> {
  const open = new Set([...inputs].flatMap(([name, text]) => (text.includes(HOLE) ? name : [])));
  const names = closedNames(inputs.get('names') ?? '');
  const settings = readSettings((name: InputName) => {
    if (name === 'names') return names.text;
    const text = inputs.get(name);
    if (!open.has(name)) return text;
    if (name !== 'images' && name !== 'tags') return STAND_INS[name];
    return linesOf(text!)
      .map((line) => (isOpen(line) ? STAND_INS[name] : line))
      .join('\n');
  });
  return {
    ...planFor(settings),
    // The version that the simulation uses is made up.
    settings: { ...settings, versionCheck: false },
    open,
    hasOpenNames: names.isOpen || open.has('variables') || open.has('prefix'),
  };
}

function ofToken({ needs, settings }: Pick<StepPlan, 'needs' | 'settings'>): Refusal[] {
  try {
    checkToken(needs, settings.token);
    return [];
  } catch (error) {
    return [refusalOf(error)];
  }
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

function isOpen(line: string): boolean {
  return line.includes(HOLE) && !line.trim().startsWith('#');
}

/** A variable that has an open line keeps its name, and gets a value that no check minds. */
function closedNames(text: string): { text: string; isOpen: boolean } {
  const lines = linesOf(text);
  const variables = lines.map(variableIn);
  const open = new Set(variables.filter((_, index) => isOpen(lines[index]!)));
  const closed = lines.map((line, index) => {
    const variable = variables[index]!;
    if (!open.has(variable)) return line;
    return variable && variables.indexOf(variable) === index ? `${variable} = filename x` : '';
  });
  return { text: closed.join('\n'), isOpen: open.has('') };
}

function variableIn(line: string): string {
  try {
    return splitLine(line.trim())[0];
  } catch {
    return '';
  }
}
