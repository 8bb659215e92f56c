import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { exampleLine } from '../../../scripts/examples/runs';
import { explain } from '../../../src/explain';
import { TARGETS } from '../../../src/names/targets';
import { computed } from '../../helpers/evaluate';
import { check } from '../../helpers/property';

/** The paragraph for the variable that these lines make, on a push of this branch. */
function explained(lines, branch) {
  const names = lines.map((line) => `A = ${line}`).join('\n');
  const payload = { repository: { default_branch: 'main' } };
  const env = { GITHUB_REF: `refs/heads/${branch}` };
  const { results, facts, values } = computed({ names }, 'push', payload, env);
  return { text: explain(results, facts).split('\n\n')[0], name: values.A };
}

test('the line that held, its values, each change and the hash', () => {
  const lines = ['k8s-name production if=default', 'k8s-name {pr|ref} hash=changed strip=f/'];
  expect(explained(lines, 'f/4821/Fix').text.split('\n')).toEqual([
    'A = x-4821-fix-a01844f8',
    '  Input names, line 1: k8s-name production if=default',
    '    It gives no name: if=default is false.',
    '  Input names, line 2: k8s-name {pr|ref} hash=changed strip=f/',
    '    {pr|ref} is "f/4821/Fix", and strip= leaves "4821/Fix".',
    '    "4821/Fix" becomes "4821/fix", because the target needs lower case.',
    '    "4821/fix" becomes "4821-fix", because the name may not have that punctuation.',
    '    "4821-fix" becomes "x-4821-fix", because a valid name starts with a letter.',
    '    It gets the hash a01844f8, because of hash=changed, and a value had to change.',
    '    That is from the SHA-256 of "f/4821/Fix".',
    '    The name is x-4821-fix-a01844f8',
  ]);
});

test.each([
  [['dns-label {ref}'], 'é', 'because a value is not ASCII.'],
  [['dns-label {ref}'], '_', 'because nothing is left of a value.'],
  [['dns-label {ref} hash=always'], 'a', 'because of hash=always.'],
  [['dns-label {ref} hash=changed'], 'a-bd4be54f', 'already looks like a name with a hash.'],
  [['dns-label {ref} max=12'], 'a'.repeat(13), 'is cut to 3 characters'],
  [['postgres {ref}'], 'select', '"select" breaks a rule: a valid name is not a reserved'],
  [['dns-label {ref}'], 'Main', "would collide: it would get the default branch's name."],
  [['dns-label {id}'], 'pr-7', 'would collide: it could be mistaken for a pull request.'],
  [
    ['dns-label {release|ref}'],
    '1-2-3',
    'would collide: in this target it would get the same name as a release',
  ],
  [['dns-label live if=pr', 'dns-label {ref}'], 'live', 'would collide: another line can give'],
  [['semver {ref}'], 'a', 'It starts with "0.0.0-", to be a version.'],
  [['dns-label {pr} optional'], 'a', '{pr} is empty, so the line gives no name.'],
])('%j on %s says: %s', (lines, branch, sentence) => {
  expect(explained(lines, branch).text).toContain(sentence);
});

test('what it says was hashed gives the hash that is in the name', () => {
  const pieces = fc.constantFrom(
    ...'a B 1 - _ / . é main windows select'.split(' '),
    'z'.repeat(70),
  );
  const branches = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((words) => words.join(''));
  const property = fc.property(fc.constantFrom(...TARGETS.keys()), branches, (target, branch) => {
    const { text, name } = explained([exampleLine(target)], branch);
    expect(text.split('\n').at(-1)).toBe(`    The name is ${name}`);
    const hashed = /SHA-256 of "(.*)"/.exec(text)?.[1] ?? branch;
    const hash = createHash('sha256').update(hashed).digest('hex').slice(1, 8);
    expect(name.includes(hash)).toBe(text.includes('It gets the hash'));
  });
  return check(property, 200);
});
