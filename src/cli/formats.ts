import { createHash } from 'node:crypto';
import { type AddedValue, addedValues } from '../registry/added-values';
import { asObject, labelOf, type Result, table } from '../registry/results';
import { isVariableName } from '../support/syntax';
import { nearMiss, quote } from '../support/text';
import { outputName } from '../transforms/prefix';
import { flagName, type Flags } from './flags';
import { terminalTable } from './terminal-table';

const FORMATS = new Map<string, (results: Result[]) => string>([
  ['table', table],
  ['json', (results) => safeJson(asObject(results))],
  ['env', (results) => results.map(envLine).join('\n')],
  ['shell', (results) => results.map(shellLine).join('\n')],
]);

export function render(results: Result[], { format, only }: Flags, isTerminal: boolean): string {
  const chosen = only === undefined ? undefined : find(results, only);
  if (chosen && format === undefined) return chosen.value;

  const write = FORMATS.get(format?.toLowerCase() ?? 'table');
  if (write === table && isTerminal && !chosen) return terminalTable(results);
  if (write) return write(chosen ? [chosen] : results);
  const known = [...FORMATS.keys()].join(', ');
  throw new Error(`--format: ${quote(format ?? '')} is not valid. Write one of ${known}.`);
}

export function find(results: Result[], name: string): Result {
  const found =
    results.find(({ variable }) => variable === name) ??
    results.find(({ output }) => output === outputName(name));
  if (found) return found;
  const added = addedValues().find(({ output }) => output === outputName(name));
  if (added) throw new Error(howToGet(name, added));
  const hint = nearMiss(name, results.map(labelOf));
  throw new Error(`Unknown variable ${quote(name)}.${hint} Leave it out to list them all.`);
}

function howToGet(name: string, { input, only, row }: AddedValue): string {
  if (row.isOnlyInAction) {
    return `Only the action writes ${quote(name)}. For its text, ask for release_notes.`;
  }
  const flag = [`--${flagName(input)}`, only].filter(Boolean).join(' ');
  const line =
    row.sameLine && ` With any other version, ask for A with --name 'A = ${row.sameLine}'.`;
  return `${quote(name)} is set only with ${flag}. Add that flag.${line ?? ''}`;
}

/** The same string to a JSON reader, but no command to a runner that logs it. */
export function safeJson(data: object): string {
  return JSON.stringify(data, null, 2).replaceAll('##[', '##\\u005b');
}

/** The syntax of the `GITHUB_ENV` file, in which a value of several lines needs a delimiter. */
function envLine(result: Result): string {
  const { value } = result;
  if (!/[\r\n]/.test(value)) return `${labelOf(result)}=${value}`;
  const delimiter = `EOF_${createHash('sha256').update(value).digest('hex')}`;
  return `${labelOf(result)}<<${delimiter}\n${value}\n${delimiter}`;
}

function shellLine(result: Result): string {
  const name = labelOf(result);
  if (!isVariableName(name)) {
    throw new Error(
      `--format shell: a shell cannot set ${name}. Use a --prefix of letters, digits and "_" that starts with a letter.`,
    );
  }
  // Closing and reopening the quotes keeps a runner that logs the line from reading a command.
  const quoted = result.value
    .replaceAll("'", "'\\''")
    .replaceAll('##[', "##''[")
    .replace(/[\r\n]/g, "$&''");
  return `export ${name}='${quoted}'`;
}
