// That the linter's rule for the layout can fail. `npm run lint` applies it to src/.
import { NODE, ROOT, start } from '../helpers/process';

const CASES = [
  ['src/names/fit.ts', '../support/text', undefined],
  ['src/names/fit.ts', '../facts/facts', 'names may import only from the rows below it'],
  ['src/io/gather.ts', '../lines/line', 'io may not import from lines'],
  ['src/names/fit.ts', '../source/source', 'names may import only from the rows below it'],
  ['src/names/value.ts', './target', 'circle: names/target.ts -> names/value.ts.'],
  ['src/loose.ts', 'node:crypto', 'Give loose.ts a row in LAYERS.'],
];

// In a process of its own, since Jest cannot load an ES module.
const SCRIPT = `
  import { Linter } from 'eslint';
  import { layers } from './scripts/lint/layers.mjs';
  const config = { files: ['**/*.ts'], plugins: { x: { rules: { layers } } }, rules: { 'x/layers': 2 } };
  const lint = ([file, path]) => new Linter().verify(\`import '\${path}';\`, config, process.cwd() + '/' + file);
  console.log(JSON.stringify(JSON.parse(process.argv[1]).map((one) => lint(one).map((m) => m.message))));`;

test('an import upward, sideways or in a circle is an error', async () => {
  const args = ['--input-type=module', '--eval', SCRIPT, JSON.stringify(CASES)];
  const { stdout } = await start(NODE, args, { cwd: ROOT });
  expect(JSON.parse(stdout)).toEqual(
    CASES.map(([, , message]) => (message ? [expect.stringContaining(message)] : [])),
  );
});
