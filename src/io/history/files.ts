// The names of the files that commits have and change. Git is given no path, and reads no file.
import type { GitFacts } from '../../facts/facts';
import { type Commit, isMerge } from '../../history/graph';
import type { Git } from '../git';
import { unquotePath } from '../quoted-path';
import { asInput, type Clone } from './read';

type Files = Required<Pick<GitFacts, 'paths' | 'tree' | 'links'>>;

const LINK_MODE = '120000';

/** `commits` are those since a release, up to `head`. */
export async function readFiles(clone: Clone, head: string, commits: Commit[]): Promise<Files> {
  // However they branch, the commits and their parents are no further from the head than this.
  await clone.fetchTrees?.(head, commits.length + 1);
  const [paths, listed] = await Promise.all([
    readPaths(clone.git, commits),
    clone.git(['ls-tree', '-r', '--full-tree', head]),
  ]);
  const lines = listed.split('\n').filter(Boolean);
  const changed = [...paths.values()].flatMap(({ own }) => own);
  return {
    paths,
    tree: [...new Set([...lines.map(pathIn), ...changed])],
    links: lines.filter((line) => line.startsWith(LINK_MODE)).map(pathIn),
  };
}

function pathIn(line: string): string {
  return unquotePath(line.slice(line.indexOf('\t') + 1));
}

/** A moved file changes both of its paths. */
async function readPaths(git: Git, commits: Commit[]): Promise<Files['paths']> {
  const paths = new Map<string, { own: string[]; merged?: string[] }>(
    commits.map((commit) => [commit.sha, { own: [], merged: isMerge(commit) ? [] : undefined }]),
  );
  if (paths.size === 0) return paths;
  // With `-c`, a merge is compared with all its parents. Then it is asked for again, with only its first.
  const questions = commits.flatMap((commit) =>
    isMerge(commit) ? [commit.sha, `${commit.sha} ${commit.parents[0]!.sha}`] : commit.sha,
  );
  const options = [
    '-r',
    '-c',
    '--name-status',
    '--root',
    '--no-renames',
    '--ignore-submodules=none',
  ];
  const text = await git(['diff-tree', '--stdin', ...options], asInput(questions));
  let files = paths.get(commits[0]!.sha)!;
  for (const line of text.split('\n').filter(Boolean)) {
    // A file's name follows a letter for each parent and a tab, so none can pass for a commit id.
    if (!line.includes('\t')) files = paths.get(line)!;
    else (line[1] === '\t' ? (files.merged ?? files.own) : files.own).push(pathIn(line));
  }
  return paths;
}
