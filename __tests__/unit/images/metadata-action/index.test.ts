import { branch } from '../../../../scripts/examples/runs';
import { changesInWords, translateStep } from '../../../../src/images/metadata-action';
import { pushOf, SHA } from '../../../helpers/events';
import { referencesFor } from '../../../helpers/images';
import { errorOf, stepOf } from '../../../helpers/step';

const NO_LATEST = 'latest=false';

test.each([
  [
    'pattern=v{{ major }}.{{minor}}, type=pep440',
    NO_LATEST,
    ['v{major}.{minor} if=highest', '{release} if=prerelease'],
  ],
  [
    'type=semver,pattern=v{{version}}',
    NO_LATEST,
    ['v{release} if=stable', '{release} if=prerelease'],
  ],
  ["type=raw,value={{branch}}-{{sha}}-{{date 'YYYY'}}", '', ['{ref}-{sha}-{date:YYYY} if=branch']],
  [
    "type=schedule,pattern={{commit_date 'YYYYMMDD' tz='UTC'}}",
    '',
    ['{commit_date:YYYYMMDD} if=event:schedule'],
  ],
  ['type=raw,a/b,suffix=', 'prefix=x-,onlatest=true\nsuffix=-y', ['x-a-b']],
  [
    '"type=raw","value=a",enable={{is_not_default_branch}}',
    '',
    ['a if=${{ github.ref_name != github.event.repository.default_branch }}'],
  ],
  [
    "type=raw,value=a,enable=${{ contains('a,b', github.ref) }}",
    '',
    ["a if=${{ contains('a,b', github.ref) }}"],
  ],
  [
    'type=raw,value=${{ inputs.tag }}',
    'latest=${{ inputs.last }}',
    ['${{ inputs.tag }}', 'latest if=${{ inputs.last }}'],
  ],
  [
    'type=edge\ntype=ref,event=pr,enable=false',
    'latest=true',
    ['edge if=default', 'pr-{pr} if=false', 'latest if=default', 'latest if=pr if=false'],
  ],
  ['type=ref,event=tag,enable=false', '', ['{ref} if=tag if=false', 'latest if=highest if=false']],
  [
    'type=ref,event=tag\ntype=raw,a,priority=700,enable=${{ x }}',
    '',
    ['a if=${{ x }}', '{ref} if=tag', 'latest if=highest if=${{ !(x) }}'],
  ],
  ['type=ref,event=tag\ntype=sha,priority=700', '', ['sha-{sha}', '{ref} if=tag']],
  ['type=semver,pattern={{version}},value=${{ github.ref_name }}', NO_LATEST, ['{release}']],
  [
    '{release|id} hash=changed\ntype=sha',
    'suffix=-a',
    ['{release|id}-a hash=changed', 'sha-{sha}-a'],
  ],
  ['type=raw,value={{tag}}-{{ base_ref }}', '', ['{ref}-{base} if=tag']],
  ['type=raw,value={{branch}},enable={{ is_default_branch }}', '', ['{ref} if=default']],
  [
    'type=raw,value=a//b,enable={{ is_not_default_branch }}',
    '',
    ['a-b if=${{ github.ref_name != github.event.repository.default_branch }}'],
  ],
  [
    'type=semver,pattern={{raw}}-{{major}}',
    NO_LATEST,
    ['{ref}-{major} if=stable', '{release} if=prerelease'],
  ],
  [
    'type=semver,pattern={{raw}}\ntype=semver,pattern={{major}}',
    NO_LATEST,
    ['{ref} if=stable,prerelease', '{major} if=highest', '{release} if=prerelease'],
  ],
  ['type=pep440,pattern={{version}},value=${{github.ref}}', NO_LATEST, ['{release}']],
  ['edge if=default\n{date:YYYY MM}-x', 'suffix=-a', ['edge-a if=default', '{date:YYYY MM}-x-a']],
  [
    'v{major} if=highest\ntype=ref,event=tag,priority=1',
    '',
    ['v{major} if=highest', '{ref} if=tag', 'latest if=highest'],
  ],
  ['type=ref,event=tag', 'prefix=a-,onlatest=true', ['a-{ref} if=tag', 'a-latest if=highest']],
])('%j with the flavor %j', (tags, flavor, lines) => {
  expect(translateStep({ images: '', tags, flavor, hasToken: true }).inputs).toEqual({
    tags: lines,
  });
});

test.each([
  'type=match,pattern=\\d',
  'type=semver,pattern={{version}},match=v(.*)',
  'type=semver,pattern={{version}},value=main',
  "type=raw,value={{date 'YYYY' tz='Asia/Tokyo'}}",
  'type=raw,value={{branch}}{{tag}}',
  'type=raw,value=',
  'type=unknown',
  'type=semver',
  'type=raw,value=a,enable=x{{is_default_branch}}',
  'type=raw,value=a,enable={{is_default_branch}}x',
  'type=raw,value=a,enable=x{{is_not_default_branch}}',
  'type=raw,value=a,enable={{is_not_default_branch}}x',
  ...'my_branch branches my_tag tags my_sha shas my_base_ref base_refs'
    .split(' ')
    .map((word) => `type=raw,value={{${word}}}`),
  "type=raw,value={{update 'YYYY'}}",
  'type=ref',
])('%s stays as a comment', (tags) => {
  expect(translateStep({ images: '', tags, flavor: NO_LATEST }).inputs.tags).toEqual([
    `# No equivalent: ${tags}`,
  ]);
});

test('a pattern of ours is not taken for that syntax', () => {
  expect(referencesFor({ tags: 'latest if=default,branch:type=x' }, branch('main'))).toBe('latest');
});

describe('type=semver with a value', () => {
  const translated = (...lines) =>
    translateStep({ images: '', tags: lines.join('\n'), flavor: '', hasToken: true });
  const semver = (value, pattern = '{{version}}') =>
    `type=semver,pattern=${pattern},value=${value}`;

  test.each(['v1.4.2', '${{ inputs.tag }}'])(
    '%s becomes source-ref, with the usual lines',
    (value) =>
      expect(translated(semver(value), semver(value, '{{major}}.{{minor}}')).inputs).toEqual({
        tags: ['{release}', '{major}.{minor} if=highest', 'latest if=highest'],
        'source-ref': `refs/tags/${value}`,
      }),
  );

  test('a backport does not take latest', () => {
    const { tags, ...inputs } = translated(
      semver('v1.4.2'),
      semver('v1.4.2', '{{major}}.{{minor}}'),
      'type=sha',
    ).inputs;
    const { outputs } = stepOf({
      ...pushOf('refs/heads/main'),
      inputs: {
        ...inputs,
        tags: tags.join('\n'),
        'source-sha': inputs['source-sha'].replace('${{ github.sha }}', SHA),
      },
      tags: ['v1.4.2', 'v2.0.0'],
    });
    expect(outputs.docker_tags).toBe('1.4.2\n1.4\nsha-ab1cd3e');
  });

  test.each([
    ['type=ref,event=branch', true],
    ['type=ref,event=pr', true],
    ['type=edge', true],
    ['type=sha', false],
  ])('beside %s, it says whether a line needs a step of its own', (line, needsOne) =>
    expect(/a step of its own/.test(translated(semver('v1.4.2'), line).changes.join())).toBe(
      needsOne,
    ),
  );

  test.each([
    [[semver('v1.0.0'), semver('v2.0.0')], 2],
    [[semver('v1.0.0'), 'type=pep440,pattern={{version}}'], 1],
    [[semver('api/v1.0.0')], 1],
  ])('%j cannot be one source', (lines, comments) => {
    const { inputs } = translated(...lines);
    expect(Object.keys(inputs)).toEqual(['tags']);
    expect(inputs.tags.filter((line) => line.startsWith('# No equivalent'))).toHaveLength(comments);
  });
});

test.each([
  ['-alpine', 'alpine'],
  ['-node20.1-slim', 'node20.1-slim'],
  ['-${{ matrix.os }}', '${{ matrix.os }}'],
  ['.alpine', undefined],
  ['_a-alpine', undefined],
  ['-alpine_', undefined],
])('the suffix %s on every image tag is the variant %s', (suffix, variant) => {
  const flavor = `suffix=${suffix},onlatest=true`;
  const variantFor = (tags) => translateStep({ images: '', tags, flavor }).inputs.variant;
  expect([variantFor('type=sha'), variantFor('type=sha,suffix=-b')]).toEqual([variant, undefined]);
});

test.each([
  ['type=sha', '.'],
  ['type=raw,value=10\ntype=raw,value=0.1', '.'],
  ['type=raw,value=0', ', except that there is no image tag 0.'],
  ['type=semver,pattern={{raw}}', '.'],
  [
    'type=raw,value=a-{{branch}}',
    ', except that a branch that looks like a release or another tag gets a hash.',
  ],
  ['type=odd,value={ref}', ', except that a line with no equivalent is left as a comment.'],
  [
    'type=raw,value=0\ntype=odd',
    ', except that there is no image tag 0; a line with no equivalent is left as a comment.',
  ],
  ["type=raw,value={{date 'YYYYmmDD'}}", expect.stringMatching(/^\. .*Write \{date:YYYYMMDD\}/)],
])('for %j, the lines give the same image tags%s', (tags, end) => {
  const words = changesInWords(translateStep({ images: '', tags, flavor: NO_LATEST }));
  expect(words.replace('The lines below give the same image tags', '')).toEqual(end);
});

test('a comment asks for no token', () => {
  const tags = 'type=odd,value={commit_date}';
  expect(translateStep({ images: '', tags, flavor: NO_LATEST }).inputs.token).toBeUndefined();
});

test.each([
  ['a/b,enable=false', 'a/b if=false'],
  ['name=', '"" optional'],
  ['name=a/b', 'a/b'],
])('the image %s is %s', (image, line) => {
  const images = `${image}\nc,d`;
  expect(translateStep({ images, tags: '', flavor: '' }).inputs.images).toEqual([line, 'c,d']);
});

test.each([
  [
    { tags: 'type=ref,event=tag', token: 'a' },
    /^Input tags, line 1: "type=ref,event=tag" is docker\/metadata-action's syntax\. .* If a value came from an expression, put the expression back in its place\. Use these inputs:\ntags: \|\n {2}\{ref\} if=tag\n {2}latest if=highest$/,
  ],
  [{ images: 'app', flavor: 'latest=false' }, /^Input flavor: that is docker\/metadata-action's\./],
])('the error for %j', (inputs, message) => expect(errorOf({ inputs })).toMatch(message));

test('flavor in a step with no image does no harm', () => {
  expect(stepOf({ inputs: { flavor: 'latest=false' } }).warnings).toEqual([]);
});

test('if a line still moves latest on a backport, the words say which', () => {
  const tags = 'type=semver,pattern={{version}}\ntype=raw,value=latest';
  const translation = translateStep({ images: 'a', tags, flavor: '', hasToken: true });
  expect(translation.inputs.tags).toEqual(expect.arrayContaining(['latest', 'latest if=highest']));
  expect(translation.changes[0]).toContain('the line "latest" still moves latest on a backport');
});
