import type { Context } from './context';
import type { Transliterate } from './names/fit';
import type { Settings } from './settings';
import type { Source } from './source/source';

/** All that a value may depend on. */
export interface Facts {
  context: Context;
  settings: Settings;
  source: Source;
  transliterate: Transliterate;
}
