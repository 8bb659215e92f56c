// Whether a checkout passes for a complete clone, by what git says of it.

export const ORIGIN = 'refs/remotes/origin/';

/** What keeps a checkout from giving the history, and how its owner mends that. */
export interface CheckoutProblem {
  /** An incomplete clone can still be asked about a commit or a branch that it has. */
  kind: 'incomplete' | 'unusable' | 'noGit';
  /** Completes "the checkout …". */
  cause: string;
  remedy: string;
}

interface CloneState {
  isShallow: boolean;
  /** The settings `remote.origin.url`, `.fetch` and `.tagopt`. */
  origin: [name: string, value: string][];
  lacksDefaultBranch: boolean;
}

/** If `repository` is given, it must be a clone of that. */
export function problemIn(
  { isShallow, origin, lacksDefaultBranch }: CloneState,
  repository: string | undefined,
): CheckoutProblem | undefined {
  const values = (key: string): string[] =>
    origin.filter(([name]) => name.endsWith(key)).map(([, value]) => value);
  const [[url = ''], refspecs] = [values('url'), values('fetch')];

  if (repository !== undefined && !isUrlOf(repository, url)) {
    return {
      kind: 'unusable',
      cause: 'is a clone of another repository',
      remedy: 'Run this in a clone of this one',
    };
  }
  if (isShallow) {
    return { kind: 'incomplete', cause: 'is shallow', remedy: 'Run git fetch --unshallow --tags' };
  }
  if (values('tagopt').at(-1) === '--no-tags') {
    return {
      kind: 'incomplete',
      cause: 'does not fetch git tags',
      remedy: 'Run git config --unset remote.origin.tagOpt and git fetch --tags',
    };
  }
  // A bare clone or a mirror has them as its own branches, which only the command line reads.
  const isMirror =
    !repository && refspecs.every((one) => /refs\/(heads\/)?\*:refs\/(heads\/)?\*$/.test(one));
  const followsAll =
    (isMirror || refspecs.some((one) => one.endsWith(`refs/heads/*:${ORIGIN}*`))) &&
    !refspecs.some((one) => one.startsWith('^'));
  // After `git fetch origin COMMIT`, a clone is set to follow every branch, and has none.
  if ((url && !followsAll) || lacksDefaultBranch) {
    return {
      kind: 'incomplete',
      cause: 'does not have all branches',
      remedy: "Run git remote set-branches origin '*' and git fetch --tags",
    };
  }
  return undefined;
}

/** The server is not compared, since SSH and mirrors have other names for it. */
function isUrlOf(repository: string, url: string): boolean {
  const parts = url
    .toLowerCase()
    .replace(/(\.git)?\/?$/, '')
    .split(/[/:\\]/);
  return parts.slice(-2).join('/') === repository.toLowerCase();
}
