// The version in `meson.build`: that of `project(…)`, and never `meson_version` or a dependency's.
import { codeOf, linesOf, listsAfter, SCRIPT_SYNTAX, valuesAfter } from './code';
import { declaredVersion, withoutFields } from './declared';

export function versionInMeson(file: string): string {
  const code = codeOf(file, SCRIPT_SYNTAX);
  const values = valuesAfter(/^version\s*:/, listsAfter(/(?<![\w.])project[ \t]*\(/, code).flat());
  return declaredVersion(values, withoutFields(linesOf(code)));
}

/** For `version-key: 'version:'`, which would also mark the version of Meson itself. */
export function withoutMesonVersion(file: string, key: string): string {
  return key.includes('meson_') ? file : file.replace(/\bmeson_version\s*:\s*'[^'\n]*'/g, '');
}
