import { planFor } from '../../src/registry/plan';
import { readSettings } from '../../src/settings/settings';

const INPUTS: Record<string, string> = { images: 'app', 'version-file': 'package.json' };

/** Every built-in value, with those that a run has only if an input turns them on. */
export const ALL_ENTRIES = planFor(readSettings((input) => INPUTS[input])).entries;
