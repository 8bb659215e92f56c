// The version in `configure.ac`: the second argument of `AC_INIT`.
import { codeOf, listsAfter, type Syntax } from './code';
import { declaredVersion, withoutFields } from './declared';
import { codeLines } from './source-lines';

/** m4 quotes with brackets, and an apostrophe is plain text. */
const SYNTAX: Syntax = { comment: /\bdnl\b.*|(?<!\S)#.*/, string: /\[[^[\]]*\]/ };

export function versionInAutoconf(file: string): string {
  const code = codeOf(file, SYNTAX);
  const values = listsAfter(/\bAC_INIT\(/, code).flatMap(
    ([, version]) => version?.replace(/^\[+|(?<!\])\]+$/g, '').trim() ?? [],
  );
  const macros = new Set(
    listsAfter(/\b(m4_)?define\(/, code).map(([name]) => name!.replace(/\W/g, '')),
  );
  // With the macro in it, `1.4.web_patch` would pass for a prerelease.
  const marked = values.map((value) =>
    value.replace(/\w+/g, (word) => (macros.has(word) ? `$${word}` : word)),
  );
  return declaredVersion(marked, withoutFields(codeLines(file)));
}
