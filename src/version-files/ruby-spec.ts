// The version in a gemspec or a podspec: `s.version = '5.7.1'`, whatever the variable is called.
import { valuesAfter } from './code';
import { declaredVersion } from './declared';
import { codeLines } from './source-lines';

export function versionInRubySpec(file: string): string {
  const lines = codeLines(file.replace(/^=begin\b[^]*?(^=end\b|$(?![^]))/gm, ''));
  const values = valuesAfter(
    /^\w+\.version\s*=(?![=~])/,
    lines.map(({ text }) => text),
  );
  // The string may be followed by `.freeze` or a comment.
  const plain = values.map((value) => value.replace(/(?<=["'])(\.freeze)?;?(\s+#.*)?$/, ''));
  return declaredVersion(plain, lines);
}
