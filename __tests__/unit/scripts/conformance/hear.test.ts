// How `npm run conformance` reaches its results. The real tools are not run here.
import { hear } from '../../../../scripts/conformance/hear';
import { byHalves, oneByOne } from '../../../../scripts/conformance/judge';

const isFine = (name) => name !== 'bad!';
const judge = (fields) => ({
  target: 'semver',
  controls: ['bad!', 'good'],
  refused: oneByOne(isFine),
  ...fields,
});
const installed = () => '';

test('a judge that refuses only the bad control passes', async () => {
  const hearing = await hear(judge({}), 50, installed);
  expect(hearing).toEqual({ result: 'passed', names: 50, invalid: 0, details: [] });
});

test('a judge that cannot be installed is not run', async () => {
  const hearing = await hear(judge({}), 50, () => 'no apt-get');
  expect(hearing).toEqual({ result: 'not run', details: ['cannot be installed: no apt-get'] });
});

test.each([
  ['takes the bad control name bad!', { refused: async () => [] }],
  [
    'takes the bad control name bad!',
    { refused: byHalves((all) => all.length > 9 || all.every(isFine)) },
  ],
  ['refuses the good control name good', { refused: async (names) => names }],
  [
    'refuses 1.4.0-main',
    { refused: byHalves((all) => all.every(isFine) && !all.includes('1.4.0-main')) },
  ],
  ['does not put 1.4.0-main.9 below 1.4.0-main.10', { isBelow: async (a, b) => a < b }],
  ['crashed', { refused: () => Promise.reject(new Error('crashed')) }],
])('a hearing fails with "%s"', async (detail, fields) => {
  const { result, details } = await hear(judge(fields), 50, installed);
  expect([result, details[0]]).toEqual(['FAILED', detail]);
});
