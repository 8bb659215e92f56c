// The variables that `version-from: history` adds.
import type { Facts } from '../facts/facts';
import { remedyForProjectVersion } from '../facts/remedies';
import { nameOf, readLine, valuesOf } from '../lines/line';
import { buildOf } from '../lines/placeholders';
import type { Messages } from '../lines/variable';
import { tryFit } from '../names/fit';
import { projectVersion } from '../release';
import { hasReleaseTag } from '../settings/release-tag';
import { quote } from '../support/text';
import type { Row } from './variables';

const BUILD = { ...readLine('semver {build}'), isOptional: true };

export const HISTORY_VERSIONS: Row[] = [
  {
    name: 'GITHUB_BUILD_VERSION',
    description: "With `version-from: history`: the commit's version, as SemVer",
    value: (facts) => (isSemver(facts) ? nameOf(BUILD, facts) : ''),
    messages: buildMessages,
  },
  {
    name: 'GITHUB_CURRENT_VERSION',
    description: 'With `version-from: history`: the last release, as seen from this commit',
    value: (facts) => projectVersion(facts)?.current ?? '',
    sameLine: 'semver {current}',
  },
  {
    name: 'GITHUB_NEXT_VERSION',
    description: 'With `version-from: history`: the version after that release',
    value: (facts) => projectVersion(facts)?.next ?? '',
    sameLine: 'semver {next}',
  },
  {
    name: 'GITHUB_VERSION_BUMP',
    description:
      'With `version-from: history`: `major`, `minor` or `patch`, or empty if there is nothing to release',
    value: (facts) => projectVersion(facts)?.decision?.level ?? '',
    messages: (facts) => {
      const { level, reason } = projectVersion(facts)?.decision ?? {};
      return {
        notes:
          reason && !level && !hasReleaseTag(facts.settings)
            ? [`There is nothing to release, because ${reason}.`]
            : [],
      };
    },
  },
];

/** No SemVer version equals one of four numbers, but the step's other values are still good. */
function isSemver(facts: Facts): boolean {
  return tryFit(BUILD.template, valuesOf(BUILD, facts)) !== '';
}

function buildMessages(facts: Facts): Messages {
  const build = buildOf(facts);
  if (!build.text) {
    const remedy = facts.source.isDeleted
      ? ', because a deletion has no commit'
      : `. To get them, ${remedyForProjectVersion(facts)}`;
    return { notes: [`The versions from the history are empty${remedy}.`] };
  }
  if (isSemver(facts)) return {};
  return {
    warnings: [
      `GITHUB_BUILD_VERSION is empty, because no SemVer version equals ${quote(build.text)}. Use {build} in a line of names for another target, such as pep440.`,
    ],
  };
}
