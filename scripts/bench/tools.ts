import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const NODE = process.env.TEST_NODE ?? process.execPath;

export const scratch = mkdtempSync(join(tmpdir(), 'slug-action-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Only the PATH is inherited: NODE_EXTRA_CA_CERTS, for one, would pad the baseline. */
export const BASE_ENV = { PATH: process.env.PATH, HOME: scratch };

export function file(name: string, content = ''): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

export function median(values: number[], digits: number): number {
  return Number(values.toSorted((a, b) => a - b)[values.length >> 1]!.toFixed(digits));
}

/** Each case is compared with the first. */
export type Series = [name: string, start: () => Promise<unknown>][];
