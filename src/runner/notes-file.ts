// The file that `gh release create --notes-file` reads.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { messageOf } from '../support/text';
import { CHECK_DISK } from './files';

/** Two steps of one job each get their own. The runner empties its folder after the job. */
export function newNotesPath(): string {
  return resolve(process.env.RUNNER_TEMP || tmpdir(), `release-notes-${randomUUID()}.md`);
}

export function writeNotes(path: string, notes: string): void {
  try {
    writeFileSync(path, notes, { flag: 'wx' });
  } catch (error) {
    throw new Error(`Cannot write the release's notes: ${messageOf(error)}. ${CHECK_DISK}`, {
      cause: error,
    });
  }
}
