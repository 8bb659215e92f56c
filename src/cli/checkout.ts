import type { Git } from '../io/git';

export interface Checkout {
  ref: string;
  sha: string;
  repository: string;
  defaultBranch: string;
}

/** What git knows of a folder. A field is empty where it cannot say. */
export async function readCheckout(git: Git): Promise<Checkout> {
  const ask = (command: string): Promise<string> => git(...command.split(' '));
  const [branch, sha, origin, originHead] = await Promise.all([
    ask('symbolic-ref --quiet HEAD'),
    ask('rev-parse --verify --quiet HEAD'),
    ask('remote get-url origin'),
    ask('symbolic-ref --quiet refs/remotes/origin/HEAD'),
  ]);
  const highestTag =
    'for-each-ref --points-at=HEAD --sort=-version:refname --count=1 --format=%(refname) refs/tags';
  return {
    ref: branch || (sha && (await ask(highestTag))),
    sha,
    repository: repositoryOf(origin),
    defaultBranch: originHead.slice('refs/remotes/origin/'.length),
  };
}

/** `owner/name` from `scheme://host/path` or `host:path`. A folder on disk has no owner. */
function repositoryOf(url: string): string {
  const path = /^(?:[a-z+]+:\/\/[^/]+\/|[^/\\:]{2,}:(?!\/\/))(.*)/i.exec(url)?.[1] ?? '';
  const segments = path.split('/').filter(Boolean).slice(-2);
  return segments.length === 2 ? segments.join('/').replace(/\.git$/, '') : '';
}
