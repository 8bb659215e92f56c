import { nameFor, valuesFor } from '../../src/library';
import { branch, historyAfter, pullRequest, tag } from '../examples/runs';
import { code, table } from './markdown';

/** What most people want: each with its steps, and the value that they give. */
export function headline(): string {
  const onBranch = valuesFor(branch('feat/New_Login'));
  const onTag = valuesFor(tag('v1.2.3', { tags: [], inputs: { images: 'a' } }));
  const tags = onTag.GITHUB_DOCKER_TAGS!.replaceAll('a:', '').split('\n').map(code).join(', ');
  const { GITHUB_BUILD_VERSION } = valuesFor(
    branch('main', { history: historyAfter('v1.2.3', 3), inputs: { 'version-from': 'history' } }),
  );
  const history = historyAfter('v1.2.3', 1);
  const afterFeature = valuesFor(
    branch('main', {
      history: {
        ...history,
        commits: history.commits.map((one) => ({ ...one, message: 'feat: a' })),
      },
      inputs: { 'version-from': 'history', 'version-bump': 'commits' },
    }),
  );
  const step = '- uses: owner/slug-action@v1';
  const needs = [
    [
      `**A lower-case image name:** ${code(onBranch.GITHUB_REPOSITORY)} gives ${code(onBranch.GITHUB_REPOSITORY_DOCKER_IMAGE)}`,
      '- run: docker pull "ghcr.io/$GITHUB_REPOSITORY_DOCKER_IMAGE"',
    ],
    [
      `**The branch in a URL:** ${code(onBranch.GITHUB_SOURCE_REF)} gives ${code(onBranch.GITHUB_SOURCE_DNS_LABEL)}`,
      '- run: echo "https://$GITHUB_SOURCE_DNS_LABEL.example.com"',
    ],
    [
      `**The short commit SHA:** ${code(onBranch.GITHUB_SOURCE_SHA_SHORT)}`,
      '- run: echo "$GITHUB_SOURCE_SHA_SHORT"',
    ],
    [
      `**The git tag's version:** ${code(onTag.GITHUB_SOURCE_REF)} gives ${code(onTag.GITHUB_SOURCE_RELEASE)}`,
      '- run: echo "$GITHUB_SOURCE_RELEASE"',
    ],
    [
      `**[A version for every commit](docs/versions.md),** with no checkout: three commits after \`v1.2.3\`, it is ${code(GITHUB_BUILD_VERSION!)}`,
      "  with: { version-from: history, token: '${{ github.token }}' }",
      '- run: echo "$GITHUB_BUILD_VERSION"',
    ],
    [
      `**[Is there something to release?](docs/versions.md#release-when-there-is-something-to-release)** After \`v1.2.3\`, a \`feat:\` commit gives ${code(afterFeature.GITHUB_VERSION_BUMP)} and ${code(afterFeature.GITHUB_NEXT_VERSION)}, and a \`docs:\` commit gives nothing`,
      "  with: { version-from: history, version-bump: commits, token: '${{ github.token }}' }",
      "- if: env.GITHUB_VERSION_BUMP != ''",
      '  run: echo "A $GITHUB_VERSION_BUMP release is due, $GITHUB_NEXT_VERSION"',
    ],
    [
      `**[An image's tags](docs/images.md):** ${code(onTag.GITHUB_SOURCE_REF)} gives ${tags}. A backport does not move \`latest\`.`,
      "  with: { images: 'ghcr.io/{owner}/{repo}', token: '${{ github.token }}' }",
      '- uses: docker/build-push-action@v7',
      '  with:',
      '    tags: ${{ env.GITHUB_DOCKER_TAGS }}',
    ],
  ];
  return needs
    .map(([title, ...steps]) => [title, '', '```yaml', step, ...steps, '```'].join('\n'))
    .join('\n\n');
}

export function slugOrName(): string {
  const cases = [
    ['`fix-a`', branch('fix-a'), 'Nothing'],
    ['`fix/a`', branch('fix/a'), 'It overwrites `fix-a`'],
    ['`4821-fix`', branch('4821-fix'), 'A Service must start with a letter'],
    ['`修复`', branch('修复'), 'It is empty'],
    ["A fork's `main`", pullRequest('main', 'mallory'), 'It overwrites production'],
  ] as const;
  const rows = cases.map(([source, run, fault]) => [
    source,
    code(valuesFor(run).GITHUB_SOURCE_REF_SLUG_URL),
    fault,
    code(nameFor('k8s-name {ref} hash=changed', run)),
  ]);
  return table(['Branch', 'Slug', 'What is wrong with the slug', 'Name'], rows);
}
