// The version in `build.zig.zon`: the package's `.version`, and never `.minimum_zig_version`.
import { anyOf, codeOf, listsAfter, ONE_LINE_STRING, type Syntax, valuesAfter } from './code';
import { declaredVersion } from './declared';
import { codeLines } from './source-lines';

const SYNTAX: Syntax = { comment: /\/\/.*/, string: anyOf(/\\\\.*/, ONE_LINE_STRING) };

export function versionInZon(file: string): string {
  const fields = listsAfter(/\.\{/, codeOf(file, SYNTAX)).flat();
  return declaredVersion(valuesAfter(/^\.version\s*=/, fields), codeLines(file));
}
