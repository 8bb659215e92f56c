import { branch, tag } from '../../../../scripts/examples/runs';
import { nameFor } from '../../../../src/library';

const TARGETS = ['semver', 'pep440', 'deb-version', 'rpm-version'];

test.each([
  ['5.4.2.Final', '5.4.2 5.4.2 5.4.2 5.4.2'],
  ['v5.2.9.RELEASE', '5.2.9 5.2.9 5.2.9 5.2.9'],
  ['1.0.0-GA+b5', '1.0.0+b5 1.0.0+b5 1.0.0+b5 1.0.0+b5'],
  ['1.0.0.post1', '1.0.0+post1 1.0.0.post1 1.0.0+post1 1.0.0+post1'],
  ['1.0.0.post', '1.0.0+post0 1.0.0.post0 1.0.0+post0 1.0.0+post0'],
  ['1.0.0.post12+b5', '1.0.0+post12.b5 1.0.0.post12+b5 1.0.0+post12.b5 1.0.0+post12.b5'],
  ['dev-0.12.1', '0.12.1-dev 0.12.1.dev0 0.12.1~dev 0.12.1~dev'],
])('{release} of %s', (name, versions) => {
  expect(TARGETS.map((one) => nameFor(`${one} {release}`, tag(name))).join(' ')).toBe(versions);
});

test("a post-release leaves SemVer's only + to the template", () => {
  expect(nameFor('semver {release}+{sha}', tag('1.0.0.post1'))).toBe('1.0.0+ab1cd3e');
});

test.each([
  ['5.4.2.Final', '5.4.2~Final'],
  ['release-3.0.0', '0.0.0~release.3.0.0'],
])('a variable that holds %s is no tag, and keeps its released version', (A, version) => {
  expect(nameFor('deb-version {env.A}', branch('main', { env: { A } }))).toBe(version);
});
