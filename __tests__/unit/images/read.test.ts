import { branch } from '../../../scripts/examples/runs';
import { imageValues, referencesFor } from '../../helpers/images';

const MAIN = branch('main', { env: { Hub: 'Docker.io' } });

test.each([
  ['ghcr.io/Acme/Web.App', 'ghcr.io/acme/web.app:x'],
  ['{env.Hub}/A if=branch:Main,default', 'docker.io/a:x'],
  ['A if=branch:Main', ''],
  ['localhost:5000/a,b , c,', 'localhost:5000/a:x b:x c:x'],
  ['# ours\r\n- \'a\' # the first, of two\r\n\r\n- "b"', 'a:x b:x'],
  ["{ticket:A,B|'c'},d", 'c:x d:x'],
])('images: %j', (images, expected) => {
  expect(referencesFor({ images, tags: 'x' }, MAIN)).toBe(expected);
});

test('comments alone ask for nothing', () => {
  expect(imageValues({ images: '# later' }, MAIN)).not.toHaveProperty('GITHUB_DOCKER_TAGS');
});

test.each([
  ['images', 'a:1', 'the image has a tag or a digest'],
  ['images', 'a/{repo}:{sha} if=stable', 'the image has a tag or a digest'],
  ['images', 'a@sha256:1', 'the image has a tag or a digest'],
  [
    'images',
    '$REGISTRY/a',
    'a template cannot use shell variables. For $REGISTRY, write {env.REGISTRY}',
  ],
  ['images', '{env.NONE}/a', '{env.NONE} is empty'],
  ['images', 'a b', '"b" is not an option. Write images: |'],
  ['tags', 'a/b:c', 'the tag has an image in front'],
  ['tags', 'docker-tag {ref}', 'the line starts with a target. Leave out docker-tag'],
  ['tags', 'a,b if=pr', 'a line that has options cannot list several entries'],
  ['tags', 'a iff=pr', 'unknown option "iff"'],
  ['tags', 'a if=higest', 'unknown condition "higest"'],
  ['tags', '{current}', '{current} needs the version in a file'],
])('%s: %j is an error', (input, text, message) => {
  expect(() => imageValues({ [input]: `\n${text}` }, MAIN)).toThrow(
    `Input ${input}, line 2: ${message}`,
  );
});

test.each(['images', 'tags'])('%s takes 200 entries', (input) => {
  const entries = (count) => ({ tags: 'x', [input]: Array(count).fill('a').join() });
  expect(referencesFor(entries(200), MAIN)).toMatch(/^a(:x)?$/);
  expect(() => referencesFor(entries(201), MAIN)).toThrow('more than the limit of 200');
});

test.each([
  ' if=true',
  '- if: true',
  'hash=changed if=default',
  'MAX = 20',
  'strip=a/',
  'punctuation=_',
])('the line %j has only options, and is left out like a blank one', (line) => {
  const tagsOf = (tags) => referencesFor({ images: 'a', tags }, branch('main'));
  expect([tagsOf(`x\n ${line}`), tagsOf(line)]).toEqual(['a:x', tagsOf('')]);
});

test('a tag may be called like an option', () => {
  expect(referencesFor({ tags: 'optional if=true\nif\nmax if=true' }, branch('main'))).toBe(
    'optional if max',
  );
});

test.each([
  [{ images: 'app:1' }, 'Leave that out, and set inputs["tags"] for the tags.'],
  [{ tags: 'app:1' }, 'Leave that out, and set inputs["images"] for the images.'],
  [{ tags: 'a,b if=default' }, 'with commas. Give each entry a line of its own.'],
  [{ tags: 'a verify' }, '"verify" is not an option'],
  [{ tags: 'a colour=red' }, 'unknown option "colour"'],
])('%j says what to write', (inputs, remedy) =>
  expect(() => referencesFor(inputs, branch('main'))).toThrow(remedy),
);

test.each([
  ['-   a, , b,  # c', 'a b'],
  ['my-docker-tag if=default', 'my-docker-tag'],
  ['docker-tags if=default', 'docker-tags'],
  ['{date:YYYY MM} if=default', '2026-01'],
])('the tags %j give %s', (tags, expected) =>
  expect(referencesFor({ tags }, branch('main'))).toBe(expected),
);
