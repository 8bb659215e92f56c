import { parseArgs } from 'node:util';
import { type Input, type InputName, INPUTS } from '../settings/inputs';
import { readBoolean } from '../support/syntax';
import { nearMiss, quote } from '../support/text';

export interface Flag {
  name: string;
  /** What it takes. A BOOLEAN's value is optional, and a LIST or LINE repeats. */
  value?: string;
  description: string;
  input?: InputName;
  short?: string;
}

export type Overrides = Partial<
  Record<
    | 'ref'
    | 'sha'
    | 'repository'
    | 'default-branch'
    | 'event-name'
    | 'event-path'
    | 'source-ref'
    | 'source-pr',
    string
  >
>;

export interface Flags {
  help: boolean;
  version: boolean;
  explain: boolean;
  check: boolean;
  /** For `--check`. */
  files: string[];
  format: string | undefined;
  /** The one value to print. */
  only: string | undefined;
  overrides: Overrides;
  inputs: Partial<Record<InputName, string>>;
}

export const FLAGS: readonly Flag[] = [
  { name: 'ref', value: 'REF', description: 'The branch or tag to make names for, or a full ref.' },
  { name: 'sha', value: 'SHA', description: 'The commit SHA.' },
  { name: 'repository', value: 'OWNER/NAME', description: 'The repository.' },
  {
    name: 'default-branch',
    value: 'NAME',
    description: 'The default branch. No other branch or tag gets its name.',
  },
  {
    name: 'event-name',
    value: 'EVENT',
    description: 'The event to simulate, such as `pull_request`.',
  },
  { name: 'event-path', value: 'FILE', description: "The event's payload, as a JSON file." },
  ...(Object.entries(INPUTS) as [InputName, Input][]).flatMap(([input, { flag, description }]) =>
    flag ? [{ name: flagName(input), value: flag, description, input }] : [],
  ),
  {
    name: 'format',
    value: 'FORMAT',
    description: 'How to print the values: `table` (the default), `json`, `env` or `shell`.',
  },
  {
    name: 'check',
    description:
      "Find naming problems in this repository's workflows, or in the files that you list.",
  },
  { name: 'explain', description: 'Show how each name is made, and why a line was skipped.' },
  { name: 'help', short: 'h', description: 'Print this help.' },
  { name: 'version', short: 'v', description: 'Print the version.' },
];

/** Flags that people expect, and what to do instead. */
const SUGGESTIONS = new Map([
  ['pr', 'Write --source-pr and its number.'],
  ['pull-request', 'Write --source-pr and its number.'],
  ['branch', 'Write --ref and its name.'],
  ['commit', 'Write --sha and its id.'],
  ['repo', 'Write --repository OWNER/NAME.'],
  ['token', 'Set GITHUB_TOKEN, since other users of a machine can read a command line.'],
]);

/** A flag that takes one line is singular: `--name` for `names`. */
export function flagName(input: string): string {
  return input.replace(/^(name|image|tag|label)s$/, '$1').replaceAll('_', '-');
}

export function readFlags(args: string[]): Flags {
  const { given, positionals } = tokenize(args);
  const [only, extra] = positionals;
  const check = given.has('check');
  if (extra !== undefined && !check) {
    throw new Error(`Unexpected argument ${quote(extra)}. Name one variable, or none for all.`);
  }
  return {
    help: given.has('help'),
    version: given.has('version'),
    check,
    files: positionals,
    explain: given.has('explain'),
    format: given.get('format'),
    only,
    overrides: Object.fromEntries(given),
    inputs: Object.fromEntries(
      FLAGS.flatMap(({ name, input }) => (input ? [[input, given.get(name)] as const] : [])),
    ),
  };
}

function tokenize(args: string[]): { given: Map<string, string>; positionals: string[] } {
  const options = Object.fromEntries(
    FLAGS.map(({ name, value, short }) => {
      const type = value && value !== 'BOOLEAN' ? 'string' : 'boolean';
      return [name, { type, ...(short && { short }) }] as const;
    }),
  );
  // Not strict, so that the errors below can name the remedy.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });

  const given = new Map<string, string>();
  const positionals: string[] = [];
  let openBoolean: string | undefined;
  for (const token of tokens) {
    const previous = openBoolean;
    openBoolean = undefined;
    if (token.kind === 'positional') {
      if (previous && readBoolean(token.value) !== undefined) given.set(previous, token.value);
      else positionals.push(token.value);
    } else if (token.kind === 'option') {
      const { name, value: kind } = findFlag(token.name, token.rawName);
      const lacksValue = token.inlineValue ? false : (token.value?.startsWith('--') ?? true);
      if (kind === 'BOOLEAN' && lacksValue) openBoolean = name;
      else if (kind && lacksValue) throw new Error(`--${name} needs a value: --${name} ${kind}.`);
      const repeats = kind === 'LIST' || kind === 'LINE';
      const earlier = repeats && given.has(name) ? `${given.get(name)}\n` : '';
      given.set(name, earlier + (token.value ?? 'true'));
    }
  }
  return { given, positionals };
}

function findFlag(name: string, typed: string): Flag {
  const flag = FLAGS.find((candidate) => candidate.name === name);
  if (flag) return flag;
  const meant = SUGGESTIONS.get(name);
  if (meant) throw new Error(`Unknown option ${quote(typed)}. ${meant}`);
  const known = FLAGS.map((candidate) => `--${candidate.name}`);
  throw new Error(`Unknown option ${quote(typed)}.${nearMiss(typed, known)} See --help.`);
}
