// `version-key` as text that marks a line, such as `AC_INIT`. The version is the first one after it.
import { InputError } from '../support/input-error';
import { quote } from '../support/text';
import { computedError, noMatchError, severalMatchesError } from './errors';
import { type SourceLine, sourceLines } from './source-lines';

/** The `3.0` of `gtk-3.0` belongs to a name. The second group shows that `1.2.$PATCH` goes on. */
const VERSION = /(?<![\w.$-])(v?\d+\.\d[\w.+-]*)([$%{#@]?)/i;

export function versionAfter(key: string, file: string): string {
  const lines = sourceLines(file);
  const marked = markedBy(key, lines);
  const [line, another] = marked;
  if (!line) {
    throw noMatchError(' A comment matches only if version-key starts as the comment does.');
  }
  if (another) {
    const longer = longerKey(key, marked) ?? 'PROJECT_VERSION =';
    throw severalMatchesError(
      `Write a longer one that only the right line has, such as ${quote(longer)}.`,
    );
  }

  const rest = line.text.slice(line.text.indexOf(key) + key.length);
  let open = openBrackets(key);
  for (const text of [rest, ...lines.slice(lines.indexOf(line) + 1).map((one) => one.text)]) {
    const code = withoutComment(text);
    const [, version, continued] = VERSION.exec(code) ?? [];
    if (version && (continued || /\W$/.test(version))) throw computedError();
    if (version) return version;
    // Only an open bracket, as in `AC_INIT([name],`, continues the line.
    open += openBrackets(code);
    if (open <= 0) break;
  }
  throw new InputError(
    'no version follows version-key on its line',
    'Give the file that has the number.',
  );
}

/** A key such as `# Version:` asks for a comment. */
function markedBy(key: string, lines: SourceLine[]): SourceLine[] {
  return lines.filter(({ text, isComment }) =>
    isComment ? /^\W/.test(key) && text.startsWith(key) : withoutComment(text).includes(key),
  );
}

/** The key with the `=` or the like that follows it, if that leaves one line, and a version comes next. */
function longerKey(key: string, marked: SourceLine[]): string | undefined {
  const keys = marked.flatMap(({ text }) => {
    const after = text.slice(text.indexOf(key) + key.length);
    const operator = /^[ \t"']{0,40}[:?]?[=:,](?=[ "']{0,40}v?\d+\.\d)/.exec(after)?.[0];
    return operator ? key + operator : [];
  });
  return keys.length === 1 && markedBy(keys[0]!, marked).length === 1 ? keys[0] : undefined;
}

function withoutComment(text: string): string {
  return text.split(/(?:^|\s)(?:#(?!define\b)|\/\/|\/\*|dnl\b)/)[0]!;
}

function openBrackets(text: string): number {
  return text.split('(').length - text.split(')').length;
}
