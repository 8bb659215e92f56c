import { tag } from '../../../scripts/examples/runs';
import { valuesFor } from '../../../src/library';
import { planFor } from '../../../src/registry/plan';
import { readSettings } from '../../../src/settings/settings';

const planOf = (inputs) => planFor(readSettings((name) => inputs[name])).entries;
const added = (inputs) =>
  planOf(inputs)
    .slice(planOf({}).length)
    .map(({ variable, output }) => `${variable} ${output}`);

test.each([
  ['RUNNER_OS', 5, 'RUNNER_OS runner_os'],
  ['GITHUB_ACTOR', 5, 'GITHUB_ACTOR actor'],
  ['my_github_x', 5, 'MY_GITHUB_X my_github_x'],
  ['GITHUB_SHA', 4, 'GITHUB_SHA_SLUG sha_slug'],
  ['GITHUB_REF', 0, undefined],
])('variables: %s adds %i values', (variables, count, first) => {
  const names = added({ variables });
  expect([names.length, names[0]]).toEqual([count, first]);
});

test.each([
  [{ variables: 'SHA' }, 'SHA would replace the output sha and the variable GITHUB_SHA. Put'],
  [{ variables: 'pr_number' }, 'pr_number would replace the output pr_number. Put'],
  [{ variables: 'A A_SLUG' }, 'A_SLUG would replace the output a_slug'],
  [{ variables: 'a A' }, 'A would replace the output a'],
  [{ variables: 'SHA_SLUG GITHUB_SHA' }, 'GITHUB_SHA would replace the output sha_slug'],
  [{ variables: 'NODE_OPTIONS' }, 'the runner reserves NODE_OPTIONS'],
  [{ variables: 'path' }, 'the runner reserves PATH'],
  [{ variables: 'OUTPUT', prefix: 'github_' }, 'the runner reserves GITHUB_OUTPUT'],
])('%j is refused', (inputs, message) => {
  expect(() => planOf(inputs)).toThrow(`Input variables: ${message}`);
});

test.each([
  [{ STAGE: 'Prod' }, 'Prod'],
  [{ STAGE: 'Prod', stage: '' }, 'Prod'],
  [{ STAGE: 'Prod', stage: 'dev' }, 'dev'],
])('variables: stage with %j', (env, value) => {
  expect(valuesFor({ env, inputs: { variables: 'stage' } }).STAGE).toBe(value);
});

test.each([
  [
    { names: 'SOURCE_RELEASE = dns-label {ref}' },
    {},
    { SOURCE_RELEASE: 'v1-2', GITHUB_SOURCE_RELEASE: '1.2' },
  ],
  [
    { names: 'GITHUB_SOURCE_RELEASE = dns-label {ref}', prefix: 'CI_' },
    {},
    { CI_GITHUB_SOURCE_RELEASE: 'v1-2' },
  ],
  [
    { variables: 'SOURCE_BASE_REF' },
    { SOURCE_BASE_REF: 'A' },
    { SOURCE_BASE_REF_SLUG: 'a', GITHUB_SOURCE_BASE_REF_SLUG: '' },
  ],
  [
    { variables: 'GITHUB_SOURCE_RELEASE' },
    { GITHUB_SOURCE_RELEASE: 'A' },
    { GITHUB_SOURCE_RELEASE: 'A' },
  ],
  [{ variables: 'GITHUB_SOURCE_RELEASE' }, {}, { GITHUB_SOURCE_RELEASE_SLUG_URL: '1-2' }],
])("a workflow's own %j wins over a newer built-in", (inputs, env, expected) => {
  expect(valuesFor(tag('v1.2', { inputs, env }))).toMatchObject(expected);
});
