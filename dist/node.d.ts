import type { Run } from './library';
/** The workflow run that this program is in, for `nameFor` and `valuesFor`. Throws outside one. */
export declare function currentRun(): Run;
