import { getExecOutput } from '@actions/exec';

/** What git prints, or nothing if it fails or is not installed. */
export async function git(args: string[], cwd: string): Promise<string> {
  try {
    const { stdout } = await getExecOutput('git', args, { cwd, silent: true });
    return stdout.replace(/\r?\n$/, '');
  } catch {
    return '';
  }
}
