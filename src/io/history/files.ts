// The names of the files that commits have and change. Git is given no path, and reads no file.
import type { Commit } from '../../history/graph';
import { isMerge } from '../../history/paths';
import type { Git } from '../git';
import { pathsIn, unquotePath } from '../quoted-path';
import { asInput, type Clone } from './read';

interface Files {
  /** By commit id. A moved file changes both of its paths. */
  paths: Map<string, string[]>;
  /** All the files of `head`. */
  tree: string[];
}

/** `commits` are those since a release, up to `head`. */
export async function readFiles(clone: Clone, head: string, commits: Commit[]): Promise<Files> {
  // However they branch, the commits and their parents are no further from the head than this.
  await clone.fetchTrees?.(head, commits.length + 1);
  const [paths, tree] = await Promise.all([
    readPaths(clone.git, commits),
    clone.git(['ls-tree', '-r', '--name-only', '--full-tree', head]),
  ]);
  return { paths, tree: pathsIn(tree) };
}

async function readPaths(git: Git, commits: Commit[]): Promise<Files['paths']> {
  const changes = commits.filter((commit) => !isMerge(commit));
  const paths = new Map(changes.map(({ sha }): [string, string[]] => [sha, []]));
  if (paths.size === 0) return paths;
  const options = ['-r', '--name-status', '--root', '--no-renames', '--ignore-submodules=none'];
  const text = await git(['diff-tree', '--stdin', ...options], asInput([...paths.keys()]));
  let files: string[] = [];
  for (const line of text.split('\n').filter(Boolean)) {
    // A file's name follows a letter and a tab, so none can pass for a commit id.
    if (line[1] === '\t') files.push(unquotePath(line.slice(2)));
    else files = paths.get(line)!;
  }
  return paths;
}
