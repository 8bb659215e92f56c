// Where each kind of file keeps its version. An error names a cause and a remedy, and never the text.
import { at, listAt } from '../../support/json';

const COMPUTED = 'its version is computed by the build. Give the file that holds the number';

export function versionInJson(json: unknown): string {
  return textOf(at(json, 'version'), '"version"');
}

/** `versions` has the value of each `version` key at the top of the file. */
export function versionInYaml(versions: string[]): string {
  if (versions.length > 1) throw new Error('it has "version" twice. Keep one');
  return textOf(versions[0], '"version"');
}

const TOML_KEYS = [
  'project.version',
  'tool.poetry.version',
  'package.version',
  'workspace.package.version',
];

export function versionInToml(toml: unknown): string {
  const [found] = TOML_KEYS.map((key) => at(toml, key)).filter((value) => value !== undefined);
  // With this plug-in, the file holds a stand-in such as 0.0.0.
  if (at(toml, 'tool.poetry-dynamic-versioning.enable') === true) throw new Error(COMPUTED);
  const isDynamic = listAt(toml, 'project.dynamic').includes('version');
  if (isDynamic && at(toml, 'tool.poetry.version') === undefined) throw new Error(COMPUTED);
  if (at(found, 'workspace') !== true) return textOf(found, TOML_KEYS.join(' or '));

  const inherited = at(toml, 'workspace.package.version');
  if (inherited !== undefined) return textOf(inherited, 'workspace.package.version');
  throw new Error("its version is inherited. Give the workspace's Cargo.toml");
}

function textOf(value: unknown, key: string): string {
  if (typeof value === 'string') return value.trim();
  if (value === undefined) throw new Error(`it has no ${key}. Add one, or give another file`);
  // As a number, 1.10 is 1.1.
  throw new Error('its version is not text. Put it in quotes, as in "1.2.3"');
}

const NAME = /["']?(?:version|VERSION|__version__)["']?/.source;
const KEY_WORDS =
  /(?:(?:export|const|let|var|val|pub|public|static|final|readonly|String|ARG|ENV)\s+)*/.source;
/** `: str`, `: Final[str]` or `: &'static str`. */
const TYPE = /(?:\s*:\s*[A-Za-z&][\w&.[\]' ]*?)?/.source;

/** Only at the start of a line, which leaves out `kotlin.version=…` and `<?xml version="1.0"?>`. */
const ASSIGNMENT = new RegExp(`^${KEY_WORDS}(?:${NAME}${TYPE}\\s*([:?]?=|:)\\s*)+(.*)`);
const LITERAL = /^(["'`]?)(v?\d[\w.+-]*)\1(?:\.freeze)?\s*[;,]?\s*(?:(?:#|\/\/).*)?$/i;
const OTHER_NAME = new RegExp(`^${NAME}\\s*[;,]?$`);

/** Longer lines are data, and would only make the patterns slow. */
const MAX_LINE_LENGTH = 300;

/** The file's only line, or its one assignment. */
export function versionInText(text: string): string {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const assignments = lines.flatMap((line) => {
    const [, operator, value = ''] =
      (line.length <= MAX_LINE_LENGTH && ASSIGNMENT.exec(line)) || [];
    const version = LITERAL.exec(value)?.[2];
    // `version: str` only declares it, and `version=VERSION` passes it on.
    const isAssignment = version ?? (operator?.endsWith('=') && !OTHER_NAME.test(value));
    return isAssignment ? [version] : [];
  });
  if (assignments.includes(undefined)) throw new Error(COMPUTED);
  if (assignments.length > 1) throw new Error('several lines assign a version. Keep one');
  const version = assignments[0] ?? (lines.length === 1 ? lines[0] : undefined);
  if (version) return version;
  throw new Error(
    `${lines.length > 0 ? 'no line assigns a version' : 'it is empty'}. Write only 1.2.3, or a line such as version = "1.2.3"`,
  );
}
