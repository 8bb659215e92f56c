// The variables that `release-tag` adds.
import { answer, withConditions } from '../conditions/answer';
import type { Facts } from '../facts/facts';
import { readLine } from '../lines/line';
import { textOrReason } from '../lines/variable';
import { trueOrFalse, type Why } from '../support/outcome';
import { quote } from '../support/text';
import type { Row } from './variables';

const LATEST = withConditions(readLine('docker-tag latest if=highest'));

export const RELEASE_NOTES: Row = {
  name: 'release_notes',
  description: "With `release-tag`: the release's notes, in Markdown",
  outcome: textOrReason(
    ({ release }) => release?.notes,
    (facts) =>
      facts.release
        ? { because: 'no commit is listed, and the repository to link to is not known' }
        : whyNoOwnRelease(facts),
  ),
  // Every later step logs every variable.
  outputOnly: true,
};

export const RELEASE_VARIABLES: Row[] = [
  {
    name: 'GITHUB_RELEASE_TAG',
    description: "With `release-tag`: the git tag of this run's release, or empty if it has none",
    outcome: textOrReason(({ release }) => release?.tag, whyNoOwnRelease),
    messages: (facts) => ({ notes: [decisionInWords(facts)] }),
  },
  {
    name: 'GITHUB_RELEASE_VERSION',
    description: 'With `release-tag`: the version in that git tag',
    outcome: textOrReason(({ release }) => release?.release.version, whyNoOwnRelease),
  },
  {
    name: 'GITHUB_RELEASE_IS_NEW',
    description: 'With `release-tag`: `true` if that git tag is still to be made',
    outcome: ({ release }) => trueOrFalse(release?.isNew ?? false),
  },
  {
    name: 'GITHUB_RELEASE_IS_PRERELEASE',
    description: 'With `release-tag`: `true` for a prerelease',
    outcome: ({ release }) => trueOrFalse(release?.release.isStable === false),
  },
  {
    name: 'GITHUB_RELEASE_IS_LATEST',
    description: 'With `release-tag`: `true` for the highest stable release',
    outcome: (facts) => trueOrFalse(facts.release !== undefined && answer(LATEST, facts) === true),
  },
  {
    name: 'GITHUB_RELEASE_PREVIOUS_TAG',
    description: 'With `release-tag`: the git tag of the release before it',
    outcome: textOrReason(
      ({ release }) => release?.previousTag,
      (facts) =>
        facts.release
          ? { because: `${quote(facts.release.tag)} has no earlier release in its history` }
          : whyNoOwnRelease(facts),
    ),
  },
  {
    name: 'GITHUB_RELEASE_NOTES_FILE',
    description: 'With `release-tag`: a file that has `release_notes`. Only the action sets it',
    outcome: textOrReason(({ release, context }) => release && context.notesFile, whyNoOwnRelease),
    isOnlyInAction: true,
  },
  RELEASE_NOTES,
];

function whyNoOwnRelease({ whyNoRelease }: Facts): Why {
  return { because: whyNoRelease };
}

function decisionInWords({ release, whyNoRelease }: Facts): string {
  if (!release) return `There is nothing to release, because ${whyNoRelease}.`;
  const { tag, isNew, reason } = release;
  return isNew
    ? `This run releases ${quote(tag)}, because ${reason}.`
    : `This run has the release ${quote(tag)}, which is not new, because ${reason}.`;
}
