// An entry of `version-paths` that matches no file. A typo must not stop every release in silence.
import { isInPaths, type PathEntry } from '../history/paths';
import { InputError, withWhere } from '../support/input-error';
import { nearWords, quote } from '../support/text';

export function checkPaths(versionPaths: PathEntry[], tree: string[] | undefined): void {
  if (!tree || versionPaths.length === 0 || tree.some((file) => isInPaths(file, versionPaths))) {
    return;
  }
  const entry = versionPaths.find((one) => !one.excludes && !tree.some(one.matches));
  throw entry
    ? new InputError(problemOf(entry), remedyFor(entry, tree), entry.position)
    : new InputError(
        'the entries with ! leave no file of this commit',
        'Leave one of them out.',
        versionPaths.find(({ excludes }) => excludes)!.position,
      );
}

export function pathWarnings(versionPaths: PathEntry[], tree: string[] | undefined): string[] {
  if (!tree?.some((file) => isInPaths(file, versionPaths))) return [];
  return versionPaths
    .filter(({ matches }) => !tree.some(matches))
    .map((entry) =>
      withWhere(entry.position.where, `${problemOf(entry)}. ${remedyFor(entry, tree)}`),
    );
}

/** Each entry that matches no file, and is near a folder that exists. */
export function mistypedPaths(paths: PathEntry[], tree: string[]): InputError[] {
  return paths
    .filter((entry) => !tree.some(entry.matches) && nearFolder(entry, tree))
    .map((entry) => new InputError(problemOf(entry), remedyFor(entry, tree), entry.position));
}

function nearFolder({ typed }: PathEntry, tree: string[]): string | undefined {
  const folders = [...new Set(tree.flatMap(foldersOf))];
  return folders.length > 0 ? nearWords(typed.replace(/^!|\/\*+$/g, ''), folders)[0] : undefined;
}

function problemOf({ typed }: PathEntry): string {
  return `${quote(typed)} matches no file of this commit`;
}

function remedyFor(entry: PathEntry, tree: string[]): string {
  const { typed, matches } = entry;
  if (tree.some((file) => foldersOf(file).some(matches))) {
    return `For all that is in the folders that it matches, write ${quote(`${typed}/**`)}.`;
  }
  const commas = /\s/.test(typed) ? ' Put a comma or a line break between two paths.' : '';
  const near = nearFolder(entry, tree);
  return `${near ? `There is a folder ${quote(near)}. ` : ''}Write a path from the repository's root, in its letter case, or leave the entry out.${commas}`;
}

/** `a` and `a/b` for `a/b/c`. */
function foldersOf(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}
