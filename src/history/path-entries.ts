// Which files an input such as `version-paths` lists.
import type { Position } from '../support/input-error';
import { type Matcher, matcherOf } from '../transforms/pattern';

export interface PathEntry {
  typed: string;
  /** Without the `!` and any `./`. */
  path: string;
  position: Position;
  /** It starts with `!`. */
  excludes: boolean;
  matches: Matcher;
}

/** An entry that ends in a name is a file or a folder. As in a workflow's `paths:`, `a/*` is only the files directly in `a`. */
export function pathMatcher(path: string): Matcher {
  if (!path.includes('*')) {
    // To git, a submodule such as `libs/sub/` is one file.
    const name = path.replace(/\/$/, '');
    const folder = `${name}/`;
    return (file) => file === name || file.startsWith(folder);
  }
  // `app/[id]` and `c++` are names.
  const pattern = path.replace(/[?+[]/g, '\\$&');
  const patterns = /\*[^/]*$/.test(path) ? [pattern] : [pattern, pattern.replace(/\/?$/, '/**')];
  const matchers = patterns.map(matcherOf);
  return (file) => matchers.some((matches) => matches(file));
}

/** The last entry that matches decides. */
export function isInPaths(file: string, entries: PathEntry[]): boolean {
  return entries.findLast(({ matches }) => matches(file))?.excludes === false;
}
