// Names 100,000 generated refs for every target, and counts the invalid and the shared names.
import fc from 'fast-check';
import { nameFor } from '../../src/library';
import { anyRef } from '../examples/refs';
import { branch, exampleLine } from '../examples/runs';
import { IS_VALID } from './checkers';

const COUNT = 100_000;

/** Distinct as UTF-8 and once accents are composed, since other differences are meant to vanish. */
function generateRefs(): string[] {
  const refs = new Map<string, string>();
  for (let seed = 1; refs.size < COUNT; seed++) {
    for (const ref of fc.sample(anyRef, { seed, numRuns: COUNT - refs.size })) {
      refs.set(Buffer.from(ref).toString().normalize('NFC'), ref);
    }
  }
  return [...refs.values()];
}

const refs = generateRefs();
const results = Object.entries(IS_VALID).map(([target, isValid]) => {
  const namesWith = (option: string) =>
    refs.map((ref) => nameFor(exampleLine(target) + option, branch(ref)));
  const [plain, hashed] = [namesWith(''), namesWith(' hash=always')];
  const invalid = [...plain, ...hashed].filter((name) => !isValid(name));
  if (invalid.length > 0) console.log(`Invalid for ${target}:`, invalid.slice(0, 10));
  const collisions = refs.length - new Set(hashed).size;
  if (invalid.length > 0 || collisions) process.exitCode = 1;
  return {
    target,
    refs: refs.length,
    invalid: invalid.length,
    'collisions with hash=always': collisions,
  };
});
console.table(results);
