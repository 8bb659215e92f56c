// The variable that `version-file` adds, and the check of a release's tag against it.
import { type Facts, mayBeRelease, releaseOfEvent } from '../facts/facts';
import { whyNoProjectVersion, whyNoRelease } from '../facts/reasons';
import { isOwnTag } from '../source/source';
import { InputError } from '../support/input-error';
import { textOr } from '../support/outcome';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { isSameVersion } from '../versions/compare';
import { parseRelease } from '../versions/release';
import type { Row } from './variables';

export const FILE_VERSION: Row = {
  name: 'GITHUB_FILE_VERSION',
  description: 'With `version-file`: the version in that file, without a `v`',
  outcome: (facts) => textOr(facts.file?.version, () => whyNoProjectVersion(facts)),
  messages: (facts) => ({ warnings: uncheckedTagWarnings(facts) }),
};

/** `v2`, `v.1.2.4` and `go1.21.0` are not releases, but whoever pushed them meant a version. */
const LOOKS_LIKE_VERSION = /(^|[-_/@])v[._]?\d|\d\.\d/i;

function uncheckedTagWarnings(facts: Facts): string[] {
  const { source, settings } = facts;
  const start = `${settings.wording.about('version-file')}: ${quote(source.ref)}`;
  const release = parseRelease(source.ref, settings.component);
  if (!release && isOwnTag(source) && isChecked(facts) && LOOKS_LIKE_VERSION.test(source.ref)) {
    return [
      `${start} is not read as a version, so it is not compared with ${quote(settings.versionFile)}. For a release, write two to four numbers, as in v1.2.3.`,
    ];
  }
  const difference = differenceFrom(release?.version, facts);
  const remedy = difference && mayBeRelease(facts) && whyNoRelease(facts).remedy;
  return remedy
    ? [`${start} may be a release's git tag, and ${difference}. To check it, ${remedy}.`]
    : [];
}

export function checkTagAgainstFile(facts: Facts): void {
  const difference = differenceFrom(releaseOfEvent(facts)?.version, facts);
  if (!difference) return;
  const { source, settings } = facts;
  throw new InputError(
    `the git tag is ${quote(source.ref)}, but ${difference}`,
    'Make the two agree and tag again, or set version-check to false.',
    positionOf(settings.wording, 'version-file'),
  );
}

/** Empty if the file has this version, or is not to be checked. */
function differenceFrom(version: string | undefined, facts: Facts): string {
  const { file, settings } = facts;
  if (!version || !file || !isChecked(facts) || isSameVersion(version, file.version)) return '';
  return `${quote(settings.versionFile)} has the version ${file.version}`;
}

function isChecked({ settings, source }: Facts): boolean {
  return settings.versionCheck && !source.isDeleted;
}
