import { parse, stringify } from 'yaml';
import { asJson } from '../../../../src/cli/check-report';
import { steps as recorded } from '../../../fixtures/metadata-action.json';
import { expectFindings, reportOn, workflow } from '../../../helpers/check';
import { expectTheirTags } from '../../../helpers/metadata-action';
import { pasted } from '../../../helpers/paste';

const PLAIN = { branches: ['main', 'feat/x'] };
const TOKEN = '${{ github.token }}';
const THEIR_DEFAULTS =
  'nightly if=event:schedule\n{ref} if=branch\n{ref} if=tag\npr-{pr}\nlatest if=highest\n';

/** The job's steps after its one finding is pasted, and that finding. The check must then be clean. */
async function mended(parts, repository = PLAIN) {
  const files = { a: workflow(parts) };
  const { findings } = asJson(await reportOn(files, repository));
  expect(findings).toHaveLength(1);
  const after = pasted(files, findings[0]);
  expect((await reportOn(after, repository)).findings).toEqual([]);
  return [...parse(after.a).jobs.job.steps, findings[0].message];
}

test.each(recorded)('the remedy for $with gives what that action printed', async (step) => {
  const inputs = stringify(step.with).trimEnd().split('\n');
  const [slug, words] = await mended({ inputs });
  expectTheirTags(step.tags, slug.with, words);
});

test.each([
  ['${{ steps.slug.outputs.tags }}', '${{ steps.slug.outputs.docker_tags }}'],
  ['$DOCKER_METADATA_OUTPUT_VERSION', '$GITHUB_DOCKER_VERSION'],
  [
    '${{ env.DOCKER_METADATA_OUTPUT_JSON }} ${{ steps.slug.outputs.labels }}',
    '${{ env.GITHUB_DOCKER_JSON }} ${{ steps.slug.outputs.docker_labels }}',
  ],
])("with no tags, a read of %s brings that action's default lines", async (read, ours) => {
  const [slug, user, words] = await mended({
    inputs: ['images: app'],
    steps: [`- run: a ${read}`],
  });
  expect(slug.with).toEqual({ images: 'app', tags: THEIR_DEFAULTS, token: TOKEN });
  expectTheirTags(recorded[0].tags, slug.with, words);
  expect(user.run).toBe(`a ${ours}`);
});

test('so does one of its settings, even with a token', async () => {
  const [slug] = await mended({
    job: "env: { DOCKER_METADATA_ANNOTATIONS_LEVELS: 'manifest,index' }",
    step: 'env: { DOCKER_METADATA_SHORT_SHA_LENGTH: 12 }',
    inputs: ['images: app', 'token: a'],
  });
  expect(slug.with).toEqual({
    images: 'app',
    token: 'a',
    tags: THEIR_DEFAULTS,
    'annotation-levels': 'manifest,index',
    'short-length': '12',
  });
});

test('with nothing that shows a move, the default tags are ours', async () => {
  const [slug] = await mended({ inputs: ['images: app'], steps: ['- run: a $GITHUB_DOCKER_TAGS'] });
  expect(slug.with).toEqual({ images: 'app', token: TOKEN });
});

test.each([
  [PLAIN, '{ref} if=branch\nsha-{sha}\n'],
  [{ branches: ['fix-a', 'fix/a'] }, '{ref} if=branch hash=changed\nsha-{sha}\n'],
])(
  'a line gets a hash only if branches would share an image tag (%#)',
  async (repository, tags) => {
    const inputs = ['tags: |', '  type=ref,event=branch', '  type=sha'];
    expect((await mended({ inputs }, repository))[0].with).toEqual({ tags });
  },
);

test.each([
  [{ job: "env: { TAGS: 'type=sha' }", inputs: ['tags: ${{ env.TAGS }}'] }, 'sha-{sha}\n'],
  [
    { inputs: ['tags: |', "  ${{ github.ref_name == 'main' && 'type=raw,value=edge' || '' }}"] },
    "edge if=${{ !!(github.ref_name == 'main') }}\n",
  ],
])('a line that an expression gives is translated (%#)', async (parts, tags) =>
  expect((await mended(parts))[0].with).toEqual({ tags }),
);

test.each([
  [
    'another expression',
    {
      inputs: [
        'tags: |',
        `  \${{ format('type={0}', 'sha') }} <- change what it gives. In this run, the lines would be "sha-{sha}".`,
      ],
    },
  ],
  [
    'a read beside tags of our own',
    {
      inputs: ['tags: a'],
      steps: ['- run: a $DOCKER_METADATA_OUTPUT_TAGS <- Write GITHUB_DOCKER_TAGS.'],
    },
  ],
  [
    'outputs that we lack',
    {
      inputs: ['tags: a'],
      steps: [
        '- run: a ${{ steps.slug.outputs.bake-file }} <- In your own Bake file',
        '- run: a $DOCKER_METADATA_OUTPUT_TAG_NAMES <- "tag-names" from docker_json',
      ],
    },
  ],
  [
    'a job that still uses that action',
    {
      job: 'env: { DOCKER_METADATA_ANNOTATIONS_LEVELS: index }',
      inputs: ['images: app', 'token: a'],
      steps: ['- uses: docker/metadata-action@v6', '- run: a $DOCKER_METADATA_OUTPUT_TAGS'],
    },
  ],
  [
    'a composite action that may use it',
    {
      inputs: ['images: app', 'token: a'],
      steps: ['- uses: ./.github/actions/meta', '- run: a $DOCKER_METADATA_OUTPUT_TAGS'],
    },
  ],
  [
    'an output of that name from a line',
    {
      inputs: ['images: app', 'token: a', 'names: VERSION = semver 1.0.0'],
      steps: ['- run: a ${{ steps.slug.outputs.version }}'],
    },
  ],
  ['a step with no image', { step: 'env: { DOCKER_METADATA_SHORT_SHA_LENGTH: 12 }' }],
])('%s', (_, parts) => expectFindings(workflow(parts), PLAIN));
