import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newFile, newFolder } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const inputs = { summary: 'true' };

describe.each(['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_STEP_SUMMARY'])('%s', (name) => {
  test.each([
    ['is missing', () => join(newFolder(), 'gone'), /ENOENT.* temporary folder is writable/],
    ['is a folder', newFolder, /EISDIR.* temporary folder is writable/],
    ['is not set', () => undefined, /the variable is not set\. Outside a runner, use/],
    ...(existsSync('/dev/full') ? [['is on a full disk', () => '/dev/full', /ENOSPC/]] : []),
  ])('%s: one error, and nothing in the other files', async (_, path, cause) => {
    const error = await refusal({ inputs, env: { [name]: path() } });
    expect(error).toContain(`Cannot write to the ${name} file: `);
    expect(error).toMatch(cause);
  });
});

test('a failure keeps what a file already held', async () => {
  const GITHUB_OUTPUT = newFile('earlier=1\n');
  await refusal({ env: { GITHUB_OUTPUT, GITHUB_ENV: newFolder() } });
  expect(readFileSync(GITHUB_OUTPUT, 'utf8')).toBe('earlier=1\n');
});

test('a file that the inputs do not ask for is not needed', async () => {
  const env = { GITHUB_ENV: undefined, GITHUB_STEP_SUMMARY: undefined };
  const { outputs } = await published({ inputs: { 'publish-env': 'false' }, env });
  expect(outputs.ref_slug).toBe('main');
});
