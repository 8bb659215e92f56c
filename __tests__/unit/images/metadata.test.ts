import { imageValues } from '../../helpers/images';

const VERSION = 'org.opencontainers.image.version';
const valuesOf = (inputs) => imageValues(inputs, { ref: 'main' });

test('the JSON has each value whole, where the lists have CSV quotes', () => {
  const values = valuesOf({
    images: 'a, b',
    tags: '{ref}, x',
    labels: 'say=1,"2"',
    'annotation-levels': 'manifest,index',
  });
  expect(JSON.parse(values.GITHUB_DOCKER_JSON)).toEqual({
    tags: ['a:main', 'a:x', 'b:main', 'b:x'],
    'tag-names': ['main', 'x'],
    labels: { [VERSION]: 'main', say: '1,"2"' },
    annotations: [
      `manifest:${VERSION}=main`,
      'manifest:say=1,"2"',
      `index:${VERSION}=main`,
      'index:say=1,"2"',
    ],
  });
  expect(values.GITHUB_DOCKER_ANNOTATIONS.split('\n')).toEqual([
    `manifest:${VERSION}=main`,
    '"manifest:say=1,""2"""',
    `index:${VERSION}=main`,
    '"index:say=1,""2"""',
  ]);
});

test('with no tag, it is still JSON', () => {
  expect(valuesOf({ tags: 'x if=pr', labels: 'a=1' })).toMatchObject({
    GITHUB_DOCKER_JSON: '{"tags":[],"tag-names":[],"labels":{},"annotations":[]}',
    GITHUB_DOCKER_LABELS: '',
    GITHUB_DOCKER_ANNOTATIONS: '',
    GITHUB_DOCKER_VERSION: '',
  });
});

test.each([
  [undefined, 'manifest'],
  ['', 'manifest'],
  ['Index, index\nmanifest-descriptor', 'index manifest-descriptor'],
  ['manifest[linux/amd64] index-descriptor', 'manifest[linux/amd64] index-descriptor'],
])('annotation-levels: %j', (levels, expected) => {
  const { GITHUB_DOCKER_ANNOTATIONS } = valuesOf({ tags: 'x', 'annotation-levels': levels });
  expect(GITHUB_DOCKER_ANNOTATIONS.replaceAll(`:${VERSION}=x`, '').replaceAll('\n', ' ')).toBe(
    expected,
  );
});

test.each(['image', 'manifests', 'index:', 'manifest[]'])('the level %s is an error', (level) => {
  expect(() => valuesOf({ tags: 'x', 'annotation-levels': `index,${level}` })).toThrow(
    `Input annotation-levels: "${level}" is not valid. Write manifest, index,`,
  );
});
