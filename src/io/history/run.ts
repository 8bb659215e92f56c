// How git is run for the history.

import { devNull } from 'node:os';
import type { Environment } from '../../source/context';
import { runGit } from '../git';
import { GitFailure } from './failure';

const SECONDS = 120;

/** Whatever the user's settings are, git reads the commits as they were made, and asks nobody. */
const ALWAYS = {
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_GRAFT_FILE: devNull,
  GIT_TERMINAL_PROMPT: '0',
  // Otherwise a clone without trees fetches each object that it lacks, and that fetch may do the same.
  GIT_NO_LAZY_FETCH: '1',
  LC_ALL: 'C',
  // Otherwise git writes to the pipe once for each commit.
  GIT_FLUSH: '0',
};

/** A git that is too old for GIT_NO_LAZY_FETCH must not reach a server either. */
export const OFFLINE = { GIT_ALLOW_PROTOCOL: 'none' };

/** Gives what git prints, and throws a `GitFailure` if it fails. */
export type StrictGit = (args: string[], input?: string) => Promise<string>;

/** All the calls that are made through one result of this share two minutes. */
export function gitForHistory(): (cwd: string, env: Environment) => StrictGit {
  const end = Date.now() + SECONDS * 1000;
  return (cwd, env) => async (args, input) => {
    const defined = Object.entries({ ...env, ...ALWAYS }).filter(
      (pair): pair is [string, string] => pair[1] !== undefined,
    );
    const options = {
      cwd,
      env: Object.fromEntries(defined),
      input: input ? Buffer.from(input) : undefined,
      seconds: (end - Date.now()) / 1000,
    };
    const { status, stdout, stderr } = await runGit(args, options);
    // With no match, `config` and `show-ref` fail without a word.
    const hasNoMatch = status === 'failed' && !stderr && ['config', 'show-ref'].includes(args[0]!);
    if (status === 'ok' || hasNoMatch) return stdout;
    if (status === 'missing') throw new GitFailure(status, 'git is not installed');
    if (status === 'timedOut') {
      throw new GitFailure(status, `git did not finish within ${SECONDS} seconds`);
    }
    throw new GitFailure(
      status,
      /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? 'git failed',
      stderr,
    );
  };
}

/** Git's settings whose names match, as pairs. */
export async function readConfig(
  git: StrictGit,
  names: string,
): Promise<[name: string, value: string][]> {
  const text = await git(['config', '--null', '--get-regexp', names]);
  return text
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [name = '', ...lines] = entry.split('\n');
      return [name, lines.length > 0 ? lines.join('\n') : 'true'];
    });
}
