import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { newFile, newFolder, NODE, ROOT, start } from '../helpers/process';
import { published, refusal } from '../helpers/runner';

const JSON_TEXT = '{"ref": "refs/heads/café"}\r\n';
const MIB = 1024 * 1024;
const withFile = (path) => ({ env: { GITHUB_EVENT_PATH: path } });

test.each([
  ['UTF-8', Buffer.from(JSON_TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${JSON_TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le').swap16()],
  ['exactly 64 MiB', Buffer.alloc(64 * MIB, ' ').fill(JSON_TEXT, 0, Buffer.byteLength(JSON_TEXT))],
])('reads %s', async (...[, bytes]) => {
  const { env } = await published(withFile(newFile(bytes)));
  expect(env.GITHUB_EVENT_REF).toBe('refs/heads/café');
});

test.each([
  ['an empty file', '', 'not valid JSON'],
  ['a cut file', '{"ref": "refs/he', 'not valid JSON'],
  ['an array', '[]', 'not a JSON object'],
  ['null', 'null', 'not a JSON object'],
  ['Latin-1', Buffer.from(JSON_TEXT, 'latin1'), 'neither UTF-8 nor UTF-16'],
  ['UTF-16 with no mark', Buffer.from('{}', 'utf16le'), 'neither UTF-8 nor UTF-16'],
  ['half a UTF-16 character', Buffer.from([0xfe, 0xff, 0]), 'neither UTF-8 nor UTF-16'],
])('refuses %s', async (_, content, cause) => {
  const path = newFile(content);
  expect(await refusal(withFile(path))).toContain(`event file ${path}: it is ${cause}`);
});

test('refuses a folder', async () => {
  expect(await refusal(withFile(newFolder()))).toMatch(/^Cannot use the event file .*EISDIR/);
});

test('refuses a file of over 64 MiB', async () => {
  const path = newFile('{}');
  truncateSync(path, 64 * MIB + 1);
  expect(await refusal(withFile(path))).toContain('larger than the limit of 64 MiB');
});

test.each([
  [`printf '{"ref":"piped"}'`, { code: 0, stdout: 'piped\n' }],
  ['yes', { code: 1, stderr: expect.stringContaining('larger than the limit of 64 MiB') }],
])('reads a pipe up to the limit: %s', async (writer, expected) => {
  const script = `${writer} | "$0" "$1" --event-path /dev/stdin GITHUB_EVENT_REF`;
  expect(await start('sh', ['-c', script, NODE, join(ROOT, 'dist/cli.js')])).toMatchObject(
    expected,
  );
});

test.each([
  [join(newFolder(), 'gone.json'), /gone\.json does not exist/],
  [undefined, /GITHUB_EVENT_PATH is not set/],
])('a missing file is a warning (%#)', async (path, message) => {
  const { env, warnings } = await published(withFile(path));
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect(env).toMatchObject({ GITHUB_REF_SLUG: 'main', GITHUB_EVENT_REF: '' });
});
