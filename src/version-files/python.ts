// The version in a Python file: an assignment or `setup`'s argument, and never text in a docstring.
import {
  blank,
  codeOf,
  linesOf,
  listsAfter,
  SCRIPT_SYNTAX,
  TRIPLE_QUOTED_STRING,
  valuesAfter,
} from './code';
import { declaredVersion } from './declared';
import { codeLines } from './source-lines';
import { hasAssignment, versionInText } from './text';

export function versionInPython(file: string): string {
  const code = codeOf(file, SCRIPT_SYNTAX);
  const lines = linesOf(code);
  if (hasAssignment(lines)) return versionInText(lines);
  const values = valuesAfter(/^version\s*=/, listsAfter(/\bsetup\(/, code).flat());
  // A script may write the version into another file, from a string of several lines.
  return declaredVersion(values, codeLines(withoutDocstrings(code.text)));
}

/** A docstring starts its line, and is not the argument of a call on the line above. */
function withoutDocstrings(text: string): string {
  return text.replace(new RegExp(TRIPLE_QUOTED_STRING, 'g'), (string, index: number) => {
    const before = text.slice(Math.max(index - 200, 0), index);
    return /(^|[^\s(,=]\s*\n|^\s*\n)[ \t]*[ru]?$/i.test(before) ? blank(string) : string;
  });
}
