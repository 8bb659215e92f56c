import { expectFindings, names, workflow } from '../../helpers/check';

test.each(['history', '${{ vars.FROM }}'])('the values of version-from: %s are unknown', (from) =>
  expectFindings(
    workflow({
      on: '[push, pull_request]',
      inputs: [
        'token: a',
        `version-from: ${from}`,
        'tags: "{commit_date}"',
        ...names('A = semver {build}', 'B = semver {next}', 'C = dns-label {pr} if=on:x'),
      ],
      steps: ['- run: publish "$GITHUB_BUILD_VERSION" "$A" ${{ steps.slug.outputs.next_version }}'],
    }),
  ),
);
