import { execFileSync } from 'node:child_process';

/** What the program prints. If it fails, the error has its `stderr`. */
export function execute(program: string, args: string[]): string {
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
}
