// A line for prereleases gives the same version below a line for releases as it does alone.
import { pushOf } from '../../helpers/events';
import { stepOf } from '../../helpers/step';

const envOn = (branch, inputs) =>
  stepOf({ ...pushOf(`refs/heads/${branch}`), version: '1.3.0', inputs }).env;

test.each([
  ['semver', '{next}-0.{ref}.{run}', 'main', '1.3.1-0.main.42'],
  ['semver', '{next}-0.{ref}.{run}', 'feat/x', '1.3.1-0.feat-x.42'],
  ['semver', '{ref}.0-rc.{run} strip=release/', 'release/1.4', '1.4.0-rc.42'],
  ['pep440', '{next}.dev{run}+{ref}', 'main', '1.3.1.dev42+main'],
  ['deb-version', '{next}~{ref}.{run}', 'main', '1.3.1~main.42'],
  ['rpm-version', '{next}~{ref}.{run}', 'main', '1.3.1~main.42'],
])('%s %s on %s is %s', (target, template, branch, version) => {
  const names = `V = ${target} {release} if=tag\nV = ${target} ${template}\nALONE = ${target} ${template}`;
  expect(envOn(branch, { names })).toMatchObject({ V: version, ALONE: version });
});

test.each([
  ['{release}\n{next}-0.{ref}.{run}', 'main', /^1\.3\.1-0\.main\.42$/],
  ['{version}\n{ref}.0-rc.{run} strip=release/', 'release/1.4', /^1\.4\.0-rc\.42$/],
  // A stable version, and a prerelease without the run's number, could be a release's.
  ['{release}\n{ref}.{run}', '1.4', /^1\.4-[\da-f]{8}\.42$/],
  ['{release}\n{ref}-rc.1', '1.4.0', /^1\.4\.0-[\da-f]{8}-rc\.1$/],
  ['{release}-{run}\n{ref}-{run}', '1.4.0', /^1\.4\.0-[\da-f]{8}-42$/],
])('the tags %j on %s give %s', (tags, branch, tag) => {
  expect(envOn(branch, { tags }).GITHUB_DOCKER_TAGS).toMatch(tag);
});
