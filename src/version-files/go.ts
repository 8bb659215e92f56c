// The version in a Go file: a constant or a variable, or else a struct's field.
import { anyOf, C_COMMENT, codeOf, linesOf, ONE_LINE_STRING, type Syntax } from './code';
import { withoutFields } from './declared';
import { doubtfulVersion, type FoundVersion } from './doubtful';
import { hasAssignment, versionInText } from './text';

const SYNTAX: Syntax = { comment: C_COMMENT, string: anyOf(/`[^`]*`?/, ONE_LINE_STRING) };

export function versionInGo(file: string): string | FoundVersion {
  const lines = linesOf(codeOf(file, SYNTAX));
  const statements = withoutFields(lines);
  if (hasAssignment(statements) || !hasAssignment(lines)) return versionInText(statements);
  return doubtfulVersion(lines, "a struct's field");
}
