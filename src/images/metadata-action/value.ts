// `type=semver,value=v1.4.2` takes its version from that text. Here the step is about that git tag,
// so that `latest` still moves only for the highest release.
import { parseRelease } from '../../versions/release';
import type { Attributes } from './syntax';

/** The run's own ref, which such a line takes without `value=` too. */
const OWN_REF = /^\$\{\{\s*github\.ref(_name)?\s*\}\}$/;

export interface WithoutValue {
  /** The git tag for `source-ref`, or empty. */
  release: string;
  /** A line keeps its `value=` if `source-ref` cannot stand for it. */
  lines: Attributes[];
}

export function withoutValue(lines: Attributes[]): WithoutValue {
  const ofVersions = lines.filter((line) => /^(semver|pep440)$/.test(line.get('type') ?? ''));
  const valueOf = (line: Attributes): string => (line.get('value') ?? '').replace(OWN_REF, '');
  const values = [...new Set(ofVersions.map(valueOf))];
  // One step is about one release.
  const release = values.length === 1 && mayBeRelease(values[0]!) ? values[0]! : '';
  return {
    release,
    lines: lines.map((line) =>
      ofVersions.includes(line) && valueOf(line) === release
        ? new Map(line).set('value', '')
        : line,
    ),
  };
}

function mayBeRelease(value: string): boolean {
  return value.includes('${{') || parseRelease(value)?.component === '';
}
