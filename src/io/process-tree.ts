import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { attempt } from '../support/attempt';

/** Git leaves its helpers running when it is killed, such as the one that waits for a server. */
export function killWithDescendants(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/T', '/F', '/PID', String(pid)]);
    return;
  }
  // Once it is stopped, it can start no child that the list would lack.
  attempt(() => process.kill(pid, 'SIGSTOP'));
  const children = childrenOf(pid);
  attempt(() => process.kill(pid, 'SIGKILL'));
  children.forEach(killWithDescendants);
}

/** macOS has no /proc, and a container may have no pgrep. */
function childrenOf(pid: number): number[] {
  if (!existsSync('/proc/self/status')) {
    const { stdout } = spawnSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' });
    return stdout?.match(/\d+/g)?.map(Number) ?? [];
  }
  const isChild = (other: number): boolean | undefined =>
    attempt(() => readFileSync(`/proc/${other}/status`, 'utf8').includes(`\nPPid:\t${pid}\n`));
  return readdirSync('/proc')
    .map(Number)
    .filter((other) => other && isChild(other));
}
