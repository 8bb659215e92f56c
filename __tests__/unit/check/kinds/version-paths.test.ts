import { expectFindings, workflow } from '../../../helpers/check';

const withPaths = (paths, { inputs = [], ...more } = {}) =>
  workflow({
    ...more,
    inputs: ['token: a', 'version-from: history', `version-paths: ${paths}`, ...inputs],
  });

test.each([
  'services/apy <- There is a folder "services/api"',
  'libs/shared, Services/API/** <- There is a folder "services/api"',
  'frontend <- "frontend" matches no file',
  'libs, !**/*.ts <- the entries with ! leave no file',
  'services/api, libs/shared',
  // The folder may be still to come, and the run only warns.
  'services/api, frontend',
  '${{ matrix.folder }}',
])('version-paths: %s', (paths) => expectFindings(withPaths(paths)));

test.each([
  { on: '{ push: { branches: [next] } }' },
  { on: 'workflow_call' },
  { inputs: ['source-ref: next'] },
  { step: "if: github.ref_name == 'next'" },
])('with %j, the folder may be on another branch', (given) =>
  expectFindings(withPaths('frontend', given)),
);

test('nothing is reported if git lists no files', () =>
  expectFindings(withPaths('frontend'), { files: async () => [] }));
