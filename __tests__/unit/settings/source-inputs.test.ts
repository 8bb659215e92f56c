import { valuesFor } from '../../../src/library';

test.each(['refs/tags/', 'refs/heads/', 'refs/pull//merge'])('%s counts as not given', (typed) => {
  const inputs = { 'source-ref': typed };
  expect(valuesFor({ ref: 'feat/x', inputs })).toEqual(valuesFor({ ref: 'feat/x' }));
  const withPull = valuesFor({ inputs: { ...inputs, 'source-pr': 77 } });
  expect(withPull.GITHUB_SOURCE_PR_NUMBER).toBe('77');
});
