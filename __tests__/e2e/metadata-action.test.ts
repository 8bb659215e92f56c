import { runCli } from '../helpers/process';
import { refusal } from '../helpers/runner';

test("the action's error has the block to paste, and sees the flavor input", async () => {
  expect(
    await refusal({ inputs: { tags: 'type=sha' }, env: { INPUT_FLAVOR: 'suffix=-slim' } }),
  ).toMatch(/Remove flavor, and use these inputs:%0Atags: \|%0A {2}sha-\{sha\}-slim$/);
});

test('the command line prints the block, and no line of it is a command', async () => {
  const { stderr } = await runCli(['--ref=a', '--tag=type=sha', '--tag=type=odd,::error::##[x]']);
  expect(stderr).toMatch(
    /:\ntags: \|\n {2}sha-\{sha\}\n {2}# No equivalent: type=odd,::error::##\\\[x\]\n$/,
  );
});
