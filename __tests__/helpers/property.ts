import fc from 'fast-check';

/** The quick loop tries a tenth of each property's cases. `npm test` tries them all. */
const SHARE = process.env.npm_lifecycle_event === 'test:unit' ? 0.1 : 1;

/** Seeded, so that a failure repeats on every machine. */
export const check = (property, cases = 500) =>
  fc.assert(property, { seed: 63, numRuns: Math.ceil(cases * SHARE) });
