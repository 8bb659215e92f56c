// Sums with releases, however their tags are spelt.
import type { Release } from './release';

/** By their numbers, then by a post-release's. Positive if `a` is the higher. `1.2` equals `1.2.0`. */
export function compareReleases(a: Release, b: Release): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const order = compareNumbers(a.numbers[index] ?? '0', b.numbers[index] ?? '0');
    if (order !== 0) return order;
  }
  return a.post && b.post ? compareNumbers(a.post, b.post) : a.post.length - b.post.length;
}

function compareNumbers(a: string, b: string): number {
  // A double holds 15 digits exactly, and is much the quicker.
  const isShort = a.length <= 15 && b.length <= 15;
  return isShort ? Number(a) - Number(b) : Number(BigInt(a) - BigInt(b));
}
