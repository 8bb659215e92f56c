import { addedValues } from '../../src/registry/added-values';
import { planFor } from '../../src/registry/plan';
import { readSettings } from '../../src/settings/settings';

/** Every built-in value, with those that a run has only if an input turns them on. */
export const ALL_ENTRIES = [...planFor(readSettings(() => undefined)).entries, ...addedValues()];
