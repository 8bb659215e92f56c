import { readFileSync, statSync } from 'node:fs';
import { decode } from './decode';

const MAX_MIB = 1;

/** Undefined if there is no such file. An error completes "Cannot read FILE: ...". */
export function readSmallFile(path: string): string | undefined {
  try {
    const stats = statSync(path);
    // A link to a pipe or a device may have no end.
    if (!stats.isFile()) {
      throw new Error(`it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}`);
    }
    if (stats.size > MAX_MIB * 1024 * 1024) {
      throw new Error(`it is larger than the limit of ${MAX_MIB} MiB`);
    }
    return decode(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw code ? new Error(`the system refuses to open it (${code})`, { cause: error }) : error;
  }
}
