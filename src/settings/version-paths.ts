// Reads `version-paths` and `version-dependencies`.
import { type PathEntry, pathMatcher } from '../history/path-entries';
import { InputError, type Position } from '../support/input-error';
import { unquote } from '../support/syntax';
import { quote } from '../support/text';
import type { InputName } from './inputs';
import { listEntries, type Reader } from './reader';

/** The first that matches a path says what to write instead. */
const FAULTS: [path: RegExp, remedy: string][] = [
  [/\\/, 'Write / between folders, on Windows too.'],
  [/(^|\/)\.\.?(\/|$)|\/\//, "Write it from the repository's root, as in services/api."],
  [/\{[^}]*$/, 'A pattern has no {a,b}. Give each path an entry of its own.'],
];

export function readPaths(read: Reader, input: InputName): PathEntry[] {
  const entries = listEntries(read, input, /,/).map(({ text, position }) =>
    readEntry(unquote(text), position),
  );
  if (entries.length === 0 || entries.some(({ excludes }) => !excludes)) return entries;
  throw new InputError(
    'every entry starts with !, so no file would count',
    'For all other files, make ** the first entry.',
    entries[0]!.position,
  );
}

function readEntry(typed: string, position: Position): PathEntry {
  const rest = typed.replace(/^!\s*/, '');
  if (!rest) {
    throw new InputError(`${quote(typed)} has no path`, 'Write one, as in !docs.', position);
  }
  const path = rest.replace(/^\.?\/|^\.$/, '') || '**';
  const [, remedy] = FAULTS.find(([fault]) => fault.test(path)) ?? [];
  if (remedy) throw new InputError(`${quote(typed)} is not valid`, remedy, position);
  return { typed, path, position, excludes: rest !== typed, matches: pathMatcher(path) };
}
