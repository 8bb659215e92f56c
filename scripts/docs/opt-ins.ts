import { FILE_VERSION } from '../../src/registry/file-version';
import { imageRows } from '../../src/registry/image';
import type { Row } from '../../src/registry/variables';
import { readSettings } from '../../src/settings/settings';

/** The built-in rows that a run has only if an input asks for them. */
export const OPT_INS: Row[] = [
  ...imageRows(readSettings((input) => (input === 'images' ? 'app' : undefined))),
  FILE_VERSION,
];
