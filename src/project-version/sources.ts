// Where `{current}`, `{next}` and `{build}` come from: a file, the repository's git tags, or its history.
import { type Facts, type Need, releaseOfProject } from '../facts/facts';
import { remedyForMissingCommit, remedyIfMayBeRelease } from '../facts/remedies';
import type { Settings } from '../settings/settings';
import type { VersionSourceName } from '../settings/version-inputs';
import { memoizeEach } from '../support/memoize';
import { refuseUnknownVersion, versionFromHistory } from './from-history';
import { versionFromTags } from './from-tags';
import { checkPaths } from './paths';
import { type ProjectVersion, versionAfter } from './version';

interface VersionSource {
  needs: Need[];
  /** Whether this run has to ask for them. By default, every run has. */
  isNeededFor?: (facts: Facts) => boolean;
  /** Undefined if it is not known. */
  version: (facts: Facts) => ProjectVersion | undefined;
  /** What to do then. */
  remedy: (facts: Facts) => string;
  /** Called then. It throws if empty values would be a surprise. */
  refuseUnknown?: (facts: Facts) => void;
  /** It also gives `{build}`, `{commits}`, `{bump}` and their variables. */
  knowsCommits?: true;
}

const giveFile = ({ settings }: Facts): string => settings.wording.give('version-file');

const VERSION_SOURCES: Record<VersionSourceName, VersionSource> = {
  none: { needs: [], version: () => undefined, remedy: giveFile },
  file: {
    needs: ['file'],
    version: (facts) => facts.file && versionAfter(facts.file, facts),
    remedy: giveFile,
  },
  tags: {
    needs: ['tags'],
    version: versionFromTags,
    remedy: (facts) => remedyIfMayBeRelease(facts) || 'set run.tags',
  },
  history: {
    needs: ['history'],
    // A release is its own version.
    isNeededFor: (facts) => !releaseOfProject(facts),
    version: versionFromHistory,
    remedy: (facts) =>
      (!facts.source.isDeleted && remedyIfMayBeRelease(facts)) || remedyForMissingCommit(facts),
    refuseUnknown: refuseUnknownVersion,
    knowsCommits: true,
  },
};

export function versionSourceOf({ versionSource }: Settings): VersionSource {
  return VERSION_SOURCES[versionSource];
}

/** Undefined if it is not known. */
export const projectVersion = memoizeEach((facts: Facts): ProjectVersion | undefined =>
  versionSourceOf(facts.settings).version(facts),
);

export function remedyForProjectVersion(facts: Facts): string {
  return versionSourceOf(facts.settings).remedy(facts);
}

export function checkProjectVersion(facts: Facts): void {
  checkPaths(facts);
  if (!projectVersion(facts)) versionSourceOf(facts.settings).refuseUnknown?.(facts);
}
