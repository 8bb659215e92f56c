import { type ExecOptions, type ExecOutput, getExecOutput } from '@actions/exec';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import type { Environment } from '../source/context';
import type { Warn } from '../support/text';
import { cleaningUpOnCancel } from './cancel';
import { GitFailure } from './git-failure';
import { killWithDescendants } from './process-tree';

/** Gives what git prints, without its last line break. Throws a `GitFailure`. */
export type Git = (args: string[], input?: string) => Promise<string>;

export interface GitOptions {
  cwd: string;
  /** The time that all calls share, from now on. */
  seconds: number;
  /** When that time started, if earlier. */
  start?: number;
  /** In place of this process's environment. */
  env?: Environment;
}

/** When a call returns, no process of it is left. */
export function gitWith({ cwd, seconds, start = Date.now(), env }: GitOptions): Git {
  const defined = Object.entries(env ?? process.env).filter(([, value]) => value !== undefined);
  return async (args, input) => {
    const options = {
      cwd,
      env: Object.fromEntries(defined) as Record<string, string>,
      input: input ? Buffer.from(input) : undefined,
    };
    const ended = await runUntil(start + seconds * 1000, args, options).catch(() => {
      throw new GitFailure('missing', 'git is not installed');
    });
    if (!ended) throw new GitFailure('timedOut', `git did not finish within ${seconds} seconds`);
    const { exitCode, stdout, stderr } = ended;
    // With no match, `config` and `show-ref` fail without a word.
    const hasNoMatch = !stderr && ['config', 'show-ref'].includes(args[0]!);
    if (exitCode === 0 || hasNoMatch) return stdout.replace(/\r?\n$/, '');
    const reason = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? 'git failed';
    throw new GitFailure('failed', reason, stderr);
  };
}

/** Undefined if git has not ended by then. */
async function runUntil(
  deadline: number,
  args: string[],
  options: ExecOptions,
): Promise<ExecOutput | undefined> {
  let child: ChildProcess | undefined;
  const stdout: Buffer[] = [];
  function onSpawn(started: ChildProcess): void {
    child = started;
    // A git that ends before it has read its input is judged by its exit code.
    started.stdin?.on('error', () => undefined);
    // @actions/exec takes quadratic time for a long line, such as half a minute for 40 MB.
    started.stdout?.removeAllListeners('data').on('data', (chunk: Buffer) => stdout.push(chunk));
  }
  const stop = (): void => child && abandon(child);

  let timer: NodeJS.Timeout | undefined;
  const timedOut = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => {
      stop();
      resolve(undefined);
    }, deadline - Date.now());
  });
  const ended = calls
    .run(onSpawn, () =>
      getExecOutput('git', args, { ...options, silent: true, ignoreReturnCode: true }),
    )
    .then((output) => ({ ...output, stdout: Buffer.concat(stdout).toString() }));
  try {
    return await cleaningUpOnCancel(stop, () => Promise.race([ended, timedOut]));
  } finally {
    clearTimeout(timer);
  }
}

// @actions/exec has no time limit and hides its child, so Node is asked for each new process.
const calls = new AsyncLocalStorage<(child: ChildProcess) => void>();
subscribe('child_process', (news) => {
  const [child, onSpawn] = [(news as { process: ChildProcess }).process, calls.getStore()];
  child.once('spawn', () => onSpawn?.(child));
});

/** Closes the pipes too, since a process that outlives git may keep them open. */
function abandon(child: ChildProcess): void {
  if (child.pid && child.exitCode === null) killWithDescendants(child.pid);
  child.stdio.forEach((pipe) => pipe?.destroy());
  child.unref();
}

/** Gives what git prints, or nothing if it fails, hangs or is not installed. */
export type OptionalGit = (...args: string[]) => Promise<string>;

const WAIT_SECONDS = 5;
const WAIT_SECONDS_AFTER_A_HANG = 1;

/** For questions that the run can do without. `onFailure` gets what a failing git says, if anything. */
export function optionalGit(
  cwd: string,
  warn: Warn,
  onFailure?: (complaint: string) => void,
): OptionalGit {
  let hasHung = false;
  return (...args) =>
    gitWith({ cwd, seconds: hasHung ? WAIT_SECONDS_AFTER_A_HANG : WAIT_SECONDS })(args).catch(
      ({ status, stderr }: GitFailure) => {
        if (status === 'timedOut' && !hasHung) {
          hasHung = true;
          warn(
            `git did not answer within ${WAIT_SECONDS} seconds, so the run goes on without it. If this keeps happening, set short-length.`,
          );
        }
        onFailure?.(stderr);
        return '';
      },
    );
}
