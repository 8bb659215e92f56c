// The version of github-slug-action that a step pins.
import type { Node } from '../yaml';

/** `3.1.0`, `v4`, `v3.x` or `v1.1.x`. */
const VERSION = /^v?(\d\d?)(?:\.(\d+|x)(?:\.(\d+|x))?)?$/i;

/** Stands for a number that the pin leaves open: `v3.x` is the newest 3. */
const NEWEST = 999;

/** A number that sorts as the version does. Undefined for a branch, or a commit without a comment. */
export function pinnedVersion(uses: Node): number | undefined {
  // As in `@0123abc # v4.5.0`, `# tag=v4` or `# ratchet:owner/action@v4`.
  const inComment = uses
    .comment()
    .split(/[\s=@:(),]+/)
    .filter((word) => /[v.]/i.test(word));
  return [uses.text.trim().split('@')[1] ?? '', ...inComment].map(versionNumber).find(Boolean);
}

export function versionNumber(text: string): number | undefined {
  const [, ...parts] = VERSION.exec(text) ?? [];
  if (parts.length === 0) return undefined;
  return parts.reduce(
    (sum, part = 'x') => sum * (NEWEST + 1) + (/x/i.test(part) ? NEWEST : Number(part)),
    0,
  );
}

/** `range` is as in `3.0.0 to 3.2.0`, with both ends included. */
export function isInRange(version: number, range: string): boolean {
  const [first = '', last = first] = range.split(' to ');
  // At the start of a range, `v3` means 3.0.0.
  const start = versionNumber(/^v\d+$/.test(first) ? `${first}.0.0` : first)!;
  return start <= version && version <= versionNumber(last)!;
}
