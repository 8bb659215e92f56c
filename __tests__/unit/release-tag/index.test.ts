import { nameFor } from '../../../src/library';
import { evaluated } from '../../helpers/messages';
import { graph, idOf, releaseAt, runAt, versionsAt } from '../../helpers/graph';
import { afterPush, deletion, release } from '../../helpers/runs';

const messages = { fix: 'fix: a', feat: 'feat: b', bang: 'fix!: c', docs: 'docs: d' };
const historyOf = (commits, refs) =>
  graph(commits, `heads/main=${commits.split(' ').at(-1).split('<')[0]} tags/v1.2.3=a ${refs}`, {
    messages,
  });
const at = (where, commits, refs, line = 'v{next}', inputs = {}, given = {}) =>
  releaseAt(where, historyOf(commits, refs), { 'release-tag': line, ...inputs }, given);
const RC = 'v{next}-rc.{counter} if=branch:next';
const CALENDAR = 'v{date:YY.MM}.{counter:0}';
const IMAGES = { images: 'a' };
const withoutImage = ({ tags }) => tags.replaceAll('a:', '').replace(/ ?sha-\w+/, '');

// prettier-ignore
test.each([
  ['main@feat', 'a feat', '', 'v{next}', { tag: 'v1.3.0', isNew: true, previous: 'v1.2.3' }],
  ['main@feat', 'a feat', 'tags/v1.3.0=feat', 'v{next}', { tag: 'v1.3.0', isNew: false, previous: 'v1.2.3' }],
  ['main@feat', 'a feat', 'tags/v1.3=feat tags/v2.0.0=feat tags/v1.3.0=feat', 'v{next}', { tag: 'v1.3.0', isNew: false }],
  ['tags/v1.3.0-rc.1@feat', 'a feat', 'tags/v1.3.0-rc.1=feat', `v{next}\n${RC}`, { tag: 'v1.3.0-rc.1', isNew: false }],
  ['main@feat', 'a feat', 'tags/v1.3.0-rc.1=feat', 'v{next}', { tag: 'v1.3.0', isNew: true, previous: 'v1.2.3' }],
  ['next@feat', 'a feat', 'heads/next=feat', RC, { tag: 'v1.3.0-rc.1', isNew: true }],
  ['next@fix', 'a feat fix', 'heads/next=fix tags/v1.3.0-rc.1=feat', RC, { tag: 'v1.3.0-rc.2', previous: 'v1.3.0-rc.1' }],
  ['next@feat', 'a feat', 'heads/next=feat tags/v1.3.0-beta.4=feat', RC, { tag: 'v1.3.0-rc.1', isNew: true }],
  ['1.2.x@fix', 'a fix feat<a', 'heads/1.2.x=fix tags/v1.3.0=feat', 'v{next} if=default,branch:*.x', { tag: 'v1.2.4', values: { GITHUB_RELEASE_IS_LATEST: 'false' } }],
  ['main@fix', 'a fix', '', CALENDAR, { tag: 'v26.1.0', isNew: true }],
  ['main@fix', 'a feat fix', 'tags/v26.1.0=feat', CALENDAR, { tag: 'v26.1.1', isNew: true }],
  ['main@fix', 'a fix', 'tags/v25.12.4=fix', CALENDAR, { tag: 'v25.12.4', isNew: false }],
  ['main@fix', 'a fix', 'tags/api-v2.0.0=a', 'api/v{next}', { tag: 'api/v2.0.1', previous: 'api-v2.0.0' }],
  ['main@docs', 'a docs', '', 'v2.0.0', { tag: 'v2.0.0', isNew: true }],
  ['main@feat', 'a feat', 'tags/v1.3.0=feat', 'v2.0.0', { tag: 'v2.0.0', isNew: true, previous: 'v1.3.0' }],
  ['main@fix', 'a fix', '', 'v9.0.0 if=false\nv{next} if=event:push', { tag: 'v1.2.4' }],
])('%s in %s with %j and the line %j', (where, commits, refs, line, expected) => {
  expect(at(where, commits, refs, line)).toMatchObject(expected);
});

// prettier-ignore
test.each([
  ['main@docs', 'a docs', '', 'v{next}', 'no commit since "v1.2.3"'],
  ['topic@feat', 'a feat', 'heads/topic=feat', 'v{next} if=true', 'no line of release-tag applies'],
  ['main>dev@feat', 'a feat', '', 'v{next}', 'the run is about a pull request'],
  [afterPush('main', { head_sha: idOf('feat'), head_repository: { full_name: 'Guest/x' } }), 'a feat', '', 'v{next}', "a fork's branch"],
  [deletion('old'), 'a feat', '', 'v{next} if=branch', 'a deletion'],
  ['main@fix', 'a fix feat', 'tags/v1.3.0=feat', 'v{next}', 'has this commit already'],
  ['main@fix', 'a fix feat', 'tags/v1.3.0=feat', 'v2.0.0', 'has this commit already'],
  ['main@feat', 'a feat fix<a', '', 'v2.0.0', 'a force push'],
  ['next@docs', 'a feat docs', 'heads/next=docs tags/v1.3.0-rc.1=feat', RC, 'no commit since "v1.3.0-rc.1"'],
  ['next@feat', 'a feat', 'heads/next=feat tags/1.3.0rc1=feat', RC, 'no commit since "1.3.0rc1"'],
  ['tags/v1.3.0-rc.1@feat', 'a feat', 'tags/v1.3.0-rc.1=feat', 'v{next}', 'no line of release-tag gives'],
])('no release (%#): %j in %s', (where, commits, refs, line, reason) => {
  const step = at(where, commits, refs, line);
  expect(step).toMatchObject({ tag: '', isNew: false, previous: '', text: '', values: { GITHUB_RELEASE_IS_LATEST: 'false' } });
  expect(step.facts.whyNoRelease).toContain(reason);
});

test.each([
  ['main', '', { tag: 'v1.3.0', isNew: true }],
  ['release/1.3', 'heads/release/1.3=feat', { tag: 'v1.3.0', isNew: true }],
  ['v1.3.0', 'tags/v1.3.0=feat', { tag: 'v1.3.0', isNew: false }],
  ['next', 'heads/next=feat tags/next=feat', { tag: '' }],
])('a workflow_run after a push of %s, with %j', (name, refs, expected) => {
  const run = afterPush(name, { head_sha: idOf('feat') });
  const step = at(run, 'a feat', refs, 'v{next} if=branch', IMAGES);
  expect(step).toMatchObject({ ...expected, values: { GITHUB_SOURCE_REF_TYPE: '' } });
});

test('the pre-release box of a release event counts', () => {
  const run = release('v1.3.0', { prerelease: true, sha: idOf('feat') });
  expect(at(run, 'a feat', 'tags/v1.3.0=feat').values).toMatchObject({
    GITHUB_RELEASE_IS_PRERELEASE: 'true',
    GITHUB_RELEASE_IS_LATEST: 'false',
  });
});

describe('a release that cannot be made', () => {
  const BRANCHES = 'v{next} if=branch';
  // prettier-ignore
  test.each([
    ['1.x@bang', 'a bang b<a', 'heads/1.x=bang', BRANCHES, '"v2.0.0" cannot be released, because the branch "1.x" only makes releases that start with 1', 'v1.3.0'],
    ['2.x@fix', 'a fix b<a', 'heads/2.x=fix', BRANCHES, 'only makes releases that start with 2', 'v2.0.0'],
    ['main@bang', 'a bang', 'tags/v1.2.4-rc.1=bang', 'v{next}', '"v1.2.4" cannot be released, because the commits', 'v2.0.0'],
    ['beta@feat', 'a feat', 'heads/beta=feat tags/v1.3.0-rc.1=feat', 'v{next}-beta.{counter} if=branch', 'it is not above the current release "v1.3.0-rc.1"', 'v1.3.1-beta.1'],
    ['main@fix', 'a b fix', 'tags/v2026.1.0=b', CALENDAR, 'is not above the current release', 'v2026.1.1'],
  ])('%s in %s with %s fails, and the remedy works', (where, commits, refs, line, problem, mended) => {
    let message;
    try {
      at(where, commits, refs, line);
    } catch (error) {
      message = error.message;
    }
    expect(message).toContain(problem);
    const [, fixed] = /set release-tag to "(.*?)"/.exec(message) ?? [];
    const [, ignored] = /add "(.*?)" to ignore-tags/.exec(message) ?? [];
    const step = at(where, commits, refs, fixed ?? line, fixed ? {} : { 'ignore-tags': ignored });
    expect(step).toMatchObject({ tag: mended, isNew: true });
  });

  // prettier-ignore
  test.each([
    ['old@fix', 'a fix b<a', 'heads/old=fix tags/1.2.4=b', BRANCHES, {}, 'merge that release into it'],
    ['next@feat', 'a feat b<a', 'heads/next=feat tags/v1.3.0=b', RC, {}, '{next} is the git tag "v1.3.0" already'],
    ['main@docs', 'a b docs', 'tags/v2.0.0=b', 'v2.0.0', {}, 'put {next} back in its place'],
    ['main@docs', 'a docs', '', 'v1.0.0', {}, 'put {next} back in its place'],
    ['main@fix', 'a b fix', 'tags/v2026.1.5=b', 'v{date:YYYY.MM.DD}', {}, 'Add {counter} to the line'],
    ['main@fix', 'a fix', '', 'v{next}', { 'ignore-tags': 'v1.2.4' }, 'Take it out of ignore-tags'],
  ])('%s in %s with %s and %s fails', (where, commits, refs, line, inputs, words) => {
    expect(() => at(where, commits, refs, line, inputs)).toThrow(words);
  });

  test('if the server failed, but only if there is something to release', () => {
    const stale = (commits) =>
      evaluated(
        { 'release-tag': 'v{next}', 'version-bump': 'commits' },
        runAt(`main@${commits.slice(2)}`, historyOf(commits, '')),
        { origin: 'staleCheckout' },
      );
    expect(() => stale('a fix')).toThrow('Re-run the job.');
    expect(stale('a docs').values.GITHUB_RELEASE_TAG).toBe('');
  });
});

describe('with version-file', () => {
  const withFile = (version, line, refs = '', inputs = {}) =>
    at('main@docs', 'a b docs', refs, line, { 'version-bump': 'patch', ...inputs }, { version });

  test.each([
    ['1.3.0', 'v{next}', '', 'v1.3.0'],
    ['1.2.3', 'v{next}', '', ''],
    ['1.3.0-rc.4', 'v{next}', '', ''],
    ['1.3.0-rc.4', 'v{next}-rc.{counter}', '', 'v1.3.0-rc.4'],
    ['1.3.0-rc.4', 'v{next}-rc.{counter}', 'tags/v1.3.0-rc.4=b', ''],
  ])('%s and %s with %j give %j', (version, line, refs, tag) => {
    expect(withFile(version, line, refs).tag).toBe(tag);
  });

  test('another version fails, and both remedies work', () => {
    expect(() => withFile('1.2.3', 'v2.0.0')).toThrow(
      'Write 2.0.0 in that file, or set version-check to false.',
    );
    const mended = [
      withFile('2.0.0', 'v2.0.0'),
      withFile('1.2.3', 'v2.0.0', '', { 'version-check': 'false' }),
    ];
    expect(mended).toMatchObject([{ tag: 'v2.0.0' }, { tag: 'v2.0.0' }]);
  });
});

describe('the run keeps its branch, and gains the release', () => {
  test.each([
    ['{release}-{version}-{major}-{minor}-{patch}-{build}', '1.3.0-1.3.0-1-3-0-1.3.0'],
    ['{ref}-{id}-{current}-{next}-{bump}', 'main-main-1.2.3-1.3.0-minor'],
    ['{ref}-{id} if=tag', 'v1.3.0-v1.3.0'],
    ['{ref} if=tag:v2*', ''],
    ['{ref} if=default,tag:v2*', 'main'],
    ['yes if=default if=stable if=highest if=branch:main', 'yes'],
    ['yes if=prerelease', ''],
  ])('%s is %j', (template, name) => {
    const step = at('main@feat', 'a feat', '', 'v{next}', { names: `A = docker-tag ${template}` });
    expect(step).toMatchObject({
      warnings: [],
      values: { A: name, GITHUB_BUILD_VERSION: '1.3.0', GITHUB_SOURCE_RELEASE: '' },
    });
    const inputs = { 'release-tag': 'v{next}', 'version-bump': 'commits' };
    expect(
      nameFor(`docker-tag ${template}`, runAt('main@feat', historyOf('a feat', ''), { inputs })),
    ).toBe(name);
  });

  test('a re-run is the highest only while it still is, on its own branch too', () => {
    const names = 'A = docker-tag latest if=default if=highest';
    const step = at('main@fix', 'a fix feat', 'tags/v1.2.4=fix tags/v1.3.0=feat', 'v{next}', {
      names,
    });
    expect(step.values).toMatchObject({ A: '', GITHUB_RELEASE_IS_LATEST: 'false' });
  });

  // prettier-ignore
  test.each([
    ['main@feat', 'a feat', '', '1.3.0 1.3 1 latest main'],
    ['main@feat', 'a feat docs', 'tags/v1.3.0=feat', '1.3.0 1.3 1 latest'],
    ['main@fix', 'a fix feat', 'tags/v1.2.4=fix tags/v1.3.0=feat', '1.2.4 1.2'],
    ['main@docs', 'a docs', '', 'main'],
    ['main@docs', 'a docs fix', '', ''],
    ['tags/v1.3.0@feat', 'a feat', 'tags/v1.3.0=feat', '1.3.0 1.3 1 latest'],
    ['topic>main@feat', 'a feat', 'heads/topic=feat', 'pr-77'],
    [deletion('fix-a'), 'a feat', '', 'fix-a'],
  ])('the default image tags (%#) of %j in %s', (where, commits, refs, tags) => {
    expect(withoutImage(at(where, commits, refs, 'v{next}', IMAGES))).toBe(tags);
  });

  test.each(['1.2', 'latest', 'fix/a'])(
    'the branch %s has the image tag that it has without the input',
    (branch) => {
      const history = historyOf('a fix', `heads/${branch}=fix`);
      const own = withoutImage(versionsAt(`${branch}@fix`, history, IMAGES));
      const step = releaseAt(`${branch}@fix`, history, {
        ...IMAGES,
        'release-tag': 'v{next} if=branch',
      });
      expect(withoutImage(step)).toBe(`1.2.4 1.2 1 latest ${own}`);
      expect(step.values.GITHUB_DOCKER_LABELS).toContain('image.version=1.2.4');
    },
  );

  test('a line called RELEASE_TAG keeps its variable and output', () => {
    const { results } = at('main@fix', 'a fix', '', 'v{next}', {
      names: 'RELEASE_TAG = dns-label x',
    });
    expect(results.filter(({ output }) => output === 'release_tag')).toMatchObject([
      { variable: 'RELEASE_TAG', value: 'x' },
    ]);
  });
});

test('a Release-As footer gets a warning, whose remedy works', () => {
  const history = graph('a b', 'heads/main=b tags/api/v1.2.3=a', {
    messages: { b: 'chore: go\n\nRelease-As: 2.0.0' },
  });
  const { warnings } = versionsAt('main@b', history, {
    'version-bump': 'commits',
    component: 'api',
  });
  const [, line] = /Release-As footer, which is not read.* set release-tag to "(.*)"/.exec(
    warnings[0],
  );
  expect(releaseAt('main@b', history, { 'release-tag': line })).toMatchObject({
    tag: 'api/v2.0.0',
    warnings: [],
  });
});

test.each([
  ['pep440', 'v1.2.3', 'a b c d', '1.2.4.dev3'],
  ['pep440', 'v1.3.0rc1', 'a d', '1.3.0rc2.dev1'],
  ['pep440', 'v2.0.6.dev128', 'a d', '2.0.6.dev129'],
  ['pep440', 'v1.3.0-nightly.1+b5', 'a d', '1.3.0.dev1'],
  ['semver', 'v1.2.3', 'a b c d', '1.2.4-0.3'],
  ['deb-version', 'v1.2.3', 'a b c d', '1.2.4~~3'],
])('%s {build:nohash} after %s in %s is %s', (target, tag, commits, name) => {
  const history = graph(commits, `heads/main=d tags/${tag}=a`);
  expect(versionsAt('main@d', history, { names: `A = ${target} {build:nohash}` }).values.A).toBe(
    name,
  );
});
