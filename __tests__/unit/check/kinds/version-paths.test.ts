import { expectFindings, workflow } from '../../../helpers/check';

test.each([
  'services/apy <- There is a folder "services/api"',
  'libs/shared, Services/API/** <- There is a folder "services/api"',
  'services/api, libs/shared',
  // It may be on another branch.
  'frontend',
  '${{ matrix.folder }}',
])('version-paths: %s', (paths) =>
  expectFindings(
    workflow({ inputs: ['token: a', 'version-from: history', `version-paths: ${paths}`] }),
  ),
);
