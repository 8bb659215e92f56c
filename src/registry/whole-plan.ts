// The plan in one call, for the library and `--check`. compute.ts loads each part only if it is used.
import { variablesOf } from '../lines/conditions/variables';
import { readNames } from '../lines/names-input';
import type { Settings } from '../settings/settings';
import { FILE_VERSION } from './file-version';
import { imageRows } from './image';
import { type Entry, plan } from './entries';

export function wholePlan(settings: Settings): Entry[] {
  const lines = variablesOf(readNames(settings, () => undefined));
  const optIns = [...imageRows(settings), ...(settings.versionFile ? [FILE_VERSION] : [])];
  return plan(settings, lines, optIns);
}
