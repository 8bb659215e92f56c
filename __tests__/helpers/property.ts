import fc from 'fast-check';

/** Seeded, so that a failure repeats on every machine. */
export const check = (property, numRuns = 500) => fc.assert(property, { seed: 63, numRuns });

/** Any code points, and text that is dense in the characters that the rules treat specially. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 40 }),
  fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' }),
  fc.string({ unit: fc.constantFrom(...'aZ019-._/+:@ é修🚀İ', 'refs/', '\ud800'), maxLength: 12 }),
  fc.string({ unit: fc.constantFrom(...'ab0-._/'), maxLength: 300, size: 'max' }),
);
