import { expectFindings, PEER, workflow } from '../../../helpers/check';

test.each([
  [
    'a raw ref in a script',
    {
      on: 'pull_request',
      uses: PEER,
      steps: [
        '- run: |',
        '    echo safe "$GITHUB_HEAD_REF" ${{ env.GITHUB_SHA_SHORT }}',
        '    echo "${{ env.GITHUB_HEAD_REF }}" <- Write "$GITHUB_HEAD_REF"',
      ],
    },
  ],
  [
    'an output, inside a function',
    {
      steps: [
        '- run: >',
        '    echo',
        '    ${{ format(\'a-{0}\', steps.slug.outputs.source_ref) }} <- Write "$GITHUB_SOURCE_REF"',
      ],
    },
  ],
  [
    'an output without a variable',
    {
      inputs: ['publish-env: false'],
      steps: ['- run: a ${{ steps.slug.outputs.ref_name }} <- Pass it through'],
    },
  ],
  [
    "a tag's component",
    {
      on: 'release',
      steps: [
        '- run: a ${{ env.GITHUB_SOURCE_RELEASE }} ${{ env.GITHUB_SOURCE_RELEASE_COMPONENT }} <- _COMPONENT into',
      ],
    },
  ],
  [
    'a filter with a pattern',
    {
      on: "{ push: { branches: ['release/**'] } }",
      steps: ['- run: a ${{ env.GITHUB_SOURCE_REF }} <- "release/$(id)"'],
    },
  ],
  [
    'a filter that leaves no choice',
    { on: '{ push: { branches: [main] } }', steps: ['- run: a ${{ env.GITHUB_SOURCE_REF }}'] },
  ],
  [
    'what does not reach a shell',
    {
      steps: [
        "- run: a ${{ env.GITHUB_SOURCE_REF == 'main' }} ${{ env.GITHUB_SOURCE_REF_TYPE }}",
        '  env: { A: "${{ env.GITHUB_SOURCE_REF }}" }',
        '- with: { ref: "${{ env.GITHUB_SOURCE_REF }}" }',
      ],
    },
  ],
])('%s', (...[, parts, repository]) => expectFindings(workflow(parts), repository));
