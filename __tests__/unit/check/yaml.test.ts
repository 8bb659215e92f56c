import { expectFindings, reportOn } from '../../helpers/check';

const BAD = 'A = dns-label a{pr}';
const withNames = (names, on = 'on: push') =>
  `${on}\njobs:\n  a:\n    steps:\n      - uses: a/slug-action@v1\n        with:\n          names: ${names}`;

test.each(['on: push', '"on": [push]', 'on: { push: }', "'on':\n  - push"])('%j', (on) =>
  expectFindings(withNames(`${BAD} <- on push`, on)),
);

test.each([
  `|-\n\n            B = dns-label b\n            ${BAD} <- {pr}`,
  `"B = dns-label b\\n\n            ${BAD}" <- {pr}`,
  `\n            ${BAD} <- {pr}`,
])('the line inside %j', (names) => expectFindings(withNames(names)));

test('an anchor has one finding, at its own line', () =>
  expectFindings(`on: push
jobs:
  a: &job
    steps:
      - uses: a/slug-action@v1
        with: { names: '${BAD}' } <- on push
  b: *job`));

test.each(['\r\n', '\r'])('line ends %j', async (end) => {
  const { findings } = await reportOn({
    a: withNames(`|\n            ${BAD}`).replaceAll('\n', end),
  });
  expect(findings.map(({ line }) => line)).toEqual([8]);
});

const BOMB = Array.from(
  { length: 30 },
  (_, n) => `a${n}: &a${n} [${n ? `*a${n - 1}, *a${n - 1}` : 'x'}]`,
);

test.each([
  ['a: b\n c: [', 'it is not valid YAML'],
  ['a: b\n---\nc: d', 'it is not valid YAML'],
  ['['.repeat(5000), 'cannot be checked'],
  [BOMB.join('\n'), 'its aliases make it too large'],
  ['a: &a [*a]', 'an alias has no anchor above it'],
])('a broken file is one finding, and the next is checked (%#)', async (text, cause) => {
  const { findings } = await reportOn({ a: text, b: withNames(BAD) });
  expect(findings).toMatchObject([
    { file: 'a', problem: expect.stringContaining(cause) },
    { file: 'b', line: 7 },
  ]);
});

test.each([
  '',
  '# later',
  'words',
  '[1]',
  'jobs: [a]',
  'on: 7\njobs: { a: { steps: [1, { uses: [] }] } }',
])('%j has no step to check', (text) => expectFindings(text));
