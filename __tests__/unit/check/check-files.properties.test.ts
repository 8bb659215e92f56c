// Workflows with several faults at once. The findings are pasted in a random order, from their
// printed lines alone.
import fc from 'fast-check';
import { asJson } from '../../../src/cli/check-report';
import { PEER, reportOn } from '../../helpers/check';
import { pasted } from '../../helpers/paste';
import { check } from '../../helpers/property';

const TRIGGERS = [
  '[push, pull_request]',
  '[push, pull_request, delete]',
  '[pull_request, issue_comment]',
  '{ push: , pull_request: , workflow_dispatch: { inputs: { pr: { type: number } } } }',
];

const LINES = [
  'A = k8s-name {ref}',
  'B = dns-lable {ref}',
  'C = dns-label pr-{pr}',
  'D = dns-label {bse}-{ref} # a comment',
  'E = dns-label app-{id}',
  'F = dns-label {ref} hsh=changed',
  'G = docker-tag {commit_date} optional',
  'H = dns-label app if=on:main',
];

const IMAGES = [
  [],
  ['images: app'],
  ['images: app', 'tags: |', '  type=ref,event=branch', '  type=semver,pattern={{version}}'],
  ['images: app', 'flavor: latest=false', 'tags: type=sha'],
  ['images: app', 'tags: |', '  {ref}', '  latest if=highest'],
];

const INPUTS = ['version-from: history', 'colour: red', 'short-lenght: 9'];

const SLUG_READS = [
  '"$GITHUB_REF_SLUG"',
  '${{ env.GITHUB_REF_SLUG_URL }}',
  '${{ env.GITHUB_REF_NAME }}',
  '${{ github.head_ref }}',
  '${{ github.ref_name }}',
  '$GITHUB_SHA_SHRT',
  '${{ env.github_sha_short }}',
  '${{ steps.slug.outputs.sha_shrt }}',
  '$GITHUB_NEXT_VERSION',
];
const IMAGE_READS = ['${{ steps.slug.outputs.tags }}', '$DOCKER_METADATA_OUTPUT_VERSION'];

const workflows = fc
  .record({
    on: fc.constantFrom(...TRIGGERS),
    isPeer: fc.constantFrom(false, false, false, true),
    namesKey: fc.constantFrom('names', 'name'),
    lines: fc.subarray(LINES, { maxLength: 4 }),
    images: fc.constantFrom(...IMAGES),
    inputs: fc.subarray(INPUTS),
    scripts: fc.array(fc.shuffledSubarray([...SLUG_READS, ...IMAGE_READS], { maxLength: 3 }), {
      maxLength: 3,
    }),
    hasSecondJob: fc.boolean(),
  })
  .map(({ on, isPeer, namesKey, lines, images, inputs, scripts, hasSecondJob }) => {
    const names = lines.length > 0 ? [`${namesKey}: |`, ...lines.map((line) => `  ${line}`)] : [];
    const all = isPeer ? [] : [...names, ...images, ...inputs];
    const isPublished = (read) =>
      isPeer
        ? SLUG_READS.includes(read) && !read.includes('outputs')
        : SLUG_READS.includes(read) || images.length > 0;
    return [
      `on: ${on}`,
      'jobs:',
      '  first:',
      '    runs-on: ubuntu-latest',
      '    steps:',
      `      - uses: ${isPeer ? PEER : 'owner/slug-action@v1'}`,
      '        id: slug',
      ...(all.length > 0 ? ['        with:', ...all.map((line) => `          ${line}`)] : []),
      ...scripts.map((reads) => `      - run: deploy ${reads.filter(isPublished).join(' ')}`),
      ...(hasSecondJob
        ? ['  second:', '    steps:', '      - run: deploy "$GITHUB_SHA_SHORT"']
        : []),
    ].join('\n');
  });

const REPOSITORY = { branches: ['main', 'fix-a', 'fix/a'], tags: ['v2.0.0', 'chart-0.3.1'] };

test('no finding is empty or repeated, and all of them, in any order, give a clean check', () =>
  check(
    fc.asyncProperty(workflows, fc.infiniteStream(fc.nat()), async (text, random) => {
      const report = await reportOn({ a: text }, REPOSITORY);
      const { findings } = asJson(report);
      const texts = findings.map(({ line, message }) => `${line} ${message}`);
      expect(texts).toEqual([...new Set(texts)]);
      for (const { examples = [] } of report.findings) {
        expect(examples).toEqual([...new Set(examples)]);
      }
      for (const { message } of findings) expect(message).toMatch(/^[^\n]*[.?]\n.*[^:]$/s);

      const order = new Map(findings.map((finding) => [finding, random.next().value]));
      const after = pasted(
        { a: text },
        ...findings.toSorted((a, b) => order.get(a) - order.get(b)),
      );
      expect([after.a, asJson(await reportOn(after, REPOSITORY)).findings]).toEqual([after.a, []]);
    }),
    100,
  ));
