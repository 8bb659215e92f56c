// The variable that `version-file` adds, and the check of a release's tag against it.
import { type Facts, releaseOf } from '../lines/facts';
import { remedyIfMayBeTag } from '../lines/remedies';
import { quote } from '../support/text';
import { isSameVersion } from '../versions/compare';
import { parseRelease } from '../versions/release';
import type { Row } from './variables';

export const FILE_VERSION: Row = {
  name: 'GITHUB_FILE_VERSION',
  description: 'With `version-file`: the version in that file, without a `v`',
  value: (facts) => facts.file?.current ?? '',
  warnings: (facts) => {
    const { source, settings } = facts;
    const difference = differenceFrom(parseRelease(source.ref)?.version, facts);
    const remedy = difference && remedyIfMayBeTag(facts);
    if (!remedy) return [];
    return [
      `${settings.wording.about('version-file')}: ${quote(source.ref)} may be a release's tag, and ${difference}. To check it, ${remedy}.`,
    ];
  },
};

export function checkTagAgainstFile(facts: Facts): void {
  const difference = differenceFrom(releaseOf(facts)?.version, facts);
  if (!difference) return;
  const { source, settings } = facts;
  throw new Error(
    `${settings.wording.about('version-file')}: the tag is ${quote(source.ref)}, but ${difference}. Make the two agree and tag again, or set version-check to false.`,
  );
}

/** Empty if the file has this version, or is not to be checked. */
function differenceFrom(version: string | undefined, { file, settings, source }: Facts): string {
  if (!version || !file || !settings.versionCheck || source.isDeleted) return '';
  if (isSameVersion(version, file.current)) return '';
  return `${quote(settings.versionFile)} has the version ${file.current}`;
}
