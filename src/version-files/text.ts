// The version in a script or a source file: its only line, or its one assignment.
import { InputError } from '../support/input-error';
import { computedError } from './errors';
import type { SourceLine } from './source-lines';

const NAME = /["']?(?:version|VERSION|__version__)["']?/.source;
const KEY_WORDS =
  /(?:(?:export|const|let|var|val|pub|public|static|final|readonly|String|ARG|ENV)\s+)*/.source;
/** `: str`, `: Final[str]` or `: &'static str`. */
const TYPE = /(?:\s*:\s*[A-Za-z&][\w&.[\]' ]*?)?/.source;

/** Only at the start of a line, which leaves out `kotlin.version=…` and `<?xml version="1.0"?>`. */
const USUAL_ASSIGNMENT = new RegExp(`^${KEY_WORDS}(?:${NAME}${TYPE}\\s*([:?]?=|:)\\s*)+(.*)`);

/** These count only in a file that has no usual assignment. Each gives the operator and the value. */
const OTHER_ASSIGNMENTS = [
  // Go's `const Version = "1.2.3"`, C#'s `const string Version = …`, and an RPM's `Version: 1.2.3`.
  new RegExp(`^${KEY_WORDS}(?:string )?Version(?: string)?${TYPE}\\s*(:?=|:)\\s*(.*)`),
  // sbt's `ThisBuild / version := "1.2.3"`, and its older spelling.
  /^(?:ThisBuild\s*\/\s*version|version in ThisBuild)\s*(:=)\s*(.*)/,
  // Gradle's `version '1.2.3'`.
  /^version(\s+)(["'].*)/,
];

const LITERAL =
  /^(["'`]?)(v?\d[\w.+-]*)\1(?:\.freeze| as const)?\s*[;,]?\s*(?:(?:#|\/\/|\/\*|-- ).*)?$/i;
const OTHER_NAME = new RegExp(`^(?:project\\.|rootProject\\.)?${NAME}\\s*[;,]?$`);

/** Longer lines are data, and would only make the patterns slow. */
const MAX_LINE_LENGTH = 300;

interface Assignment {
  /** Undefined if the build computes it. */
  version: string | undefined;
  indent: number;
  /** It is written `Version: 1.2.3`. */
  isField: boolean;
}

/** `lines` has no comments. */
export function versionInText(lines: SourceLine[]): string {
  const assignments = assignmentsIn(lines);
  if (assignments.some(({ version }) => !version)) throw computedError();
  if (assignments.length > 1) {
    throw new InputError(
      'several lines assign a version',
      'Keep one, or set version-key to some text that only the right line has.',
    );
  }
  const onlyLine = lines.length === 1 ? lines[0]!.text.split(/\s(?:#|\/\/)/)[0]!.trim() : undefined;
  const version = assignments[0]?.version ?? onlyLine;
  if (version) return version;
  throw new InputError(
    lines.length > 0 ? 'no line assigns a version' : 'it is empty',
    'Write only 1.2.3 or a line such as version = "1.2.3", or say with version-key where the version is.',
  );
}

export function hasAssignment(lines: SourceLine[]): boolean {
  return assignmentsIn(lines).length > 0;
}

function assignmentsIn(all: SourceLine[]): Assignment[] {
  const lines = all.filter(({ text }) => text.length <= MAX_LINE_LENGTH);
  const usual = lines.flatMap((line) => assignmentIn(line, USUAL_ASSIGNMENT));
  const others = lines.flatMap((line) =>
    OTHER_ASSIGNMENTS.flatMap((form) => assignmentIn(line, form)),
  );
  const [first] = usual;
  if (!first) return others;
  // Below Go's `const Version = "1.2.3"`, an indented `version := "18.0"` may be a tool's version.
  // Both are then returned, which makes the file an error. `Version: 0.1` is such a rival in a file
  // of fields, such as an RPM's. In a script, it is text that the script prints.
  const hasFields = /^([\w-]+:\s|%)/.test(lines[0]!.text);
  const isRival = ({ version, indent, isField }: Assignment): boolean =>
    indent < first.indent &&
    version !== undefined &&
    version !== first.version &&
    (hasFields || !isField);
  return [...usual, ...others.filter(isRival)];
}

function assignmentIn({ text, indent }: SourceLine, form: RegExp): Assignment[] {
  const [, operator, value = ''] = form.exec(text) ?? [];
  const version = LITERAL.exec(value)?.[2];
  // `version: str` only declares it, and `version=VERSION` passes it on.
  const isComputed = operator !== undefined && operator !== ':' && !OTHER_NAME.test(value);
  return version || isComputed ? [{ version, indent, isField: operator === ':' }] : [];
}
