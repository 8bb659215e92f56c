import { createHash } from 'node:crypto';
import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
import { graph, runAt } from '../../helpers/graph';
import { evaluated } from '../../helpers/messages';

const into = (base) => {
  const run = pullRequest('x');
  run.payload.pull_request.base.ref = base;
  return run;
};

// prettier-ignore
test.each([
  ['k8s-name {ref}', branch('main'), 'main'],
  ['k8s-name {ref}', pullRequest('main'), 'main'],
  ['k8s-name {ref}', branch('Main'), 'main-c7668f21'],
  ['k8s-name {ref}', branch('_main'), 'main-9ffb86c9'],
  ['k8s-name {id}', branch('main!'), 'main-7a367318'],
  ['k8s-name {ref}', tag('main'), 'main-a6cf1979'],
  ['k8s-name {ref} hash=always', tag('main'), 'main-a6cf1979'],
  ['k8s-name {ref} hash=always', branch('Main'), 'main-eb814be3'],
  ['k8s-name {ref} strip=feature/', branch('feature/main'), 'main-19f6db9f'],
  ['k8s-name {ref}', branch('Main', { defaultBranch: 'trunk' }), 'main'],
  ['k8s-name {base}', into('Main'), 'main-c7668f21'],
  ['k8s-name web-{sha}', branch('Main'), 'web-ab1cd3e'],
  ['docker-tag {ref}', branch('Main'), 'Main'],
  ['docker-tag {version|ref}', tag('v1.2.3'), '1.2.3'],
  ['docker-tag {version|ref}', branch('1.2.3'), '1.2.3-33ba786f'],
  ['docker-tag {version|id} hash=always', branch('1.2.3'), '1.2.3-33ba786f'],
  ['docker-tag {version|ref}', branch('#1.2.3-rc'), '1.2.3-rc-4e4f8a88'],
  ['docker-tag {version|ref}', branch('1.2'), '1.2'],
  ['docker-tag {version|ref} strip=release/', branch('release/1.2.3'), '1.2.3-5a7511a7'],
  ['docker-tag {ref}', branch('1.2.3'), '1.2.3'],
  ['docker-tag {release|ref}', branch('1.2'), '1.2-a45d19ff'],
  ['docker-tag {release|ref}', branch('1-2-3'), '1-2-3'],
  ['dns-label {release|ref}', branch('1-2-3'), '1-2-3-566e6e55'],
  ['dns-label {release|ref}', branch('4821-fix'), '4821-fix'],
  ['docker-tag {major|ref}', branch('1'), '1-90ea91c5'],
  ['dns-label {pr|ref}', pullRequest('x'), '77'],
  ['dns-label {pr|ref}', branch('77'), '77-4317c70e'],
  ['dns-label {pr|ref}', branch('#77'), '77-ad319843'],
  ['dns-label {pr|ref}', branch('77-fix'), '77-fix'],
  ['dns-label {id} strip=wip/', branch('wip/pr-77'), 'pr-77-3771c056'],
  ['dns-label {ticket|id}', branch('PR-77-fix'), 'pr-77-d77f7e57'],
  ['azure-storage {id}', pullRequest('x'), 'pr77'],
  ['azure-storage {id}', branch('pr77'), 'pr77e55d8ff7'],
  ['dns-label {id}', branch('pr77'), 'pr77'],
  ['docker-tag {version|ref}', branch('发布/1.2.3'), 'FaBu-1.2.3-9a31b706'],
  ['docker-tag {release|ref}', branch('发布/1.2.3'), 'FaBu-1.2.3-9a31b706'],
  ['k8s-name {pr|ref}', branch('123-исправление'), 'x-123-ispravlenie-5ff8b85f'],
  ['k8s-name {major|ref}', branch('123-исправление'), 'x-123-ispravlenie-5ff8b85f'],
  ['docker-tag {version|ref} strip=发布/', branch('发布/1.2.3'), '1.2.3-de234e1e'],
  ['docker-tag {version|ref}', branch('「1.2.3」'), '1.2.3-2895e6f3'],
  ['dns-label {id}', branch('修复/pr-77'), 'xiufu-pr-77-6e52bb7f'],
])('%s (%#)', (line, run, name) => {
  expect(nameFor(line, run)).toBe(name);
});

test("deleting a look-alike leaves the default branch's ready-made names alone", () => {
  const payload = { ref: 'Main', ref_type: 'branch' };
  expect(valuesFor(branch('main', { eventName: 'delete', payload }))).toMatchObject({
    GITHUB_SOURCE_DNS_LABEL: 'main-c7668f21',
    GITHUB_SOURCE_DOCKER_TAG: 'Main',
  });
});

test.each([
  ['{ticket|ref}', branch, 'dev-1', 'dev-1'],
  ['{ticket|ref}', pullRequest, 'dev-1', 'dev-1'],
  ['{ticket|ref}', branch, 'feat/DEV-1-x', 'dev-1-c01196f8'],
  ['{ticket}', branch, 'feat/DEV-1-x', 'dev-1-c01196f8'],
  ['{ticket|ref}', tag, 'dev-1', 'dev-1-c01196f8'],
  ['{ticket|ref}', branch, 'dev_1', 'dev-1-a544b74a'],
  ['{ticket|ref}', branch, 'feat/DEV-2-x', 'dev-2'],
  ['{repo}-{ticket}', branch, 'feat/DEV-1-x', 'web-app-dev-1-51c90f6a'],
])('%s, where the default branch dev-1 has a ticket (%#)', (template, kind, ref, name) => {
  expect(nameFor(`k8s-name ${template}`, { ...kind(ref), defaultBranch: 'dev-1' })).toBe(name);
});

test('a name that the default branch cannot get is free', () => {
  expect(nameFor('semver 1.{ref}.0', branch('7'))).toBe('1.7.0');
});

test('a placeholder that is empty on the default branch protects nothing', () => {
  expect(nameFor('dns-label {ref}-{pr}', pullRequest('Main'))).toBe('main-77');
});

test.each([
  ['dns-label {id} punctuation=none', 'pr77 PR-7-7', 'xpr77 pr77x'],
  ['dns-label {release|ref}', '1-2 1_2_3 1-2_rc_1', 'a-1-2 1-x 1--2'],
  ['docker-tag {release|ref}', '1.2', '1-2 1_2'],
  ['docker-tag {bump|ref}', 'major Minor _patch_', 'majorminor majors'],
  ['dns-label {bump|ref} punctuation=none', 'ma-jor', 'ma-jo'],
  ['dns-label {pr|ref} punctuation=none', '7--7', '7-a'],
])('in %s, only these branches look like something else: %s', (line, hashed, kept) => {
  const hasHash = (name) => {
    // At a release's own commit, there is no bump.
    const history = graph('a', 'heads/main=a tags/v1.0.0=a');
    const inputs = { 'version-from': 'history' };
    return /[\da-f]{8}$/.test(nameFor(line, { ...runAt(`${name}@a`, history), inputs }));
  };
  expect(`${hashed} ${kept}`.split(' ').filter(hasHash).join(' ')).toBe(hashed);
});

test.each([
  [['k8s-name {ref}'], 'Main'],
  [['k8s-name {id}'], 'pr-77'],
  [['k8s-name live if=default', 'k8s-name {ref}'], 'live'],
])('with %j, a trace that only asks for names gets the hashed one of %s', (lines, name) => {
  const names = lines.map((line) => `A = ${line}`).join('\n');
  const { facts, results, values } = evaluated({ names }, branch(name));
  const traced = [];
  const trace = { filled: () => undefined, named: (one) => traced.push(one) };
  results.find(({ variable }) => variable === 'A').row.outcome({ ...facts, trace });
  expect([traced, values.A]).toEqual([[values.A], expect.stringMatching(/-[\da-f]{8}$/)]);
});

test("a fork's branch has its own hash, whatever it looks like", () => {
  const hash = createHash('sha256').update('guest:1.2.3').digest('hex').slice(0, 8);
  expect(nameFor('docker-tag {release|ref}', pullRequest('1.2.3', 'Guest'))).toBe(`1.2.3-${hash}`);
});

test("closing the default branch's pull request hashes a name that has other values too", () => {
  const run = pullRequest('main');
  run.payload.action = 'closed';
  run.payload.pull_request.base.ref = 'live';
  expect(nameFor('dns-label {repo}-{ref}', run)).toMatch(/^web-app-main-[\da-f]{8}$/);
});

test('a name with only the commit and the default base branch needs no hash', () => {
  expect(nameFor('dns-label {base}-{sha}', pullRequest('a'))).toBe('main-ec26c3e');
});
