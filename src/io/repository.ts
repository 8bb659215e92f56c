// What the checkout knows of its repository. Nothing is fetched.
import { join, relative } from 'node:path';
import type { Warn } from '../support/text';
import { readCheckout } from './checkout';
import { optionalGit } from './git';
import { pathsIn } from './quoted-path';
import { readSmallFile } from './small-file';

export interface Repository {
  /** The top of the checkout, from the current folder. */
  top: string;
  /** `owner/name`, or empty. */
  name: string;
  defaultBranch: string;
  /** Local ones too, since they are about to be pushed. */
  branches: string[];
  /** The newest first. */
  tags: string[];
  /** The checkout's files, with those that are not committed yet. */
  files: () => Promise<string[]>;
  /** It is this action's own, so `uses: ./` is this action. */
  isThisAction: boolean;
  /** Why branches may be missing, if they may. */
  caveat: string;
}

/** `given` has what the flags or the runner say. */
export async function readRepository(
  given: Pick<Repository, 'name' | 'defaultBranch'>,
  warn: Warn,
): Promise<Repository> {
  const git = optionalGit('.', warn);
  const list = async (...args: string[]): Promise<string[]> =>
    (await git('for-each-ref', ...args)).split(/\r?\n/).filter(Boolean);
  const [checkout, top, isShallow, local, remote, tags] = await Promise.all([
    readCheckout(warn),
    git('rev-parse', '--show-toplevel'),
    git('rev-parse', '--is-shallow-repository'),
    list('--format=%(refname:strip=2)', 'refs/heads'),
    list('--format=%(refname:strip=3)', 'refs/remotes/origin'),
    list('--format=%(refname:strip=2)', '--sort=-creatordate', 'refs/tags'),
  ]);
  // A merge queue's branches last for minutes.
  const branches = [...new Set([...remote, ...local])]
    .filter((name) => name !== 'HEAD' && !name.startsWith('gh-readonly-queue/'))
    .sort();
  const usual = ['main', 'master', 'trunk', 'develop'].find((name) => branches.includes(name));
  return {
    top: relative('.', top || '.'),
    name: given.name || checkout.repository,
    defaultBranch: given.defaultBranch || checkout.defaultBranch || (usual ?? 'main'),
    branches,
    tags,
    files: async () => {
      const options = ['--cached', '--others', '--exclude-standard', '--full-name'];
      return pathsIn(await git('ls-files', ...options, ':/'));
    },
    isThisAction: isThisAction(top || '.'),
    caveat: !top
      ? 'Git cannot read a checkout here.'
      : isShallow === 'true'
        ? 'This clone is shallow, and may lack branches.'
        : '',
  };
}

function isThisAction(top: string): boolean {
  try {
    return /^name: slug-action$/m.test(readSmallFile(join(top, 'action.yml')) ?? '');
  } catch {
    return false;
  }
}
