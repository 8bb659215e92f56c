// Reads a repository on disk, with the same few git processes whatever its size.
import {
  type Commit,
  type DatedCommit,
  type History,
  historyOf,
  type ListedHistory,
} from '../../history/graph';
import { END_OF_DATES } from '../../transforms/date';
import { parseRef } from '../../transforms/ref';
import { isAbbreviated } from '../../transforms/short';
import type { Git } from '../git';

/** A repository on disk. */
export interface Clone {
  git: Git;
  /** Where its branches are, such as `refs/remotes/origin/`. */
  branchFolders: string[];
  /** For a clone of commits alone: downloads the names of the files, for `depth` commits back from `sha`. */
  fetchTrees?: (sha: string, depth: number) => Promise<void>;
  /** For such a clone: downloads the content that has this id. */
  fetchFile?: (id: string) => Promise<void>;
}

/** `wanted` is a commit id or a full ref, and so never an option. Undefined if the clone lacks it. */
export async function findCommit(
  { git, branchFolders }: Clone,
  wanted: string,
): Promise<DatedCommit | undefined> {
  const { name, type } = parseRef(wanted);
  for (const revision of type === 'branch'
    ? branchFolders.map((folder) => folder + name)
    : [wanted]) {
    const answer = await git([
      'rev-list',
      '--max-count=1',
      '--timestamp',
      '--missing=allow-any',
      '--ignore-missing',
      revision,
      '--',
    ]);
    const [seconds = '', sha] = answer.split(' ');
    // An abbreviated id can also be the name of a branch, which git would resolve instead.
    if (!sha || (isAbbreviated(wanted) && !sha.startsWith(wanted.toLowerCase()))) continue;
    return { sha, time: timeOf(seconds) };
  }
  return undefined;
}

export type Refs = Omit<ListedHistory, 'commits'>;

export async function readRefs({ git, branchFolders }: Clone): Promise<Refs> {
  return parseRefs(await git(['show-ref', '--dereference']), branchFolders);
}

/** `show-ref` and `ls-remote` list an annotated git tag twice: as itself, and then with `^{}` as what it points at. */
export function parseRefs(text: string, branchFolders: string[]): Refs {
  const lines = [...text.matchAll(/^(\w+)[ \t]([^^\r\n]+)/gm)];
  const refs = [...new Map(lines.map(([, id, ref]) => [ref!, id!]))];
  const inFolder = (folder: string): [string, string][] =>
    refs.flatMap(([ref, id]) => (ref.startsWith(folder) ? [[ref.slice(folder.length), id]] : []));
  return {
    tags: inFolder('refs/tags/'),
    branches: branchFolders.flatMap(inFolder).filter(([name]) => name !== 'HEAD'),
  };
}

export async function readHistory(
  clone: Clone,
  { sha }: DatedCommit,
  refs: Refs,
): Promise<History> {
  const ids = [...refs.branches, ...refs.tags].map(([, id]) => id);
  return historyOf({ commits: await readCommits(clone, [sha, ...ids]), ...refs });
}

/** These commits, and all of their ancestors that the clone has. */
export async function readCommits(
  { git }: Clone,
  ids: string[],
): Promise<ListedHistory['commits']> {
  // A git tag may point at a tree, which a clone of commits alone lacks.
  const text = await git(
    ['rev-list', '--timestamp', '--parents', '--missing=allow-any', '--ignore-missing', '--stdin'],
    asInput([...new Set(ids)]),
  );
  return parseCommits(text);
}

function* parseCommits(text: string): ListedHistory['commits'] {
  for (const [line] of text.matchAll(/.+/g)) {
    const [seconds = '', sha = '', ...parents] = line.split(' ');
    yield { sha, time: timeOf(seconds), parents };
  }
}

function timeOf(seconds: string): number | undefined {
  const time = Number(seconds) * 1000;
  return time < END_OF_DATES ? time : undefined;
}

/** By commit id. */
export async function readMessages(
  { git }: Clone,
  commits: Commit[],
): Promise<Map<string, string>> {
  if (commits.length === 0) return new Map();
  // No message has a NUL, so none can pass for another commit's.
  const text = await git(
    ['rev-list', '--no-walk=unsorted', '--encoding=UTF-8', '--format=%x00%H%x00%B%x00', '--stdin'],
    asInput(commits.map(({ sha }) => sha)),
  );
  return new Map(
    [...text.matchAll(/\0(\w+)\0([^\0]*)\0/g)].map(([, sha, message]) => [sha!, message!]),
  );
}

export function asInput(lines: string[]): string {
  return `${lines.join('\n')}\n`;
}
