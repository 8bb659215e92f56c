// The checkout that is already there. It is only read.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Context, defaultBranchOf } from '../../source/context';
import { truncate } from '../../support/text';
import { isRefName } from '../../transforms/ref';
import { mayBeInRepository } from '../checkout';
import type { Git } from '../git';
import { GitFailure } from '../git-failure';
import { type CheckoutProblem, ORIGIN, problemIn } from './checkout-problem';
import { type Clone, readRefs } from './read';
import { gitForHistory, OFFLINE, readConfig } from './run';

export interface Workspace extends Clone {
  /** Undefined if it passes for a complete clone of this repository. No clone can show that it is up to date. */
  problem: () => Promise<CheckoutProblem | undefined>;
}

const MISSING: CheckoutProblem = {
  kind: 'unusable',
  cause: 'is missing',
  remedy: 'Run this in a checkout that git can read',
};

/** On the command line, the checkout's own branches count too, since they are about to be pushed. */
export function openWorkspace(context: Context, isCommandLine: boolean): Workspace {
  const folder = context.workspace;
  const env = { ...(!isCommandLine && asTrusted(folder)), ...process.env, ...OFFLINE };
  // Each call has its own time limit, since the workspace is also read after a server has used up its time.
  const git: Git = (...call) => gitForHistory(folder, env)(...call);
  const repository = isCommandLine ? undefined : context.repository;
  return {
    git,
    branchFolders: isCommandLine ? ['refs/heads/', ORIGIN] : [ORIGIN],
    problem: async () =>
      mayBeInRepository(folder)
        ? findProblem(git, repository, defaultBranchOf(context)).catch((error) =>
            problemOf(error, folder),
          )
        : MISSING,
  };
}

/**
 * In a container job, the workspace belongs to another user, and git refuses it unless it is named.
 * `safe.directory` would do the same, but git before 2.38 reads that only from a file.
 */
function asTrusted(folder: string): { GIT_DIR?: string } {
  const GIT_DIR = resolve(folder, '.git');
  return existsSync(GIT_DIR) ? { GIT_DIR } : {};
}

/** For a git that fails in the workspace. Any other error is thrown again. */
export function problemOf(error: unknown, folder: string): CheckoutProblem {
  if (!(error instanceof GitFailure)) throw error;
  if (/not a git repository/.test(error.message) || !existsSync(folder)) return MISSING;
  const cause = `cannot be read (${truncate(error.message, 300)})`;
  return error.status === 'missing'
    ? { kind: 'noGit', cause, remedy: 'Install git' }
    : { ...MISSING, cause };
}

async function findProblem(
  git: Git,
  repository: string | undefined,
  defaultBranch: string,
): Promise<CheckoutProblem | undefined> {
  const [isShallow, origin, defaultTip] = await Promise.all([
    git(['rev-parse', '--is-shallow-repository']),
    readConfig(git, '^remote\\.origin\\.(url|fetch|tagopt)$'),
    repository && isRefName(defaultBranch)
      ? git(['for-each-ref', '--count=1', ORIGIN + defaultBranch])
      : undefined,
  ]);
  const lacksDefaultBranch = defaultTip === '';
  return problemIn({ isShallow: isShallow !== 'false', origin, lacksDefaultBranch }, repository);
}

/** For the command line. With some git tags missing, an old release would pass for the highest. */
export async function checkoutTags(feature: string, context: Context): Promise<string[]> {
  const workspace = openWorkspace({ ...context, workspace: '.' }, true);
  const problem = await workspace.problem();
  if (!problem) return (await readRefs(workspace)).tags.map(([name]) => name);
  throw new Error(
    `${feature} needs all git tags, and the checkout ${problem.cause}. ${problem.remedy}, or set GITHUB_TOKEN.`,
  );
}
