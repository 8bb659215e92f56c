// The version in `mix.exs`: the `version:` of `def project`, which may be the attribute `@version`.
import { codeOf, linesOf, listsAfter, SCRIPT_SYNTAX, valuesAfter } from './code';
import { declaredVersion, withoutFields } from './declared';

/** Up to the list that the function returns. */
const PROJECT = /\bdef project(?:\(\))?(?:, do:| do)\s*\[/;

export function versionInMix(file: string): string {
  const code = codeOf(file, SCRIPT_SYNTAX);
  const lines = linesOf(code);
  const texts = lines.map(({ text }) => text);
  const inProject = valuesAfter(/^version:/, listsAfter(PROJECT, code).flat());
  // A project may also put its list together from several parts.
  const typed = inProject.length > 0 ? inProject : valuesAfter(/^version:(?= @)/, texts);
  // Two that differ are an error, however many more there are.
  const values = [...new Set(typed)].slice(0, 2).flatMap((value) => {
    const attribute = /^(@\w+),?$/.exec(value)?.[1];
    return attribute ? valuesAfter(new RegExp(`^${attribute}\\s`), texts) : value;
  });
  return declaredVersion(values, typed.length > 0 ? withoutFields(lines) : lines);
}
