// The version in `CMakeLists.txt`: that of `project(…)`, and never `cmake_minimum_required`'s.
import { unquote } from '../support/syntax';
import { codeOf, linesOf, listsAfter, type Syntax } from './code';
import { declaredVersion, withoutFields } from './declared';
import { noMatchError } from './errors';

const SYNTAX: Syntax = {
  comment: /#\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|$)|#.*/,
  string: /"(?:\\[^]|[^"\\])*"?|\[(?<depth>=*)\[[^]*?(?:\]\k<depth>\]|$)/,
};

/** `key` is empty, or `project(` with or without a name, as in `project(web`. */
export function versionInCmake(file: string, key: string): string {
  const code = codeOf(file, SYNTAX);
  const projects = listsAfter(/\bproject[ \t]*\(/i, code).map(
    (items): string[] => items.join().match(/"(?:\\[^]|[^"\\])*"|\S+/g) ?? [],
  );
  const values = named(key.split('(')[1] ?? '', projects).flatMap(([, ...words]) =>
    words.filter((_, index) => words[index - 1] === 'VERSION'),
  );
  return declaredVersion(values, withoutFields(linesOf(code)));
}

/** `web` names `web` itself, or else `web-server`. The name of a file's only project may be a variable. */
function named(start: string, projects: string[][]): string[][] {
  if (!start || projects.length < 2) return projects;
  const nameOf = ([name = '']: string[]): string => unquote(name).toLowerCase();
  const starting = projects.filter((one) => nameOf(one).startsWith(start.toLowerCase()));
  if (starting.length === 0) throw noMatchError();
  const exact = starting.filter((one) => nameOf(one).length === start.length);
  return exact.length > 0 ? exact : starting;
}
