import { createHash } from 'node:crypto';
import { isVariableName } from '../syntax';
import { table } from '../table';
import { nearMiss, quote } from '../text';
import { outputName } from '../transforms/prefix';
import { labelOf, type Value } from '../values';
import type { Flags } from './flags';

const FORMATS = new Map<string, (values: Value[]) => string>([
  ['table', table],
  ['json', json],
  ['env', (values) => values.map(envLine).join('\n')],
  ['shell', (values) => values.map(shellLine).join('\n')],
]);

export function render(values: Value[], { format, only }: Flags): string {
  const chosen = only === undefined ? undefined : find(values, only);
  if (chosen && format === undefined) return chosen.value;

  const write = FORMATS.get(format?.toLowerCase() ?? 'table');
  if (write) return write(chosen ? [chosen] : values);
  const known = [...FORMATS.keys()].join(', ');
  throw new Error(`--format: ${quote(format ?? '')} is not valid. Write one of ${known}.`);
}

function find(values: Value[], name: string): Value {
  const found =
    values.find(({ variable }) => variable === name) ??
    values.find(({ output }) => output === outputName(name));
  if (found) return found;
  const hint = nearMiss(name, values.map(labelOf));
  throw new Error(`Unknown variable ${quote(name)}.${hint} Leave it out to list them all.`);
}

function json(values: Value[]): string {
  const object = Object.fromEntries(values.map((value) => [labelOf(value), value.value]));
  // The same string to a JSON reader, but no command to a runner that logs it.
  return JSON.stringify(object, null, 2).replaceAll('##[', '##\\u005b');
}

/** The syntax of the `GITHUB_ENV` file, in which a value of several lines needs a delimiter. */
function envLine(entry: Value): string {
  const { value } = entry;
  if (!/[\r\n]/.test(value)) return `${labelOf(entry)}=${value}`;
  const delimiter = `EOF_${createHash('sha256').update(value).digest('hex')}`;
  return `${labelOf(entry)}<<${delimiter}\n${value}\n${delimiter}`;
}

function shellLine(entry: Value): string {
  const name = labelOf(entry);
  if (!isVariableName(name)) {
    throw new Error(
      `--format shell: a shell cannot set ${name}. Use a --prefix of letters, digits and "_" that starts with a letter.`,
    );
  }
  // Closing and reopening the quotes keeps a runner that logs the line from reading a command.
  const quoted = entry.value
    .replaceAll("'", "'\\''")
    .replaceAll('##[', "##''[")
    .replace(/[\r\n]/g, "$&''");
  return `export ${name}='${quoted}'`;
}
