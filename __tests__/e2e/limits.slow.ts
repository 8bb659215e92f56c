// Nothing here is timed: at these sizes quadratic work would never finish. `npm run bench` measures.
import { TARGETS } from '../../src/names/targets';
import { onServer, repositoryWith, serve } from '../helpers/history';
import { published, refusal } from '../helpers/runner';

/** In the payload, since an environment variable cannot be this long. */
const deleting = (ref) => ({ event: 'delete', payload: { ref, ref_type: 'branch' } });
const nolimit = { 'slug-maxlength': 'nolimit' };

test('200,000 hyphens stay inside a slug, and go from its ends', async () => {
  const hyphens = '-'.repeat(200_000);
  const { env, stdout, summary } = await published({
    ...deleting(`${hyphens}a${hyphens}b${hyphens}`),
    inputs: { ...nolimit, summary: 'true' },
  });
  expect(env.GITHUB_SOURCE_REF_SLUG_URL).toBe(`a${hyphens}b`);
  expect(env.GITHUB_SOURCE_DNS_LABEL).toBe('f3fec08a');
  // The log is far larger than a pipe's buffer, and still arrives whole.
  expect(stdout.slice(-500)).toMatch(/\bpr_number\b.*\n::endgroup::\n$/);
  expect(summary.length).toBeLessThan(20_000);
});

const targets = [...TARGETS.keys()];
const names = targets
  .map((target, index) => `N${index} = ${target} {release|pr|ticket|id}`)
  .join('\n');

test.each(['-', '.', ' ', '0', 'a.', '_-', '\u0301\u0316'])(
  '100,000 of %j get a name for every target',
  async (unit) => {
    const ref = `pr${unit.repeat(100_000 / unit.length)}1!x`;
    const { env } = await published({ ...deleting(ref), inputs: { names } });
    const lengths = targets.map((_, index) => env[`N${index}`].length);
    expect(lengths.filter((length) => length < 3 || length > 256)).toEqual([]);
  },
);

test.each(['1.', '-1.1', '-v1.1', '/', 'A', 'AB-1x'])(
  'a tag of a million %j is read',
  async (unit) => {
    const payload = { ref: `v1.2${unit.repeat(1_000_000 / unit.length)}!`, ref_type: 'tag' };
    const inputs = { names: "A = docker-tag {release|ticket|'none'}" };
    expect((await published({ event: 'delete', payload, inputs })).env.A).toBe('none');
  },
);

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['names', (index) => `N${index} = dns-label {ref}`, 'N199'],
  ['variables', (index) => `V${index}`, 'V199_SLUG'],
])('%s takes 200 entries and refuses 201', async (input, line, last) => {
  expect((await published({ inputs: { [input]: lines(200, line) } })).env).toHaveProperty(last);
  expect(await refusal({ inputs: { [input]: lines(201, line) } })).toBe(
    `Input ${input}: 201 entries are more than the limit of 200. Split them over several steps.`,
  );
});

test.each(['{', '{|', ' ', '"', 'a', '='])(
  'a line of 100,000 %j gets a short error',
  async (unit) => {
    const line = `A = dns-label a${unit.repeat(100_000 / unit.length)}!`;
    expect(await refusal({ inputs: { names: line } })).toMatch(/^Input names, line 1: .{20,400}$/);
  },
);

test('a commit message of one 40 MB line is read', async () => {
  const messages = { b: `fix: ${'a'.repeat(40e6)} #minor` };
  const repository = repositoryWith('a b', 'heads/main=b tags/v1.0.0=a', { messages });
  const inputs = { 'version-bump': 'commits', 'version-rules': 'minor = #minor' };
  const run = onServer(await serve(repository), { inputs, env: { GITHUB_SHA: repository.sha.b } });
  expect((await published(run)).env.GITHUB_NEXT_VERSION).toBe('1.1.0');
});
