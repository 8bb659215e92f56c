import { statSync, truncateSync } from 'node:fs';
import { messageOf } from '../support/text';

export const CHECK_DISK =
  "Check that the runner's temporary folder is writable and that its disk is not full.";

/** Keyed by the environment variable that holds the path of the file to which it appends. */
type Writers = Record<string, () => void | Promise<void>>;

/** The runner reads its files even after a failed step, so a failure takes back what was written. */
export async function writeAllOrNothing(writers: Writers): Promise<void> {
  const sizes = new Map<string, number>();
  for (const [name, write] of Object.entries(writers)) {
    const path = process.env[name];
    try {
      if (!path) throw new Error('the variable is not set');
      if (!sizes.has(path)) sizes.set(path, statSync(path).size);
      await write();
    } catch (error) {
      sizes.forEach(restore);
      const remedy = path ? CHECK_DISK : 'Outside a runner, use the slug-action command.';
      throw new Error(`Cannot write to the ${name} file: ${messageOf(error)}. ${remedy}`, {
        cause: error,
      });
    }
  }
}

function restore(size: number, path: string): void {
  try {
    truncateSync(path, size);
  } catch {
    // A file that cannot be truncated could not be appended to either.
  }
}
