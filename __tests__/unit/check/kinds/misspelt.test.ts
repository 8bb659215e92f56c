import { expectFindings, names, PEER, workflow } from '../../../helpers/check';

test.each([
  [
    'an output',
    {
      steps: [
        '- run: a ${{ steps.slug.outputs.sha_shrt }} <- Write sha_short.',
        '- run: a ${{ steps.Slug.outputs.SHA_SHORT }} ${{ steps.other.outputs.sha_shrt }}',
        "- if: steps['slug'].outputs['nothing'] <- listed in docs",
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
        '- run: a $GITHUB_SOURCE_SHA <- Change uses:',
        '- run: a ${{ steps.slug.outputs.sha_short }} <- Write env.GITHUB_SHA_SHORT.',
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
