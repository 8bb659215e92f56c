// Whether `version-file` has a later commit's version. actions/checkout with `ref: main` takes the
// newest commit, and so does its default in a `workflow_run`.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type Facts, headOf } from '../../facts/facts';
import { withDescendants } from '../../history/graph';
import { hasHistoryVersion, type VersionInputs } from '../../settings/version-inputs';
import { versionIn } from '../../version-files';
import { compareWithPrereleases } from '../../versions/compare';
import { readFileVersion } from '../../versions/file-version';
import type { Release } from '../../versions/release';
import type { Clone } from './read';
import { openWorkspace } from './workspace';

export interface CheckedOutFile {
  /** The commit that is checked out. */
  sha: string;
  /** From the top of the checkout. */
  path: string;
}

/** Undefined if it does not matter to this run, or if the file is not in a commit. */
export async function checkedOutFile(facts: Facts): Promise<CheckedOutFile | undefined> {
  const { file, source, settings, context } = facts;
  if (!file || !hasHistoryVersion(settings) || source.inPullRequest || source.refType === 'tag') {
    return undefined;
  }
  const real = realpathSync(resolve(context.workspace, settings.versionFile));
  let top = dirname(real);
  for (; !existsSync(join(top, '.git')); top = dirname(top)) {
    if (top === dirname(top)) return undefined;
  }
  const path = relative(top, real).replaceAll(sep, '/');
  const { git } = openWorkspace({ ...context, workspace: top }, false);
  const [sha] = (await git(['rev-parse', 'HEAD', `HEAD:${path}`]).catch(() => '')).split('\n');
  return sha ? { sha, path } : undefined;
}

export async function isFromLaterCommit(
  { sha, path }: CheckedOutFile,
  clone: Clone,
  facts: Facts,
): Promise<boolean> {
  const [head, checkedOut] = [headOf(facts)!, facts.git.history!.commits.get(sha)];
  if (!checkedOut || !withDescendants(head.children).has(checkedOut)) return false;
  const own = await versionAt(clone, head.sha, path, facts.settings).catch(() => undefined);
  return !own || compareWithPrereleases(own, facts.file!) < 0;
}

async function versionAt(
  { git, fetchTrees, fetchFile }: Clone,
  sha: string,
  path: string,
  { versionFile, versionKey }: VersionInputs,
): Promise<Release | undefined> {
  await fetchTrees?.(sha, 1);
  const id = await git(['rev-parse', `${sha}:${path}`]);
  await fetchFile?.(id);
  const text = (await git(['cat-file', 'blob', id])).replace(/^\ufeff/, '');
  return readFileVersion((await versionIn(basename(versionFile), text, versionKey)).version);
}
