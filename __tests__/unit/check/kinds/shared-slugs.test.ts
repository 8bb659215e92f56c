import { expectFindings, PEER, workflow } from '../../../helpers/check';

test.each([
  [
    'a slug in a list with the commit',
    { steps: ['- run: tag $GITHUB_REF_SLUG,$GITHUB_SHA <- "fix/a"'] },
  ],
  [
    'a slug',
    {
      uses: PEER,
      steps: [
        '- name: To ${{ env.GITHUB_REF_SLUG_URL }}',
        '  run: deploy "$GITHUB_REF_SLUG_URL" <- "fix-a" and "fix/a" get "fix-a". Switch to slug-action, and give each branch a name of its own. That renames what is deployed for 4 branches',
        '- run: again "$GITHUB_REF_SLUG_URL"',
      ],
    },
  ],
  [
    'an empty slug',
    { steps: ['- run: deploy $env:GITHUB_REF_SLUG <- "修复" gets nothing'] },
    { branches: ['修复'] },
  ],
  [
    'a built-in name, as an output',
    {
      steps: [
        '- with: { tag: "${{ steps.slug.outputs.source_docker_tag }}" } <- steps.slug.outputs.safe_ref',
      ],
    },
  ],
  ["a job's output", { job: 'outputs: { a: "${{ env.GITHUB_REF_SLUG }}" } <- "fix/a"' }],
  [
    'with a prefix',
    { inputs: ['prefix: CI_'], steps: ['- run: deploy ${CI_GITHUB_REF_SLUG} <- "fix/a"'] },
  ],
  [
    'the slug of a variable',
    {
      job: 'env: { BRANCH: "${{ github.ref_name }}" }',
      inputs: ['variables: BRANCH'],
      steps: ['- run: deploy $BRANCH_SLUG <- "fix/a"'],
    },
  ],
  [
    'formatted_name',
    {
      uses: 'SchoofsKelvin/event-utilities@v1',
      steps: [
        '- run: deploy ${{ steps.slug.outputs.formatted_name }} <- "fix/a"',
        '- run: zip ${{ steps.slug.outputs.artifact_name }}',
      ],
    },
  ],
  [
    'slugs that are not used, or not the branch',
    {
      on: 'pull_request',
      steps: [
        '- run: deploy $GITHUB_REF_SLUG $GITHUB_BASE_REF_SLUG $GITHUB_REPOSITORY_SLUG',
        '- run: |',
        '    # $GITHUB_HEAD_REF_SLUG',
      ],
    },
  ],
  [
    'a head that is empty on a push',
    { steps: ['- run: deploy $GITHUB_HEAD_REF_SLUG <- always empty'] },
  ],
  [
    'a slug beside the commit',
    {
      steps: [
        '- run: tag a:${{ env.GITHUB_REF_SLUG }}-${{ github.sha }} $GITHUB_REF_SLUG-$GITHUB_SHA_SHORT',
      ],
    },
  ],
  [
    'an artifact and a test',
    {
      steps: [
        '- uses: actions/upload-artifact@v7',
        '  with: { name: "${{ env.GITHUB_REF_SLUG }}" }',
        "- if: env.GITHUB_REF_SLUG == 'main'",
      ],
    },
  ],
  [
    "a step's if: on the step's own value",
    { steps: ["- if: env.GITHUB_SOURCE_IS_DEFAULT == 'true'", '  run: deploy $GITHUB_REF_SLUG'] },
  ],
  [
    'a slug that the workflow replaces',
    {
      steps: ['- run: echo "GITHUB_REF_SLUG=x" >> "$GITHUB_ENV"', '- run: deploy $GITHUB_REF_SLUG'],
    },
  ],
  [
    'a limit that cuts',
    {
      inputs: ['slug-maxlength: 10'],
      steps: ['- run: deploy $GITHUB_REF_SLUG <- get "feat-abc-1"'],
    },
  ],
])('%s', (...[, parts, repository]) => expectFindings(workflow(parts), repository));

test.each([
  ['echo "Branch: $GITHUB_REF_SLUG; done" >&2', false],
  ['echo ${{ env.GITHUB_REF_SLUG || 1 }}', false],
  ['printf "%s > b" $GITHUB_REF_SLUG >> "$GITHUB_STEP_SUMMARY"', false],
  ['echo "A=$GITHUB_REF_SLUG" >> "$GITHUB_OUTPUT"', true],
  ['echo $GITHUB_REF_SLUG | xargs deploy', true],
  ['echo "$(deploy $GITHUB_REF_SLUG)"', true],
  ['echo a && deploy $GITHUB_REF_SLUG', true],
  ['echo "::set-output name=a::$GITHUB_REF_SLUG"', true],
  ['echo "A=$GITHUB_REF_SLUG"', true, '} >> "$GITHUB_OUTPUT"'],
])('%s is a finding: %s', (...[line, isFinding, next = 'build']) =>
  expectFindings(
    workflow({
      steps: [
        '- run: |',
        '    build',
        `    ${line}${isFinding ? ' <- "fix/a"' : ''}`,
        `    ${next}`,
      ],
    }),
  ),
);

test.each([
  [
    'passed on',
    'GITHUB_REF_SLUG: ${{ env.GITHUB_REF_SLUG }} <- "fix-a"',
    'deploy "$GITHUB_REF_SLUG"',
  ],
  ['replaced', 'GITHUB_REF_SLUG: own', 'deploy "$GITHUB_REF_SLUG"'],
  ['printed', 'A: ${{ env.GITHUB_REF_SLUG }}', 'echo "$A"'],
  ['compared', "A: ${{ env.GITHUB_REF_SLUG == 'main' }}", 'deploy "$A"'],
])('a slug that is %s through env:', (_, variable, script) =>
  expectFindings(workflow({ steps: ['- env:', `    ${variable}`, `  run: ${script}`] })),
);

test('a length that leaves no room for a hash has to be raised first', async () => {
  const limited = (length, mark) =>
    workflow({
      inputs: [`slug-maxlength: ${length}`],
      steps: [`- run: a $GITHUB_REF_SLUG <- ${mark}`],
    });
  await expectFindings(limited(5, 'Raise slug-maxlength'));
  await expectFindings(limited(20, 'hash=changed max=20'));
});

test.each([
  ['app-$GITHUB_REF_SLUG_URL', '$SAFE_REF', 'app-{ref}'],
  [
    'https://${GITHUB_REF_SLUG_URL}-api.example.com',
    'https://${SAFE_REF}.example.com',
    '{ref}-api',
  ],
  ['--name=pr-${{ env.GITHUB_REF_SLUG_URL }}-db', '--name=${{ env.SAFE_REF }}', 'pr-{ref}-db'],
  ['$team-$GITHUB_REF_SLUG_URL', '$team-$SAFE_REF', '{ref}'],
])('the remedy for %s moves the text around the name into the line', (word, mended, template) =>
  expectFindings(
    workflow({
      steps: [
        `- run: deploy ${word} <- - run: deploy ${mended} In the step on line 6, set: with: names: | SAFE_REF = dns-label ${template} hash=changed`,
      ],
    }),
  ),
);
