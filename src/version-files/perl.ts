// The version in a Perl module or script: `our $VERSION = '9.49';`.
import { declaredVersion } from './declared';
import { codeLines } from './source-lines';

const ASSIGNMENT = /^(?:package [\w:]+;\s*)?(?:our\s+)?\$(?:\w+::)*VERSION\s*=(?![=~])([^;#]*)/;

export function versionInPerl(file: string): string {
  const [code = ''] = file.split(/^__(?:END|DATA)__\b/m);
  const lines = codeLines(code.replace(/^=[a-z][^]*?(^=cut\b|$(?![^]))/gm, ''));
  const values = lines.flatMap(({ text }) => ASSIGNMENT.exec(text)?.[1]?.trim() ?? []);
  // `$VERSION = eval $VERSION;` only makes a number of it.
  return declaredVersion(
    values.filter((value) => !/^eval\s+\$VERSION$/.test(value)),
    lines,
  );
}
