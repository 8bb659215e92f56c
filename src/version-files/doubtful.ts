// A file's only version may be in a place that is often, but not always, the project's.
import type { SourceLine } from './source-lines';
import { hasAssignment, versionInText } from './text';

export interface FoundVersion {
  version: string;
  /** If it may be something else's version: where it is, and the `version-key` that says it is the project's. */
  doubt?: { place: string; key: string };
}

/** One of the lines must assign a version. */
export function doubtfulVersion(lines: SourceLine[], place: string): FoundVersion {
  const version = versionInText(lines);
  const { text } = lines.find((line) => hasAssignment([line]))!;
  return { version, doubt: { place, key: /version(\s*[:=]+)?/i.exec(text)![0] } };
}
