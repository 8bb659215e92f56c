import { getExecOutput } from '@actions/exec';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import type { Warn } from '../support/text';

/** Gives what git prints, or nothing if it fails, hangs or is not installed. */
export type Git = (...args: string[]) => Promise<string>;

const WAIT_SECONDS = 5;
const WAIT_SECONDS_AFTER_A_HANG = 1;

/** `onFailure` gets what a failing git says, which is nothing if it hangs or is not installed. */
export function gitIn(cwd: string, warn: Warn, onFailure?: (complaint: string) => void): Git {
  // @actions/exec has no time limit and hides its child, which would keep this process alive.
  const children: ChildProcess[] = [];
  subscribe('child_process', (news) => children.push((news as { process: ChildProcess }).process));
  let hasHung = false;
  const options = { cwd, silent: true, ignoreReturnCode: true };

  function giveUp(): void {
    if (!hasHung) {
      warn(
        `git did not answer within ${WAIT_SECONDS} seconds, so the run goes on without it. If this keeps happening, set short-length.`,
      );
    }
    hasHung = true;
    children.splice(0).forEach(abandon);
  }

  return (...args) =>
    new Promise((resolve) => {
      const seconds = hasHung ? WAIT_SECONDS_AFTER_A_HANG : WAIT_SECONDS;
      const timer = setTimeout(() => {
        giveUp();
        onFailure?.('');
        resolve('');
      }, seconds * 1000);
      void getExecOutput('git', args, options)
        .then(({ exitCode, stdout, stderr }) => {
          if (exitCode === 0) return stdout.replace(/\r?\n$/, '');
          onFailure?.(stderr);
          return '';
        })
        .catch(() => {
          onFailure?.('');
          return '';
        })
        .then(resolve)
        .finally(() => clearTimeout(timer));
    });
}

/** Closes the pipes too, since a process that git started may keep them open. */
function abandon(child: ChildProcess): void {
  child.kill('SIGKILL');
  child.stdio.forEach((pipe) => pipe?.destroy());
  child.unref();
}
