import { branch, pullRequest, runOf, tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { afterPush, deletion, event, release } from '../../helpers/runs';

const ALL = 'default branch branch:dev* tag tag:v* pr stable prerelease highest true false'.split(
  ' ',
);

function answer(condition, run) {
  try {
    return nameFor(`filename {id|'x'} if=${condition}`, { tags: [], ...run }) ? condition : [];
  } catch (error) {
    expect(error.message).toContain(`cannot tell whether if=${condition} is true`);
    return `${condition}?`;
  }
}

const QUEUE = { merge_group: { head_ref: 'refs/heads/gh-readonly-queue/main/pr-7-f00d' } };

test.each([
  ['the default branch', branch('main'), 'default branch true'],
  ['a schedule', event('schedule', {}, { defaultBranch: '' }), 'default branch true'],
  ['a branch', branch('develop'), 'branch branch:dev* true'],
  ['a branch like a release', branch('v1.2.3'), 'branch true'],
  ['a deleted branch', deletion('develop'), 'branch branch:dev* true'],
  ['a tag like the default branch', tag('main'), 'tag true'],
  ['a release', tag('v1.2.3'), 'tag tag:v* stable highest true'],
  ['a candidate', tag('1.2.3-rc.1'), 'tag prerelease true'],
  [
    'a ticked pre-release box',
    release('v1.2.3', { prerelease: true }),
    'tag tag:v* prerelease true',
  ],
  ['a deleted tag', deletion('v1.2.3', 'tag'), 'tag tag:v* stable true'],
  ['a deleted release', release('v1.2.3', { action: 'deleted' }), 'tag tag:v* stable true'],
  [
    'an unpublished release',
    release('v1.2.3', { action: 'unpublished' }),
    'tag tag:v* stable true',
  ],
  ['a pull request from main', pullRequest('main'), 'pr true'],
  ["a fork's v1.2.3", pullRequest('v1.2.3', 'mallory'), 'pr true'],
  ['a merge group', event('merge_group', QUEUE), 'pr true'],
  ['a comment', event('issue_comment', { issue: { number: 7, pull_request: {} } }), 'pr true'],
  ['a run after a push of main', afterPush('main'), 'default branch? tag? true'],
  ['a run after a push of develop', afterPush('develop'), 'branch? branch:dev* tag? true'],
  [
    'a run after a push of v1.2.3',
    afterPush('v1.2.3'),
    'branch? tag? tag:v* stable? highest? true',
  ],
  ['a run after a push of 1.0rc1', afterPush('1.0rc1'), 'branch? tag? prerelease? true'],
  [
    "a run after a fork's push",
    afterPush('main', { head_repository: { full_name: 'a/b' } }),
    'true',
  ],
  [
    'a run of nobody knows whose',
    afterPush('main', { head_repository: {} }),
    'default? branch? tag? true',
  ],
  ['a branch, with no default branch', branch('x', { defaultBranch: '' }), 'default? branch true'],
  ['a tag, with no default branch', tag('x', { defaultBranch: '' }), 'tag true'],
  ['a release, with no tags', tag('1.0', { tags: undefined }), 'tag stable highest? true'],
  [
    'an empty source',
    afterPush('main', { event: 'delete' }),
    'default? branch? branch:dev*? tag? tag:v*? pr? stable? prerelease? highest? true',
  ],
])('on %s', (_, run, answers) => {
  expect(ALL.flatMap((condition) => answer(condition, run)).join(' ')).toBe(answers);
});

test.each([
  ['branch,tag', afterPush('x')],
  ['stable,branch', afterPush('v1.2.3')],
  ['stable,tag:v*', afterPush('v1.2.3')],
  ['default,branch', branch('x', { defaultBranch: '' })],
  ['default,true', runOf({ ref: '' })],
])('%s holds where a part of it is unknown', (conditions, run) => {
  expect(answer(conditions, run)).toBe(conditions);
});

test.each([
  ['pr', runOf({ ref: '' }), 'it names no branch or tag. To go on, set inputs["source-ref"]'],
  ['default', branch('x', { defaultBranch: '' }), 'To go on, set run.defaultBranch.'],
  [
    'default,stable',
    afterPush('v1.2.3'),
    '"v1.2.3" may be a branch or a tag. To go on, set inputs["source-ref"] as',
  ],
  ['highest', tag('v1.2.3'), 'To go on, set run.tags.'],
  ['branch', afterPush('x', { head_repository: {} }), 'which repository'],
])('an unknown %s fails even an optional line, with its remedy', (conditions, run, remedy) => {
  expect(() => nameFor(`k8s-name a if=${conditions} optional`, run)).toThrow(remedy);
});

test('source-ref settles it', () => {
  const inputs = { 'source-ref': 'refs/tags/v1.2.3' };
  expect(answer('highest', afterPush('v1.2.3', {}, { inputs }))).toBe('highest');
});

test('of several if=, a false one decides, and an error names only the unknown one', () => {
  const nameOn = (options) => nameFor(`docker-tag x ${options}`, afterPush('v1.2.3'));
  expect(
    ['if=stable if=false', 'if=tag:api/* if=highest', 'if=true if=tag:v*'].map(nameOn),
  ).toEqual(['', '', 'x']);
  expect(() => nameOn('if=tag:v* if=stable')).toThrow('cannot tell whether if=stable is true');
});
