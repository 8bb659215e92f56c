// The version in `gradle.properties`: `version`, or else the `VERSION_NAME` of Android libraries.
import { valuesAfter } from './code';
import { declaredVersion } from './declared';
import { codeLines } from './source-lines';
import { hasAssignment, versionInText } from './text';

export function versionInGradleProperties(file: string): string {
  const lines = codeLines(file);
  if (hasAssignment(lines)) return versionInText(lines);
  const texts = lines.map(({ text }) => text);
  return declaredVersion(valuesAfter(/^VERSION_NAME\s*[=:]/, texts), lines);
}
