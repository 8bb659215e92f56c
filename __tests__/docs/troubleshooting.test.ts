// Each cause on the troubleshooting page gives the value that it says, and each remedy works.
import { nameFor } from '../../src/library';
import { branch } from '../../scripts/examples/runs';
import { read } from '../helpers/docs';
import { graph, releaseAt } from '../helpers/graph';

const PAGE = read('docs/troubleshooting.md');

/** The git tag that the commit `z` of `main` releases. */
function released(commits, tags, messages, inputs = {}) {
  return releaseAt('main@z', graph(commits, `heads/main=z ${tags}`, { messages }), inputs).tag;
}

test.each([
  ['tags/v1.2.3=a', 'Tidy up', '', 'version-rules: patch = *', 'v1.2.4'],
  ['tags/v1.2.3=a tags/v17.4.0=b', 'fix: a', 'v17.4.1', 'ignore-tags: v17.4.0', 'v1.2.4'],
  ['tags/api/v1.0.0=a', 'fix: a', 'v0.0.1', 'release-tag: api/v{next}', 'api/v1.0.1'],
  ['tags/v0.4.0=a', 'feat!: a', 'v0.5.0', 'version-rules: major = !', 'v1.0.0'],
])('after %s, %j releases %j, and the remedy is %s', (tags, z, before, advice, after) => {
  expect(PAGE).toContain(`\`${advice}\``);
  const pasted = Object.fromEntries([advice.split(': ')]);
  expect([{}, pasted].map((one) => released('a b z', tags, { z }, one))).toEqual([before, after]);
});

test("a squash's title decides, and its body does not", () => {
  const titles = ['fix: tidy up', 'feat!: drop the old API'];
  const squashed = (title) => ({ z: `${title}\n\n* feat!: drop the old API\n\n* fix: a` });
  expect(titles.map((title) => released('a z', 'tags/v1.2.3=a', squashed(title)))).toEqual([
    'v1.2.4',
    'v2.0.0',
  ]);
});

test('after a rebased release, one version by hand puts the later ones right', () => {
  const commits = 'a old<a copy<a b z';
  const messages = { old: 'feat: a', copy: 'feat: a', b: 'fix: b', z: 'fix: c' };
  const tags = 'tags/v1.2.3=a tags/v1.3.0=old';
  expect([
    released(commits, tags, messages),
    released(commits, tags, messages, { 'release-tag': 'v1.3.1' }),
    released(commits, `${tags} tags/v1.3.1=b`, messages),
  ]).toEqual(['v1.4.0', 'v1.3.1', 'v1.3.2']);
});

test.each([
  ['{ref} hash=changed', '{ref}', 'fix/a', 'fix-a-bd4be54f', 'fix-a'],
  [
    '{ref} max=12',
    '{ref} max=12 strip=feature/',
    'feature/login',
    expect.stringMatching(/-\w{8}$/),
    'login',
  ],
])('%s gives a hash, and %s does not', (before, after, ref, ...names) =>
  expect([before, after].map((line) => nameFor(`dns-label ${line}`, branch(ref)))).toEqual(names),
);
