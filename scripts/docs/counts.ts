import { TARGETS } from '../../src/names/targets';
import { JUDGES } from '../conformance/judges';
import { orderedPairs } from '../conformance/names';

/** What fills each `<!-- count: NAME -->` in the docs. */
export const COUNTS: Record<string, () => number> = {
  targets: () => TARGETS.size,
  'version-targets': () => [...TARGETS.values()].filter(({ version }) => version).length,
  'judged-targets': () => new Set(JUDGES.map(({ target }) => target)).size,
  pairs: () => orderedPairs('semver').length,
};
