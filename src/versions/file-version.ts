// The project's version, and the one that follows it.
import { type Release, releaseFrom } from './release';
import { splitTag } from './tag-parts';

export interface ProjectVersion {
  /** As written, without a `v`. */
  current: string;
  /** `1.2.4` after `1.2.3`, and `1.2.3` after `1.2.3-rc.1`. */
  next: string;
}

/** The longest that npm takes. */
const MAX_LENGTH = 256;

/** Undefined if the text is no version. */
export function readFileVersion(text: string): ProjectVersion | undefined {
  const parts = text.length <= MAX_LENGTH ? splitTag(text) : undefined;
  return parts && !parts.component ? versionOf(releaseFrom(parts)) : undefined;
}

export function versionOf({ version, numbers, isStable }: Release): ProjectVersion {
  const last = numbers.at(-1)!;
  // `26.06` is followed by `26.07`.
  const raised = String(BigInt(last) + BigInt(1)).padStart(last.length, '0');
  return {
    current: version,
    next: (isStable ? numbers.with(-1, raised) : numbers).join('.'),
  };
}
