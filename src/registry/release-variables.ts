// The variables that `release-tag` adds.
import { answer, withConditions } from '../conditions/answer';
import { readLine } from '../lines/line';
import type { Row } from './variables';

const LATEST = withConditions(readLine('docker-tag latest if=highest'));

export const RELEASE_NOTES: Row = {
  name: 'release_notes',
  description: "With `release-tag`: the release's notes, in Markdown",
  value: ({ release }) => release?.notes ?? '',
  // Every later step logs every variable.
  outputOnly: true,
};

export const RELEASE_VARIABLES: Row[] = [
  {
    name: 'GITHUB_RELEASE_TAG',
    description: "With `release-tag`: the git tag of this run's release, or empty if it has none",
    value: ({ release }) => release?.tag ?? '',
    messages: ({ release, whyNoRelease }) => ({
      notes: release ? [] : [`There is nothing to release, because ${whyNoRelease}.`],
    }),
  },
  {
    name: 'GITHUB_RELEASE_VERSION',
    description: 'With `release-tag`: the version in that git tag',
    value: ({ release }) => release?.release.version ?? '',
  },
  {
    name: 'GITHUB_RELEASE_IS_NEW',
    description: 'With `release-tag`: `true` if that git tag is still to be made',
    value: ({ release }) => String(release?.isNew ?? false),
  },
  {
    name: 'GITHUB_RELEASE_IS_PRERELEASE',
    description: 'With `release-tag`: `true` for a prerelease',
    value: ({ release }) => String(release?.release.isStable === false),
  },
  {
    name: 'GITHUB_RELEASE_IS_LATEST',
    description: 'With `release-tag`: `true` for the highest stable release',
    value: (facts) => String(facts.release !== undefined && answer(LATEST, facts) === true),
  },
  {
    name: 'GITHUB_RELEASE_PREVIOUS_TAG',
    description: 'With `release-tag`: the git tag of the release before it',
    value: ({ release }) => release?.previousTag ?? '',
  },
  {
    name: 'GITHUB_RELEASE_NOTES_FILE',
    description: 'With `release-tag`: a file that has `release_notes`. Only the action sets it',
    value: ({ release, context }) => (release && context.notesFile) ?? '',
    isOnlyInAction: true,
  },
  RELEASE_NOTES,
];
