// The variables that `version-from: history` adds.
import type { Facts } from '../facts/facts';
import { whyNoProjectVersion } from '../facts/reasons';
import { nameOf, readLine, valuesOf } from '../lines/line';
import { buildOf, whyNoBump } from '../lines/placeholders';
import { type Messages, textOrReason } from '../lines/variable';
import { tryFit } from '../names/fit';
import { projectVersion } from '../release';
import { hasReleaseTag } from '../settings/release-tag';
import { type Why, whyInWords } from '../support/outcome';
import { quote } from '../support/text';
import type { Row } from './variables';

const BUILD = { ...readLine('semver {build}'), isOptional: true };

export const HISTORY_VERSIONS: Row[] = [
  {
    name: 'GITHUB_BUILD_VERSION',
    description: "With `version-from: history`: the commit's version, as SemVer",
    outcome: textOrReason((facts) => (isSemver(facts) ? nameOf(BUILD, facts) : ''), whyNoBuild),
    messages: buildMessages,
  },
  {
    name: 'GITHUB_CURRENT_VERSION',
    description: 'With `version-from: history`: the last release, as seen from this commit',
    outcome: textOrReason((facts) => projectVersion(facts)?.current, whyNoProjectVersion),
    sameLine: 'semver {current}',
  },
  {
    name: 'GITHUB_NEXT_VERSION',
    description: 'With `version-from: history`: the version after that release',
    outcome: textOrReason((facts) => projectVersion(facts)?.next, whyNoProjectVersion),
    sameLine: 'semver {next}',
  },
  {
    name: 'GITHUB_VERSION_BUMP',
    description:
      'With `version-from: history`: `major`, `minor` or `patch`, or empty if there is nothing to release',
    outcome: textOrReason((facts) => projectVersion(facts)?.decision?.level, whyNoBump),
    messages: (facts) => ({ notes: hasReleaseTag(facts.settings) ? [] : decisionInWords(facts) }),
  },
];

/** No SemVer version equals one of four numbers, but the step's other values are still good. */
function isSemver(facts: Facts): boolean {
  return tryFit(BUILD.template, valuesOf(BUILD, facts)) !== '';
}

function whyNoBuild(facts: Facts): Why {
  const { text } = buildOf(facts);
  if (!text) return whyNoProjectVersion(facts);
  return {
    because: `no SemVer version equals ${quote(text)}`,
    remedy: 'use {build} in a line of names for another target, such as pep440',
  };
}

/** Unlike other empty values, this one is a surprise. */
function buildMessages(facts: Facts): Messages {
  if (!buildOf(facts).text || isSemver(facts)) return {};
  return { warnings: [`GITHUB_BUILD_VERSION is empty: ${whyInWords(whyNoBuild(facts))}`] };
}

function decisionInWords(facts: Facts): string[] {
  const { level, reason, version } = projectVersion(facts)?.decision ?? {};
  if (!reason) return [];
  return [
    level
      ? `A ${level} release is due, ${version}, because ${reason}.`
      : `There is nothing to release, because ${reason}.`,
  ];
}
