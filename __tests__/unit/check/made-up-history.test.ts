import { expectFindings, workflow } from '../../helpers/check';

const HISTORY = ['version-from: history'];

test.each([
  ['[push, pull_request]', 'A = semver 1.0.{counter} <- give the line if=branch', []],
  ['[push, pull_request]', 'A = semver 1.0.{counter} if=branch', []],
  [
    'pull_request',
    'A = semver {next}-rc.{counter} <- give the line if=branch',
    [...HISTORY, 'version-paths: libs'],
  ],
  ['[push, delete]', 'A = docker-tag {commit_date} <- It fails on delete', []],
  ['[push, delete]', 'A = semver {build} <- It fails on delete', HISTORY],
  ['[push, delete]', 'A = semver {next}', ['version-from: ${{ vars.FROM }}']],
  ['{ push: { tags: [v1.0.0] } }', 'A = dns-label {bump} <- It fails on push for any tag', HISTORY],
  ['pull_request', 'A = dns-label {bump}', [...HISTORY, 'version-bump: commits']],
  ['pull_request', 'A = dns-label {bump}', [...HISTORY, 'version-paths: libs']],
  ['[push, pull_request]', 'A = semver {next}-{pr}.{commits} <- {pr} is empty', HISTORY],
  ['workflow_dispatch', 'A = semver {build}', [...HISTORY, 'source-ref: develop']],
  ['[push, schedule]', 'A = pep440 {next}.dev{commits:all}', HISTORY],
])('on %s, %s', (on, line, inputs) =>
  expectFindings(workflow({ on, inputs: ['token: a', ...inputs, `names: ${line}`] })),
);
