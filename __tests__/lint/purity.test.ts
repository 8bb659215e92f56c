// That the linter keeps the clock out of the pure folders.
import { NODE, ROOT, start } from '../helpers/process';

const CASES = [
  ['Date.now()', true],
  ['new Date()', true],
  ['Date()', true],
  ['performance.now()', true],
  ['new Intl.DateTimeFormat().format()', true],
  ['Math.random()', true],
  ['process.hrtime()', true],
  ['new Date(0).toISOString()', false],
];

// In a process of its own, since Jest cannot load an ES module.
const SCRIPT = `
  import { ESLint, Linter } from 'eslint';
  const { rules } = await new ESLint().calculateConfigForFile('src/lines/placeholders.ts');
  const restricted = Object.entries(rules).filter(([name]) => name.startsWith('no-restricted-'));
  const isRefused = ([code]) => new Linter().verify(code, { rules: Object.fromEntries(restricted) }).length > 0;
  console.log(JSON.stringify(JSON.parse(process.argv[1]).map((one) => [one[0], isRefused(one)])));`;

test('a pure module may do sums with a time, but not read it', async () => {
  const args = ['--input-type=module', '--eval', SCRIPT, JSON.stringify(CASES)];
  expect(JSON.parse((await start(NODE, args, { cwd: ROOT })).stdout)).toEqual(CASES);
});
