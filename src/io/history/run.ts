// The environment and the time limit with which git reads the history.
import { devNull } from 'node:os';
import type { Environment } from '../../source/context';
import { type Git, gitWith } from '../git';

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

/** All the calls that have one `start` share two minutes. */
export function gitForHistory(cwd: string, env: Environment, start = Date.now()): Git {
  return gitWith({ cwd, env: { ...env, ...ALWAYS }, seconds: SECONDS, start });
}

/** Git's settings whose names match, as pairs. */
export async function readConfig(
  git: Git,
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
