// The version that follows a release.
import { compareNumbers } from './compare';
import type { Release } from './release';

/** The lowest first. */
export const BUMPS = ['patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

/** After a prerelease, as `inc` of npm's `semver`: `2.0.0-rc.1` is followed by `2.0.0`, whatever is raised. */
export function nextVersion({ numbers, isStable }: Release, bump: Bump): string {
  const index = { major: 0, minor: 1, patch: numbers.length - 1 }[bump];
  const lower = numbers.slice(index + 1);
  if (!isStable && lower.every((number) => Number(number) === 0)) return numbers.join('.');
  return [...numbers.slice(0, index), plusOne(numbers[index]!), ...lower.map(() => '0')].join('.');
}

/** `06` is followed by `07`. */
export function plusOne(number: string): string {
  return String(BigInt(number) + BigInt(1)).padStart(number.length, '0');
}

/** The first number in which `to` differs from `from`: `minor` from `1.2.3` to `1.4.1`. */
export function bumpBetween(from: Release, to: Release): Bump {
  const differs = (index: number): boolean =>
    compareNumbers(from.numbers[index]!, to.numbers[index]!) !== 0;
  return differs(0) ? 'major' : differs(1) ? 'minor' : 'patch';
}
