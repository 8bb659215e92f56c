import { branch, pullRequest, tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { deletion, valueOf } from '../../helpers/runs';

const env = { STAGE: 'EU/prod' };

test.each([
  ['docker-tag', 'latest', 'latest', 'Latest latest-1'],
  ['k8s-name', 'production', 'production Production _production_', 'productions'],
  ['azure-web-app', 'Live', 'live', 'alive'],
  ['docker-tag', '{major}', '1 007', '1a 1.2 v1'],
  ['k8s-name', '{major}', '1 x-1', 'x1'],
  ['docker-tag', 'v{major}.{minor}', 'v1.2 v10.20', 'v1 v1.2.3 v1-2'],
  ['dns-label', '{major}{minor}{patch}', '123', '12'],
  ['docker-tag', 'sha-{sha}', 'sha-ec26c3e sha/0000000', 'sha-ec26c3 sha-ec26c3e5 sha-ec26c3g'],
  ['dns-label', '{id}', 'pr-7 PR/7 pr-77', 'pr7 pr-7a'],
  ['dns-label', '{id} punctuation=none', 'pr77', 'pr77a'],
  ['k8s-name', '{major} punctuation=none', 'x1', 'x1a'],
  ['dns-label', '{repo}-pr-{pr}', 'web-app-pr-7', 'web-pr-7'],
  ['dns-label', '{owner}-{env.STAGE}', 'acme-eu-prod', 'acme-us-prod'],
  ['dns-label', "{env.UNSET|'dev'}", 'dev', 'devs'],
  ['docker-tag', '{release}', '1.2 1.2.3-rc.1 1.2.3.4', '1 1.x v1.2 1-2'],
  ['docker-tag', '{version}', '1.2.3', '1.2'],
  ['dns-label', 'v{release}', 'v1-2 v10-20 v1.2.3 v1-2-3-rc-1', 'v12 v1-x'],
  ['dns-label', '{release} punctuation=none', '123', '1'],
  ['dns-label', '{release} hash=changed', '1-2-3-c47f5b18', '1-2-3 1-2-3-c47f5b19'],
  ['npm-tag', '{channel}', 'next rc nightly', 'stable'],
  ['docker-tag', 'nightly-{date}', 'nightly-19991231', 'nightly-1999123 nightly-1999-12-31'],
  ['docker-tag', '{component}-{major}', 'api-1', 'api'],
  ['docker-tag', '{component}-latest', 'api-latest', 'latest'],
  ['docker-tag', '{component}', '', 'api'],
  ['docker-tag', 'app-{ticket}', '', 'app-AB-1'],
  ['semver', '{pr}', '77', '77a'],
])('in %s, beside %s, these branches get a hash: %s', (target, other, hashed, kept) => {
  const lines = [`${target} ${other} if=false`, `${target} {ref}`];
  const refs = `${hashed} ${kept}`.trim().split(' ');
  const differs = (ref) => valueOf(lines, branch(ref, { env })) !== nameFor(lines[1], branch(ref));
  expect(refs.filter(differs).join(' ')).toBe(hashed);
});

test.each([
  ['a later line', ['k8s-name {ref} if=branch', 'k8s-name preview'], branch('preview'), true],
  [
    "a pull request's branch",
    ['k8s-name live if=default', 'k8s-name {ref}'],
    pullRequest('live'),
    true,
  ],
  ['a ticket', ['dns-label eu-{run} if=tag', 'dns-label {ticket}'], branch('EU-1-x'), true],
  [
    "the default branch's line",
    ['k8s-name app-{ref} if=default', 'k8s-name {ref}'],
    branch('app-main'),
    true,
  ],
  [
    'a line that main does not get',
    ['k8s-name app-{ref} if=tag', 'k8s-name {ref}'],
    branch('app-main'),
    false,
  ],
  [
    'a line that gives it to this run',
    ['k8s-name {ref} if=branch', 'k8s-name dev if=branch:dev'],
    branch('dev'),
    false,
  ],
  [
    'that line, on a deletion',
    ['k8s-name {ref} if=branch', 'k8s-name dev if=branch:dev'],
    deletion('dev'),
    true,
  ],
  ['a release', ['docker-tag {major}.{minor} if=false', 'docker-tag {ref}'], tag('1.2'), false],
  ['a tag that is no release', ['docker-tag {major} if=false', 'docker-tag {ref}'], tag('1'), true],
])('%s', (_, lines, run, isHashed) => {
  expect(/-[\da-f]{8}$/.test(valueOf(lines, run))).toBe(isHashed);
});

test("the hash is a look-alike's", () => {
  const lines = ['k8s-name main if=false', 'k8s-name {ref}'];
  expect(valueOf(lines, tag('main', { defaultBranch: 'trunk' }))).toBe('main-a6cf1979');
});

test('a default branch that needs the hash does not share it with a tag of its name', () => {
  const lines = ['docker-tag main if=pr', 'docker-tag {ref}'];
  expect(valueOf(lines, branch('main'))).toBe('main-a6cf1979');
  expect(valueOf(lines, tag('main'))).toMatch(/^main-(?!a6cf1979)[\da-f]{8}$/);
});

test('a branch gets the hash beside another placeholder too', () => {
  const lines = ['k8s-name {repo}-live if=default', 'k8s-name {repo}-{ref}'];
  expect(valueOf(lines, branch('live'))).toMatch(/^web-app-live-[\da-f]{8}$/);
  expect(valueOf(lines, branch('alive'))).toBe('web-app-alive');
});

test.each([
  ['main if=false', branch('main'), 'main'],
  ['main if=false,false', branch('main'), 'main'],
  ['main if=default if=false', branch('main'), 'main'],
  ['main if=pr if=false', branch('main'), 'main-a6cf1979'],
  ['main if=false,pr', branch('main'), 'main-a6cf1979'],
  ['main if=false', tag('main'), 'main-57cb2d31'],
  ['edge if=false', branch('edge'), 'edge-58f29a2c'],
])('an expression that is false: beside %s, {ref} gives (%#)', (line, run, name) => {
  expect(valueOf([`docker-tag ${line}`, 'docker-tag {ref}'], run)).toBe(name);
});

test.each([
  ['dns-label', '{id}', 'pr-7', 'my-pr-7 pr-7-x'],
  ['docker-tag', 'c-{sha:64}', `c-${'a'.repeat(40)} c-${'a'.repeat(64)}`, `c-${'a'.repeat(41)}`],
  ['docker-tag', 'c-{sha}', 'c-abcdef0', 'c-gbcdef0'],
  ['docker-tag', 'd-{date:YYYY.MM}', 'd-1999.12', 'd-1999.123 d-x'],
  ['dns-label', 'v{version}', 'v1-2-3 v1-2-3-4 v1-2-3-rc-1', 'v1-2 vx1-2'],
  ['docker-tag', '{component}-{component}', 'a-b', 'ab'],
  ['docker-tag', '{major}--{minor}x', '1--2x', '1-2x 1--x 1--2'],
  ['docker-tag', '{component}{major}', 'api1', '1 api'],
])('in %s, beside %s, only these look alike: %s', (target, other, hashed, kept) => {
  const lines = [`${target} ${other} if=false`, `${target} {ref}`];
  const differs = (ref) => valueOf(lines, branch(ref)) !== nameFor(lines[1], branch(ref));
  expect(`${hashed} ${kept}`.split(' ').filter(differs).join(' ')).toBe(hashed);
});
