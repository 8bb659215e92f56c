import { expectFindings, names, PEER, workflow } from '../../../helpers/check';

test.each([
  [
    'an output',
    {
      steps: [
        '- run: a ${{ steps.slug.outputs.sha_shrt }} <- Write sha_short.',
        '- run: a ${{ steps.Slug.outputs.SHA_SHORT }} ${{ steps.other.outputs.sha_shrt }}',
        "- if: steps['slug'].outputs['nothing'] <- To list the values",
      ],
    },
  ],
  [
    'a variable',
    {
      steps: [
        '- run: a $GITHUB_SHA_SHRT <- Write GITHUB_SHA_SHORT.',
        '- run: a ${{ env.GITHUB_SHORT_SHA }} <- no variable GITHUB_SHORT_SHA',
        '- run: a $GITHUB_SHA_SHORT_$B <- GITHUB_SHA_SHORT_,',
      ],
    },
  ],
  [
    "a line's variable",
    {
      inputs: names('NAMESPACE = dns-label a', 'HOST_NAME = dns-label b', 'IMAGE = dns-label c'),
      steps: ['- run: a $NAMESPCE $HOSTNAME $IMAGES $HOME <- Write NAMESPACE.'],
    },
  ],
  [
    "the runner's own",
    {
      inputs: ['prefix: CI_'],
      steps: [
        '- run: a $GITHUB_REF $GITHUB_REF_TYPE $GITHUB_REPOSITORY_ID $GITHUB_REPOSITORY_OWNER $GITHUB_EVENT_NAME $GITHUB_ENV $GITHUB_TOKEN $GITHUB_PR_NUMBER',
      ],
    },
  ],
  [
    'a missing prefix',
    {
      inputs: ['prefix: CI_'],
      steps: ['- run: a $GITHUB_SHA_SHORT <- Write CI_GITHUB_SHA_SHORT.'],
    },
  ],
  [
    'publish-env: false',
    {
      inputs: ['publish-env: false'],
      steps: ['- run: a $GITHUB_SHA_SHORT <- Leave out publish-env'],
    },
  ],
  [
    'what the other action lacks',
    {
      uses: PEER,
      steps: [
        '- run: a $GITHUB_SOURCE_SHA <- Switch to slug-action, and keep this line',
        '- run: a ${{ steps.slug.outputs.sha_short }} <- Switch to slug-action, and keep this line',
      ],
    },
  ],
  [
    'what the workflow sets',
    {
      job: 'env: { GITHUB_MY_SLUG: a }',
      steps: ['- run: GITHUB_OWN_SLUG=a; b $GITHUB_OWN_SLUG $GITHUB_MY_SLUG'],
    },
  ],
  [
    'what another action may set',
    {
      inputs: names('NAMESPACE = dns-label a'),
      steps: [
        '- uses: a/b@v1',
        '- run: a $NAMESPCE',
        '- uses: a/slugify@v1',
        '- run: a $GITHUB_JOB_SLUG',
      ],
    },
  ],
  [
    'what a second step sets',
    {
      steps: [
        '- { uses: a/slug-action@v1, with: { prefix: B_ } }',
        '- run: a $B_GITHUB_SHA_SHORT $GITHUB_SHA_SHORT',
      ],
    },
  ],
  [
    'open names',
    { inputs: ['names: ${{ inputs.names }}'], steps: ['- run: a ${{ steps.slug.outputs.any }}'] },
  ],
  [
    'the variable of an open line',
    {
      inputs: names('A = dns-label ${{ vars.A }}'),
      steps: ['- run: a ${{ steps.slug.outputs.a }} ${{ steps.slug.outputs.b }} <- no output b'],
    },
  ],
])('%s', (...[, parts, repository]) => expectFindings(workflow(parts), repository));

test.each([
  [[], 'Write docker_version, which slug-action has with the images input.', 'version'],
  [['tags: a'], 'Write docker_tags.', 'tags'],
  [['tags: a'], 'Write docker_labels.', 'Labels'],
  [['tags: a'], 'Write docker_json.', 'json'],
])("with %j, metadata-action's output gets: %s", (inputs, remedy, output) =>
  expectFindings(
    workflow({ inputs, steps: [`- run: a \${{ steps.slug.outputs.${output} }} <- ${remedy}`] }),
  ),
);

test.each([
  ['', ' <- Write GITHUB_SHA_SHORT.'],
  ['runs-on: ubuntu-latest', ' <- the letter case of a variable matters'],
  [
    "runs-on: '${{ matrix.os }}'\n    strategy: { matrix: { os: [windows-2025, macos-15] } }",
    ' <- letter case',
  ],
  ['runs-on: windows-latest', ''],
  ["runs-on: '${{ inputs.runner }}'", ''],
  ['env: { github_sha_short: a }', ''],
])('the letter case in a job with %j', (job, mark) =>
  expectFindings(
    workflow({
      job,
      steps: [`- run: a \${{ env.github_sha_short }}${mark}`, '- run: a $github_sha_short'],
    }),
  ),
);

describe('in a job that has no such step', () => {
  const READ = 'run: ./deploy.sh "$GITHUB_SHA_SHORT"';
  const expectIn = (steps, { job = '', top = '' } = {}) =>
    expectFindings(`${top}
${workflow({ inputs: ['variables: STAGE', ...names('APP = dns-label a')] })}
  second:
    needs: job
    ${job}
    steps:
${steps.map((step) => `      - ${step}`).join('\n')}`);

  test.each([
    [
      [
        `${READ} <- GITHUB_SHA_SHORT is empty in this job. The slug-action step that sets it is in the job "job".`,
      ],
    ],
    [
      [
        'uses: actions/checkout@v7',
        'uses: docker/login-action@v4',
        "{ uses: a/b@v1, with: { a: '${{ env.APP }}' } } <- APP is empty",
      ],
    ],
    [['run: echo "OTHER=1" >> "$GITHUB_ENV"', 'parallel: [run: a $APP] <- APP is empty']],
    [
      ['uses: a/slug-action@v1', READ, 'run: a $APP <- APP is empty'].map((step) =>
        step.replace('./deploy.sh', 'a'),
      ),
    ],
  ])('a variable is empty (%#)', (steps) => expectIn(steps));

  test.each([
    [['run: a $GITHUB_REF $GITHUB_SHA $STAGE $OTHER ${APP:-a}']],
    [['uses: a/slug-action@v1', READ]],
    [['parallel: [uses: a/slug-action@v1]', READ]],
    [["{ uses: a/slug-action@v1, with: { names: '${{ vars.NAMES }}' } }", 'run: a $APP']],
    [['run: echo "GITHUB_SHA_SHORT=a" >> "$GITHUB_ENV"', READ]],
    [['run: cat values >> "$GITHUB_ENV"', READ]],
    [['run: ./ci/prepare', READ]],
    [['run: python prepare.py', READ]],
    [['uses: ./.github/actions/prepare', READ]],
    [['uses: acme/prepare@v1', READ]],
    [['run: APP=a; b $APP']],
    [['run: source values; b $APP']],
    [['{ run: a $APP, env: { APP: a } }']],
    [[READ], { job: 'env: { GITHUB_SHA_SHORT: a }' }],
    [['run: a $APP'], { job: 'container: a' }],
    [['run: a $APP'], { top: 'env: { APP: a }' }],
  ])('a near miss (%#)', (...[steps, more]) => expectIn(steps, more));
});

const FILE = 'version-file: /app/package.json';

test.each([
  [[], '$GITHUB_NEXT_VERSION', 'Set version-from to history, which sets it.'],
  [[], '${{ steps.slug.outputs.version_bump }}', 'Set version-from to history'],
  [[], '$GITHUB_BUILD_VERSON', 'which sets GITHUB_BUILD_VERSION.'],
  [['prefix: CI_'], '$GITHUB_NEXT_VERSION', 'which sets CI_GITHUB_NEXT_VERSION.'],
  [['publish-env: false'], '$GITHUB_NEXT_VERSION', 'remove the input publish-env'],
  [[], '${{ steps.slug.outputs.file_version }}', 'Set version-file, which sets it.'],
  [[], '$GITHUB_FILE_VERSION', 'Set version-file, which sets it.'],
  [[], '$GITHUB_DOCKER_TAGS', 'Set images, which sets it.'],
  [[FILE], '$GITHUB_NEXT_VERSION', 'add the line NEXT_VERSION = semver {next}'],
  [[FILE], '${{ steps.slug.outputs.current_version }}', 'CURRENT_VERSION = semver {current}'],
  [[FILE], '$GITHUB_BUILD_VERSION', 'version-from: history'],
  [[FILE, 'names: A = semver {next}'], '$GITHUB_VERSION_BUMP', 'That can change {current}'],
])('with %j, %s is no typo', (inputs, read, remedy) =>
  expectFindings(workflow({ inputs, steps: [`- run: a ${read} <- ${remedy}`] })),
);

test.each([
  ['sha_shrot', 'Write sha_short.'],
  [
    'new_version',
    'Did you mean next_version? To list the values, run slug-action without --check.',
  ],
  ['release', 'Did you mean source_release or '],
])('only a sure typo is pasted: %s', (output, remedy) =>
  expectFindings(
    workflow({ steps: [`- run: a \${{ steps.slug.outputs.${output} }} <- ${remedy}`] }),
  ),
);
