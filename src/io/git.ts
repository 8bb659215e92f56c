import { getExecOutput } from '@actions/exec';
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { isDeepStrictEqual } from 'node:util';
import type { Warn } from '../support/text';
import { cleaningUpOnCancel } from './cancel';
import { killWithDescendants } from './process-tree';

export interface GitResult {
  /** `missing` if git cannot be started. */
  status: 'ok' | 'failed' | 'missing' | 'timedOut';
  /** Without its last line break. */
  stdout: string;
  stderr: string;
}

export interface GitOptions {
  cwd: string;
  seconds: number;
  /** In place of this process's environment. */
  env?: Record<string, string>;
  input?: Buffer;
}

/** One call of git. When it returns, no process of that call is left. */
export async function runGit(
  args: string[],
  { seconds, ...options }: GitOptions,
): Promise<GitResult> {
  // @actions/exec has no time limit and hides its child, so Node is asked for each new process.
  const started: ChildProcess[] = [];
  const remember = (news: unknown): void => {
    const child = (news as { process: ChildProcess }).process;
    // A git that ends before it has read its input is judged by its exit code.
    started.push(child.once('spawn', () => child.stdin?.on('error', () => undefined)));
  };
  subscribe('child_process', remember);

  const stop = (): void =>
    started.filter(({ spawnargs }) => isDeepStrictEqual(spawnargs.slice(1), args)).forEach(abandon);

  let timer: NodeJS.Timeout | undefined;
  const timedOut = new Promise<GitResult>((resolve) => {
    timer = setTimeout(() => {
      stop();
      resolve({ status: 'timedOut', stdout: '', stderr: '' });
    }, seconds * 1000);
  });
  const ended = getExecOutput('git', args, {
    ...options,
    silent: true,
    ignoreReturnCode: true,
  }).then(
    ({ exitCode, stdout, stderr }): GitResult => ({
      status: exitCode === 0 ? 'ok' : 'failed',
      stdout: stdout.replace(/\r?\n$/, ''),
      stderr,
    }),
    (): GitResult => ({ status: 'missing', stdout: '', stderr: '' }),
  );
  const result = await cleaningUpOnCancel(stop, () => Promise.race([ended, timedOut]));
  clearTimeout(timer);
  unsubscribe('child_process', remember);
  return result;
}

/** Closes the pipes too, since a process that outlives git may keep them open. */
function abandon(child: ChildProcess): void {
  if (child.pid && child.exitCode === null) killWithDescendants(child.pid);
  child.stdio.forEach((pipe) => pipe?.destroy());
  child.unref();
}

/** Gives what git prints, or nothing if it fails, hangs or is not installed. */
export type Git = (...args: string[]) => Promise<string>;

const WAIT_SECONDS = 5;
const WAIT_SECONDS_AFTER_A_HANG = 1;

/** For questions that the run can do without. `onFailure` gets what a failing git says, if anything. */
export function gitIn(cwd: string, warn: Warn, onFailure?: (complaint: string) => void): Git {
  let hasHung = false;
  return async (...args) => {
    const seconds = hasHung ? WAIT_SECONDS_AFTER_A_HANG : WAIT_SECONDS;
    const { status, stdout, stderr } = await runGit(args, { cwd, seconds });
    if (status === 'ok') return stdout;
    if (status === 'timedOut' && !hasHung) {
      hasHung = true;
      warn(
        `git did not answer within ${WAIT_SECONDS} seconds, so the run goes on without it. If this keeps happening, set short-length.`,
      );
    }
    onFailure?.(stderr);
    return '';
  };
}
