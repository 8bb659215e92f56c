import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Warn } from '../support/text';
import { isRefName, refName } from '../transforms/ref';
import { parseRelease } from '../versions/release';
import { optionalGit } from './git';

export interface Checkout {
  ref: string;
  sha: string;
  repository: string;
  defaultBranch: string;
  /** Git's reason, if there is a checkout that it will not read, such as another user's. */
  failure: string;
}

/** What git knows of the current folder. A field is empty where it cannot say. */
export async function readCheckout(warn: Warn): Promise<Checkout> {
  const complaints: string[] = [];
  const git = optionalGit('.', warn, (complaint) => complaints.push(complaint));
  const ask = (command: string): Promise<string> => git(...command.split(' '));
  const [branch, sha, origin, originHead] = await Promise.all([
    ask('symbolic-ref --quiet HEAD'),
    ask('rev-parse --verify --quiet HEAD'),
    ask('remote get-url origin'),
    ask('symbolic-ref --quiet refs/remotes/origin/HEAD'),
  ]);
  const tags =
    'for-each-ref --points-at=HEAD --sort=-version:refname --format=%(refname) refs/tags';
  return {
    ref: branch || (sha && bestTag((await ask(tags)).split(/\r?\n/))),
    sha,
    repository: repositoryOf(origin),
    defaultBranch: originHead.slice('refs/remotes/origin/'.length),
    failure: branch || sha ? '' : reasonIn(complaints),
  };
}

/** Whether the checkout has a tag of this name, and no such branch here or on a remote. */
export async function isOnlyATag(name: string, warn: Warn): Promise<boolean> {
  if (name.startsWith('refs/') || !isRefName(name)) return false;
  const patterns = ['tags', 'heads', 'remotes/*'].map((folder) => `refs/${folder}/${name}`);
  const found = await optionalGit('.', warn)('for-each-ref', '--format=%(refname)', ...patterns);
  // A pattern also matches all that is below it, such as the branch `v1/fix` for `v1`.
  const refs = found.split(/\r?\n/).filter((ref) => ref.endsWith(`/${name}`));
  return refs.join() === `refs/tags/${name}`;
}

/** The highest release, else the first tag. Git sorts `v1.2.3-rc.1` above `v1.2.3`. */
function bestTag(highestFirst: string[]): string {
  const releases = highestFirst.flatMap((ref) => {
    const release = parseRelease(refName(ref));
    return release
      ? [{ ref, ...release, of: `${release.component} ${release.numbers.join()}` }]
      : [];
  });
  const stable = releases.find(({ of, isStable }) => of === releases[0]?.of && isStable);
  return (stable ?? releases[0])?.ref ?? highestFirst[0] ?? '';
}

/** In any language, git's words for a folder that is in no checkout end with `.git`. */
function reasonIn([complaint = '']: string[]): string {
  const reason = complaint.replace(/\s+/g, ' ').trim();
  return !reason || /not a git repository|[:：] ?\.git$/.test(reason) ? '' : `"${reason}".`;
}

/** `owner/name` from `scheme://host/path` or `host:path`. A folder on disk has no owner. */
function repositoryOf(url: string): string {
  const path = /^(?:[a-z+]+:\/\/[^/]+\/|[^/\\:]{2,}:(?!\/\/))(.*)/i.exec(url)?.[1] ?? '';
  const segments = path.split('/').filter(Boolean).slice(-2);
  return segments.length === 2 ? segments.join('/').replace(/\.git$/, '') : '';
}

/** False only where git cannot find one either. That spares a job with no checkout a start of git. */
export function mayBeInRepository(workspace: string): boolean {
  if (process.env.GIT_DIR) return true;
  if (!existsSync(workspace)) return false;
  for (let folder = realpathSync(workspace); ; folder = dirname(folder)) {
    // A bare repository has its HEAD at the top.
    if (['.git', 'HEAD'].some((name) => existsSync(join(folder, name)))) return true;
    if (folder === dirname(folder)) return false;
  }
}
