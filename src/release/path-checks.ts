// Entries of `version-paths` and `version-dependencies` that do not do what they seem to. A typo must
// not stop every release in silence.
import type { GitFacts } from '../facts/facts';
import { isInPaths, type PathEntry } from '../history/path-entries';
import type { VersionInputs } from '../settings/version-inputs';
import { InputError, withWhere } from '../support/input-error';
import { memoizeLast } from '../support/memoize';
import { nearWords, quote } from '../support/text';

/** Undefined if a file counts, or the files are not known. */
export function noFileCounts(
  entries: PathEntry[],
  tree: string[] | undefined,
): InputError | undefined {
  if (!tree || entries.length === 0 || tree.some((file) => isInPaths(file, entries))) {
    return undefined;
  }
  const entry = entries.find((one) => !one.excludes && !tree.some(one.matches));
  if (entry) return matchesNothing(entry, tree);
  return new InputError(
    'the entries with ! leave no file of this commit',
    'Leave one of them out.',
    entries.find(({ excludes }) => excludes)!.position,
  );
}

/** Each entry that matches no file, and is near a folder that exists. */
export function mistypedPaths(entries: PathEntry[], tree: string[]): InputError[] {
  return entries
    .filter((entry) => !tree.some(entry.matches) && nearFolder(entry, tree))
    .map((entry) => matchesNothing(entry, tree));
}

export function pathWarnings(
  { versionPaths, versionDependencies }: VersionInputs,
  { tree, links = [] }: GitFacts,
  inPullRequest: boolean,
): string[] {
  if (!tree) return [];
  const error = noFileCounts(versionPaths, tree);
  if (error) {
    const text = `${error.problem}, so there is nothing to release. If the pull request is older than those files, merge its base branch into it. If it is not, change the input. ${error.remedy}`;
    // Outside a pull request, the step fails.
    return inPullRequest ? [withWhere(error.where, text)] : [];
  }
  return [versionPaths, versionDependencies].flatMap((entries) =>
    entries.flatMap((entry) => {
      if (!tree.some(entry.matches)) return matchesNothing(entry, tree).message;
      const text = symbolicLink(entry, links) ?? earlyExclusion(entry, entries, tree);
      return text ? withWhere(entry.position.where, text) : [];
    }),
  );
}

function symbolicLink({ typed, path, excludes }: PathEntry, links: string[]): string | undefined {
  if (excludes || !links.includes(path.replace(/\/$/, ''))) return undefined;
  return `${quote(typed)} is a symbolic link, so a change to the files behind it does not count. Write the path that it points to.`;
}

/** In `!api/docs, api`, the second entry brings `api/docs` back. */
function earlyExclusion(
  entry: PathEntry,
  entries: PathEntry[],
  tree: string[],
): string | undefined {
  const index = entries.indexOf(entry);
  const later = entries.slice(index).filter(({ excludes }) => !excludes);
  if (!entry.excludes || later.length === 0) return undefined;
  const files = tree.filter(entry.matches);
  if (files.some((file) => isInPaths(file, entries.slice(0, index)))) return undefined;
  const last = later.findLast(({ matches }) => files.some(matches));
  return (
    last &&
    `${quote(entry.typed)} excludes nothing, because the last entry that matches a file decides. Move it behind ${quote(last.typed)}.`
  );
}

function matchesNothing(entry: PathEntry, tree: string[]): InputError {
  const problem = `${quote(entry.typed)} matches no file of this commit`;
  return new InputError(problem, remedyFor(entry, tree), entry.position);
}

function remedyFor(entry: PathEntry, tree: string[]): string {
  const { typed, matches } = entry;
  if (foldersIn(tree).some(matches)) {
    return `For all that is in the folders that it matches, write ${quote(`${typed}/**`)}.`;
  }
  const commas = /\s/.test(typed) ? ' Put a comma or a line break between two paths.' : '';
  const near = nearFolder(entry, tree);
  return `${near ? `There is a folder ${quote(near)}. ` : ''}Write a path from the repository's root, in its letter case, or leave the entry out.${commas}`;
}

function nearFolder({ typed }: PathEntry, tree: string[]): string | undefined {
  const folders = foldersIn(tree);
  return folders.length > 0 ? nearWords(typed.replace(/^!|\/\*+$/g, ''), folders)[0] : undefined;
}

/** `a` and `a/b` for `a/b/c`. */
const foldersIn = memoizeLast((tree: string[]): string[] => {
  const innermost = new Set(tree.map((file) => file.slice(0, file.lastIndexOf('/') + 1)));
  const all = [...innermost].flatMap((path) =>
    [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)),
  );
  return [...new Set(all)];
});
