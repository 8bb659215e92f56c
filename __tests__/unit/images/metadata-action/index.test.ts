import { branch } from '../../../../scripts/examples/runs';
import { translateStep } from '../../../../src/images/metadata-action';
import { pushOf, SHA } from '../../../helpers/events';
import { referencesFor } from '../../../helpers/images';
import { stepOf } from '../../../helpers/step';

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
