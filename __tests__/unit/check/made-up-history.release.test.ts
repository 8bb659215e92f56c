import { checkFiles } from '../../../src/check/check-files';

const REPOSITORY = {
  top: '.',
  name: 'acme/web',
  defaultBranch: 'main',
  branches: ['main', 'next', '1.x'],
  tags: ['v1.2.3', 'api/v1.0.0'],
  files: async () => ['api/a', 'lib/a'],
};
const TOKEN = { token: '${{ github.token }}' };

async function problemsOf(
  inputs,
  run = 'deploy "$GITHUB_RELEASE_TAG" "${{ steps.slug.outputs.release_is_new }}"',
) {
  const steps = [{ id: 'slug', uses: 'owner/slug-action@v1', with: inputs }, { run }];
  const on = { push: {}, pull_request: {}, workflow_dispatch: { inputs: { tag: {} } } };
  const text = JSON.stringify({ on, jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } });
  const { findings } = await checkFiles(['a.yml'], () => text, REPOSITORY);
  return findings.map(({ problem, remedy }) => `${problem} ${remedy}`);
}

test.each([
  { 'release-tag': 'v{next} if=default,branch:*.x', 'version-bump': 'commits', images: 'a' },
  { 'release-tag': "${{ inputs.tag || 'v{next}' }}", 'version-bump': 'commits' },
  { 'release-tag': '${{ matrix.part }}/v{next}', component: 'api', 'version-paths': 'api' },
  { 'release-tag': 'api/v{next}', component: '${{ matrix.part }}' },
  {
    'release-tag': 'api/v{next}',
    'version-paths': '${{ matrix.part }}',
    'version-dependencies': 'lib',
  },
  {
    'release-tag': 'v{next}',
    names: 'A = semver {release} if=default if=stable\nB = dns-label b if=tip',
  },
])('%j is no finding', async (inputs) => {
  expect(await problemsOf({ ...TOKEN, ...inputs })).toEqual([]);
});

test.each([
  [{ 'release-tag': 'v{next}' }, 'Add token'],
  [{ ...TOKEN, 'release-tag': 'v{next}-rc' }, 'could be made only once'],
  [
    { ...TOKEN, 'release-tag': 'v{next}', 'version-paths': 'api', 'version-dependencies': 'libs' },
    'There is a folder "lib"',
  ],
])('%j is a finding', async (inputs, words) => {
  expect(await problemsOf(inputs)).toEqual([expect.stringContaining(words)]);
});
