import { FILE_VERSION } from '../../src/registry/file-version';
import type { Row } from '../../src/registry/variables';

/** The built-in rows that a run has only if an input asks for them. */
export const OPT_INS: Row[] = [FILE_VERSION];
