// The version that a build file declares in one call, such as `project(…)`.
import { InputError } from '../support/input-error';
import { computedError } from './errors';
import type { SourceLine } from './source-lines';
import { hasAssignment, versionInText } from './text';

/**
 * `values` has the version as each such call writes it. If none is a plain version, a line that
 * assigns one counts, as `VERSION=1.2.3` does in an old `configure.ac`.
 */
export function declaredVersion(values: string[], otherLines: SourceLine[]): string {
  const versions = new Set(values.map((value) => /^(["']?)(v?\d[\w.+-]*)\1$/i.exec(value)?.[2]));
  if (versions.size > 1) {
    throw new InputError(
      'it declares more than one version',
      'Keep one, or set version-key to some text that only the right line has.',
    );
  }
  const [version] = versions;
  if (version) return version;
  if (values.length > 0 && !hasAssignment(otherLines)) throw computedError();
  return versionInText(otherLines);
}

/** In most languages, `version: '2.0'` is an argument or a field, and so may be anything's version. */
export function withoutFields(lines: SourceLine[]): SourceLine[] {
  return lines.filter((line) => !isField(line));
}

export function isField({ text }: SourceLine): boolean {
  return /^["']?\w+["']?\s*:(?!=)/.test(text);
}
