// These names are released. Each hash is the start of what `printf 'VALUE' | sha256sum` prints.
import { branch, pullRequest, runOf, tag } from '../../../../scripts/examples/runs';
import { nameFor } from '../../../../src/library';

const A = (value) => ({ env: { A: value } });

// prettier-ignore
test.each([
  ['dns-label {ref} hash=changed', 'main', 'main'],
  ['dns-label {ref} hash=changed', 'fix-a', 'fix-a'],
  ['dns-label {ref} hash=changed', 'fix/a', 'fix-a-bd4be54f'],
  ['dns-label {ref} hash=changed', 'Fix-a', 'fix-a-69b4c28f'],
  ['dns-label {ref} hash=changed', 'fix-a-bd4be54f', 'fix-a-bd4be54f-7b0fc239'],
  ['dns-label {owner}-{repo}-{ref} hash=changed', 'fix-a', 'acme-web-app-fix-a'],
  ['dns-label {env.A}-{ref} hash=changed', A('EU'), 'eu-main-bc1acaaf'],
  ['dns-label {id} hash=changed', pullRequest('fix/a'), 'pr-77'],
  ['k8s-name {ref} hash=changed', '4821-fix', 'x-4821-fix-10cea31f'],
  ['docker-tag {ref} hash=changed', 'Fix_a.b', 'Fix_a.b'],
  ['semver {ref} hash=changed', '0.0.0-main', '0.0.0-main-9887761e'],
  ['semver {release} hash=changed', tag('v0.29'), '0.29.0'],

  ['dns-label pr-{pr} optional', 'main', ''],
  ['dns-label pr-{pr} optional', pullRequest('x'), 'pr-77'],
  ['docker-tag {major}.{minor} optional', tag('v1.2.3'), '1.2'],
  ['docker-tag {major}.{minor} optional', tag('v1.2.3-rc.1'), ''],
  ['docker-tag {component}-{patch}', tag('@acme/ui@2.0.1'), 'acme-ui-1'],

  ['dns-label {ref} strip=feature/,release/', 'feature/login', 'login'],
  ['dns-label {id} strip="feature/", "release/" optional', tag('release/1'), '1'],
  ['dns-label {ref} strip=a/,b/', 'a/b/c', 'b-c'],
  ['dns-label {ref} strip=feature/', 'Feature/login', 'feature-login'],
  ['dns-label {ref} strip=wip', 'wip', 'wip'],
  ['dns-label {id} strip=pr-', pullRequest('x'), 'pr-77'],
  ['dns-label {ref} strip=feature/ hash=always', 'feature/login', 'login-df7c7aeb'],
  ['dns-label {ref} strip=feature/ hash=changed', 'feature/login', 'login-df7c7aeb'],
  ['dns-label {ref} strip=feature/', pullRequest('feature/a', 'Mallory'), 'a-b33c5f7f'],

  ['docker-tag {ref} punctuation=-', 'a_b.c/d', 'a-b-c-d'],
  ['docker-tag {ref} punctuation=_.', 'a-b.c/d', 'a_b.c_d'],
  ['docker-tag v-{ref} punctuation=none', 'a_b.c/d', 'v-abcd'],
  ['k8s-name {ref} punctuation=none hash=always', '4/a', 'x4a5cc7020c'],
  ['semver {release}-{env.A} punctuation=-', tag('v1.2.3', A('a.b')), '1.2.3-a-b'],
  ['docker-image {env.A}/{repo} punctuation=-', A('cr.example'), 'cr.example/web-app'],
  ['docker-image {ref}/app punctuation=.', 'evil/example', 'evilexample/app'],

  ['docker-tag {ticket}', 'feature/ABC-123-login', 'ABC-123'],
  ['docker-tag {ticket}', 'feature/abc-123-login', 'ABC-123'],
  ['docker-tag {ticket}', 'fix_A2C-1_DEF-2', 'A2C-1'],
  ['docker-tag {ticket}', 'abc-1/DEF-2', 'ABC-1'],
  ['docker-tag {ticket} optional', 'fix-utf-8', ''],
  ['docker-tag {ticket} optional', 'dependabot/npm/lodash-4.17.21', ''],
  ['docker-tag {ticket} optional', 'dependabot/npm/lodash-14.17.21', ''],
  ['docker-tag {ticket} optional', 'myABC-12/ABC-12x/A-1', 'MYABC-12'],
  ['docker-tag {ticket} optional', 'a-myABC-12/ABC-12x/A-1', ''],
  ['docker-tag {ticket}', pullRequest('ABC-1', 'Mallory'), 'ABC-1-60ffac41'],

  ['dns-label {ref}-to-{base}', pullRequest('fix/a'), 'fix-a-to-main'],
  ['dns-label {base|ref}', 'dev', 'dev'],
  ["dns-label {env.A|'dev'}-{ref}", {}, 'dev-main'],
  ["dns-label {env.A|'dev'}-{ref}", A('prod'), 'prod-main'],
  ['dns-label { pr | "No | one" }', {}, 'no-one'],
  ["docker-image {env.A|'cr.example:5000'}/app", {}, 'cr.example:5000/app'],
])('%s (%#)', (line, run, name) => {
  expect(nameFor(line, typeof run === 'string' ? branch(run) : runOf(run))).toBe(name);
});

test.each([
  ['docker-tag {ref} hyphens=single', 'fix/#12--a', 'fix-12-a'],
  ['docker-tag {ref}', 'fix/#12--a', 'fix-12--a'],
  ['docker-tag a--{ref}-b Hyphens=SINGLE', '-x---y--z__w-', 'a--x-y-z__w-b'],
  ['docker-tag {ref} hyphens=single hash=changed', 'a-b', 'a-b'],
  ['docker-tag {ref} hyphens=single hash=changed', 'a--b', expect.stringMatching(/^a-b-\w{8}$/)],
  ['docker-tag {ref} hyphens=single', 'main-', expect.stringMatching(/^main-\w{8}$/)],
])('%s gives %s the name %s', (line, ref, name) => {
  expect(nameFor(line, { ref, defaultBranch: 'main' })).toEqual(name);
});

test('hyphens takes no other value', () => {
  expect(() => nameFor('docker-tag a hyphens=one')).toThrow(
    'Write hyphens=single, or leave the option out.',
  );
});
