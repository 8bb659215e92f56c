// Workflows with one fault each, and what they must do once the remedy of `--check` is pasted.
import { asJson } from '../../src/cli/check-report';
import { reportOn } from './check';
import { pasted } from './paste';

const OURS = 'owner/slug-action@v1';
const pin = (version) => `rlespinasse/github-slug-action@${version}`;
const SHA = 'ab1cd3ef0123456789abcdef0123456789abcdef';

/** A name that runs a command in any quoting, if it is pasted into a script. */
const CODE = `a'"$(id)"'`;
const push = (ref, type = 'heads') => ({
  event: 'push',
  ref: `refs/${type}/${ref}`,
  payload: { ref: `refs/${type}/${ref}` },
});
const deletion = (ref) => ({
  event: 'delete',
  ref: 'refs/heads/main',
  payload: { ref, ref_type: 'branch' },
});
const repo = { full_name: 'Acme/Web' };
const pull = (ref) => ({
  event: 'pull_request',
  ref: 'refs/pull/77/merge',
  headRef: ref,
  payload: {
    pull_request: { number: 77, head: { ref, sha: SHA, repo }, base: { ref: 'main', repo } },
  },
});

const manualRun = (form, ref = 'refs/heads/main') => ({
  event: 'workflow_dispatch',
  ref,
  payload: { ref, inputs: form },
  form,
});
/** Two commits after v1.2.3. */
const ON_MAIN = { ...push('main'), commit: 'c' };

const PLAIN = { branches: ['main', 'feat/x'], tags: [] };
const SHARED = { branches: ['main', 'fix-a', 'fix/a'], tags: ['v1.0.0'] };
const FIX_A = expect.stringMatching(/^fix-a-[a-z\d]{6,}$/);
const names = (line) => ({ with: `names: ${line}` });

/**
 * `steps` follow the step of `uses`, unless they have it as `SLUG`. `gets` has runs, and what
 * `deploy` or the input `name` must get on each.
 */
const CASES = {
  ...Object.fromEntries(
    Object.entries({
      'no quotes': ['deploy ${{ github.ref_name }}x', `${CODE}x`],
      'double quotes': ['deploy "it\'s ${{ github.ref_name }}x"', `it's ${CODE}x`],
      'single quotes': ["deploy '${{ github.ref_name }}'", CODE],
      'a part of single quotes': ["deploy '$a ${{ github.ref_name }} \"b'", `$a ${CODE} "b`],
      'quotes in a command in quotes': ['deploy "$(echo \'${{ github.ref_name }}\')"', CODE],
      'double quotes of YAML': ['"deploy \\"a\\"\\t\'${{ github.ref_name }}\'"', 'a', CODE],
      'single quotes of YAML': ["'deploy ''a-${{ github.ref_name }}'''", `a-${CODE}`],
      'a folded script': [
        ">\n          deploy a\n          '${{ github.head_ref ||\n          github.ref_name }}' b",
        'a',
        CODE,
        'b',
      ],
      'a script with a comment': [
        "|\n          # it's\n          deploy ${{ github.ref }} ${{ github.ref_name }}",
        `refs/heads/${CODE}`,
        CODE,
      ],
      'a here-document': [
        '|\n          deploy "$(cat <<EOF\n          \'${{ github.ref_name }}\'\n          EOF\n          )"',
        `'${CODE}'`,
      ],
      'the payload': ['deploy ${{ github.event.ref }}', `refs/heads/${CODE}`],
      'a variable': ["deploy '${{ env.GITHUB_SOURCE_REF }}'", CODE],
      'an output in a function': [
        "|\n          deploy ${{ format('a: {0}', steps.slug.outputs.source_ref) }}",
        `a: ${CODE}`,
      ],
    }).map(([name, [script, ...values]]) => [
      `a branch as shell code, in ${name}`,
      { steps: [`run: ${script}`], gets: [[push(CODE), ...values]] },
    ]),
  ),
  "a pull request's head as shell code": {
    on: 'pull_request',
    steps: ['run: deploy "${{ github.event.pull_request.head.ref }}"'],
    gets: [[pull(CODE), CODE]],
  },
  'a branch as shell code, beside a variable of the usual name': {
    steps: ['run: deploy $REF_NAME ${{ github.ref_name }}\n        env:\n          REF_NAME: own'],
    gets: [[push(CODE), 'own', CODE]],
  },

  'a shared slug in a host name': {
    uses: pin('v5'),
    repository: SHARED,
    steps: ['run: deploy "https://$GITHUB_REF_SLUG.example.com"'],
    gets: [
      [push('a_b'), expect.stringMatching(/^https:\/\/a-b-\w+\.example\.com$/)],
      [push('fix-a'), 'https://fix-a.example.com'],
    ],
  },
  "a shared slug in with:, as an image's tag": {
    repository: SHARED,
    steps: ['uses: acme/deploy@v1\n        with:\n          name: ${{ env.GITHUB_REF_SLUG }}'],
    gets: [
      [push('fix/a'), FIX_A],
      [push('v1.0.0', 'tags'), 'v1.0.0'],
    ],
  },
  'two shared slugs, with a prefix and another name, in env: and as an output': {
    repository: SHARED,
    with: 'prefix: CI_\n          names: APP = dns-label app',
    steps: [
      'run: deploy "$A" "$CI_APP" ${{ steps.slug.outputs.ref_name_slug_url }}\n        env:\n          A: ${{ env.CI_GITHUB_REF_SLUG_URL }}',
    ],
    gets: [[push('fix/a'), FIX_A, 'app', FIX_A]],
  },
  'a shared slug that env: passes on': {
    repository: SHARED,
    steps: [
      'run: deploy "$GITHUB_REF_SLUG"\n        env:\n          GITHUB_REF_SLUG: ${{ env.GITHUB_REF_SLUG }}',
    ],
    gets: [[push('fix/a'), FIX_A]],
  },
  'a shared slug, beside deployments of pull requests': {
    on: '[push, pull_request]',
    repository: SHARED,
    steps: ['run: deploy "$GITHUB_REF_SLUG_URL"'],
    gets: [
      [push('fix/a'), FIX_A],
      [pull('fix/a'), 'pr-77'],
    ],
  },
  'a shared slug of a variable': {
    repository: SHARED,
    with: 'variables: BRANCH\n        env:\n          BRANCH: ${{ github.ref_name }}',
    steps: ['run: deploy "$BRANCH_SLUG_URL"'],
    gets: [[push('fix/a'), FIX_A]],
  },
  'a shared name': {
    repository: SHARED,
    ...names('A = k8s-name {ref}'),
    steps: ['run: deploy "$A"'],
    gets: [[push('fix/a'), FIX_A]],
  },

  'the wrong branch': {
    on: 'delete',
    uses: pin('v5'),
    steps: ['run: deploy "$GITHUB_REF_SLUG"'],
    gets: [[deletion('feat/x'), 'feat-x']],
  },
  'the wrong branch, where the right slug is shared': {
    on: 'delete',
    repository: SHARED,
    steps: ['run: deploy "$GITHUB_REF_SLUG"'],
    gets: [[deletion('fix/a'), FIX_A]],
  },
  'the wrong branch, where the right one would be shell code': {
    on: 'delete',
    steps: ["run: deploy '${{ env.GITHUB_REF_NAME }}'"],
    gets: [[deletion(CODE), CODE]],
  },
  '{id} on delete': {
    on: '[pull_request, delete]',
    ...names('A = dns-label app-{id}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [pull('login'), 'app-login'],
      [deletion('login'), 'app-login'],
    ],
  },
  'a value that is empty on a push': {
    steps: ['run: deploy "$GITHUB_HEAD_REF_SLUG"'],
    gets: [[push('feat/x'), 'feat-x']],
  },
  'a value before its step': {
    steps: ['run: deploy "$GITHUB_SHA_SHORT"', 'SLUG'],
    gets: [[push('a'), 'ab1cd3e']],
  },
  'a name before its step': {
    ...names('A = dns-label a'),
    steps: ['run: deploy "$A"', 'SLUG'],
    gets: [[push('b'), 'a']],
  },
  "another job's value": {
    steps: [
      'SLUG\n  second:\n    runs-on: ubuntu-latest\n    steps:',
      'run: deploy "$GITHUB_SHA_SHORT" "$GITHUB_REF_SLUG"',
    ],
    gets: [[push('a'), 'ab1cd3e', 'a']],
  },
  'a misspelled output': {
    steps: [
      'run: deploy ${{ steps.slug.outputs.sha_shrt }}',
      'run: deploy ${{ steps.slug.outputs.sha_shrt }}',
    ],
    gets: [[push('a'), 'ab1cd3e', 'ab1cd3e']],
  },
  'a missing prefix': {
    with: 'prefix: CI_',
    steps: ['run: deploy "${GITHUB_SHA_SHORT}"'],
    gets: [[push('a'), 'ab1cd3e']],
  },
  'the wrong case': {
    steps: ['run: deploy ${{ env.github_sha_short }}'],
    gets: [[push('a'), 'ab1cd3e']],
  },
  'publish-env: false': {
    with: 'publish-env: false',
    steps: ['run: deploy "$GITHUB_SHA_SHORT"'],
    gets: [[push('a'), 'ab1cd3e']],
  },
  'a misspelled target': {
    ...names('A = dns-lable a'),
    steps: ['run: deploy "$A"'],
    gets: [[push('b'), 'a']],
  },
  'a misspelled input': {
    with: 'prefx: CI_',
    steps: ['run: deploy "$CI_GITHUB_SHA"'],
    gets: [[push('a'), SHA]],
  },
  'a line that fails on a push': {
    on: '[push, pull_request]',
    ...names('A = dns-label pr-{pr}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [push('a'), ''],
      [pull('a'), 'pr-77'],
    ],
  },
  "docker/metadata-action's inputs": {
    with: 'images: app\n          tags: type=sha\n          flavor: latest=false',
    steps: ['run: deploy "$GITHUB_DOCKER_TAGS"'],
    gets: [[push('a'), 'app:sha-ab1cd3e']],
  },
  'a missing token': {
    with: 'images: app',
    steps: ['run: deploy "$GITHUB_DOCKER_TAGS"'],
    gets: [[push('a'), 'app:a', 'app:sha-ab1cd3e']],
  },
  'the history without a token': {
    with: 'version-from: history',
    steps: ['run: deploy "$GITHUB_CURRENT_VERSION" "$GITHUB_NEXT_VERSION"'],
    gets: [[ON_MAIN, '1.2.3', '1.2.4']],
  },
  'if=on: after a shallow checkout': {
    ...names('A = dns-label live if=on:main'),
    steps: ['uses: actions/checkout@v7', 'SLUG', 'run: deploy "$A"'],
    gets: [[ON_MAIN, 'live']],
  },
  'the next version from a step that has no version': {
    steps: ['run: deploy "$GITHUB_NEXT_VERSION"'],
    gets: [[ON_MAIN, '1.2.4']],
  },
  'the next version from a step that has a version file': {
    with: 'version-file: package.json',
    steps: [
      'uses: actions/checkout@v7\n        with: { ref: main }',
      'SLUG',
      'run: deploy "$GITHUB_FILE_VERSION" "$GITHUB_NEXT_VERSION"',
    ],
    gets: [[push('a'), '1.2.3', '1.2.4']],
  },
  '{pr} on a manual run that asks for the number': {
    on: '{ pull_request: {}, workflow_dispatch: { inputs: { pr: { type: number } } } }',
    ...names('A = dns-label pr-{pr}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [manualRun({ pr: 12 }), 'pr-12'],
      [pull('a'), 'pr-77'],
    ],
  },
  '{release} on a manual run that asks for the git tag': {
    on: "{ push: { tags: ['v*'] }, workflow_dispatch: { inputs: { tag: {} } } }",
    ...names('A = semver {release}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [manualRun({ tag: 'v1.2.3' }), '1.2.3'],
      [push('v2.0.0', 'tags'), '2.0.0'],
    ],
  },
  '{release} on a manual run that asks for nothing': {
    on: 'workflow_dispatch',
    ...names('A = semver {release}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [manualRun({}), ''],
      [manualRun({}, 'refs/tags/v1.2.3'), '1.2.3'],
    ],
  },
  "docker/metadata-action's default tags": {
    with: 'images: app',
    steps: ['run: deploy "${{ steps.slug.outputs.tags }}" "$DOCKER_METADATA_OUTPUT_VERSION"'],
    gets: [[push('v1.2.3', 'tags'), 'app:v1.2.3', 'app:latest', 'v1.2.3']],
  },
  "a backport's version in value=": {
    on: '{ workflow_dispatch: { inputs: { tag: {} } } }',
    with: `tags: |
            type=semver,pattern={{version}},value=\${{ inputs.tag }}
            type=semver,pattern={{major}}.{{minor}},value=\${{ inputs.tag }}`,
    steps: ['run: deploy "$GITHUB_DOCKER_TAGS"'],
    gets: [
      [manualRun({ tag: 'v1.1.9' }), '1.1.9', '1.1'],
      [manualRun({ tag: 'v1.2.3' }), '1.2.3', '1.2', 'latest'],
    ],
  },
  'two faults of one line': {
    on: '[push, pull_request]',
    repository: SHARED,
    findings: 3,
    ...names('A = dns-lable {base}-{ref}'),
    steps: ['run: deploy "$A"'],
    gets: [
      [pull('fix/a'), expect.stringMatching(/^main-fix-a-\w{8}$/)],
      [push('fix/a'), ''],
    ],
  },
  'two components': {
    repository: { branches: ['main'], tags: ['chart-0.3.1', 'v2.0.0'] },
    with: 'images: app\n          token: a\n          tags: latest if=highest',
    steps: ['run: deploy "$GITHUB_DOCKER_TAGS"'],
    gets: [[push('chart-0.3.1', 'tags'), '']],
  },
  'a version file before the checkout': {
    with: 'version-file: package.json',
    steps: ['uses: actions/checkout@v7', 'run: deploy "$GITHUB_FILE_VERSION"'],
    gets: [[push('a'), '1.2.3']],
  },

  // The switch keeps each value that the pinned version gives.
  ...Object.fromEntries(
    [
      ['v1.1.x', '$GITHUB_REF_SLUG $GITHUB_SHA_SHORT', push('a_1.2'), 'a-1-2', 'ab1cd3ef'],
      ['v2.x', '$GITHUB_REF_SLUG', push('feat/a_b'), 'feat-a-b'],
      ['3.5.0', '$GITHUB_REF_SLUG_CS $GITHUB_SHA_SHORT', push('A_b'), 'A-b', 'ab1cd3ef'],
      ['3.6.0', '$GITHUB_REF_NAME_SLUG', pull('feat/x'), 'feat-x'],
      ['4.0.0', '$GITHUB_REF_NAME_SLUG $GITHUB_SHA_SHORT', pull('feat/x'), '77-merge', 'ab1cd3ef'],
      ['4.2.2', '$GITHUB_REF_SLUG_URL', push('a_b'), 'a_b'],
      ['v4', '$GITHUB_REF_NAME_SLUG', pull('feat/x'), 'feat-x'],
    ].map(([version, script, run, ...values]) => [
      `a switch from ${version}`,
      {
        on: run.event,
        uses: pin(version),
        steps: [`run: deploy ${script}`],
        gets: [[run, ...values]],
        findings: 0,
      },
    ]),
  ),
  ...Object.fromEntries(
    ['3.6.0', 'v4', 'v5'].map((version) => [
      `a branch as shell code, with ${version}`,
      {
        on: '[push, pull_request]',
        uses: pin(version),
        steps: ["run: deploy '${{ github.ref_name }}'"],
        gets: [
          [pull('a'), '77/merge'],
          [push(CODE), CODE],
        ],
      },
    ]),
  ),
  'a shared slug beside a short SHA of an old pin': {
    uses: pin('v3.x'),
    repository: SHARED,
    with: 'prefix: IGNORED_',
    steps: ['run: deploy "$GITHUB_REF_SLUG_URL" "$GITHUB_SHA_SHORT"'],
    gets: [[push('fix/a'), FIX_A, 'ab1cd3ef']],
  },
};

export const FAULTS = Object.entries(CASES).map(([name, given]) => {
  const { on = 'push', uses = OURS, steps, repository = PLAIN, findings = 1, gets } = given;
  const slug = `uses: ${uses}\n        id: slug${given.with ? `\n        with:\n          ${given.with}` : ''}`;
  const all = steps.some((step) => step.startsWith('SLUG')) ? steps : ['SLUG', ...steps];
  const body = all.map((step) => `      - ${step.replace(/^SLUG/, () => slug)}\n`).join('');
  const text = `on: ${on}\njobs:\n  first:\n    runs-on: ubuntu-latest\n    steps:\n${body}`;
  return { name, text, repository, findings, gets };
});

export const messagesOn = async (text, repository) =>
  asJson(await reportOn({ a: text }, repository));

/** The workflow after the remedy of its first finding, or else of its first advice. */
export async function mended({ text, repository }) {
  const { findings, advice } = await messagesOn(text, repository);
  return pasted({ a: text }, findings[0] ?? advice[0]).a;
}
