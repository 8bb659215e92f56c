import { reply, startApi, withToken } from '../helpers/api';
import { pullRequestFrom, pushOf } from '../helpers/events';
import { fill } from '../helpers/expressions';
import { published, refusal } from '../helpers/runner';
import { pull } from '../helpers/source';

test('source-pr: find, with a pull request from the default branch', async () => {
  const names = 'A = k8s-name production if=default\nA = k8s-name {id}';
  async function on(branch, input) {
    const api = await startApi(reply(200, [pull({ ref: branch }, { number: 90 })]));
    const run = pushOf(`refs/heads/${branch}`);
    const text = fill(input, { github: { ref_name: branch, event: run.payload } });
    return published(withToken(api, { ...run, inputs: { names, 'source-pr': text } }));
  }
  const { env, warnings } = await on('main', 'find');
  expect([env.A, warnings]).toEqual(['pr-90', [expect.stringContaining('if=default is false')]]);
  const [advice] = /\$\{\{.*\}\}/.exec(warnings[0]);
  expect(await on('main', advice)).toMatchObject({ env: { A: 'production' }, warnings: [] });
  expect(await on('fix', advice)).toMatchObject({ env: { A: 'pr-90' }, warnings: [] });
});

test("the log shows the inputs' values first, and outside the folded group", async () => {
  const inputs = { names: 'A = dns-label {ref}', tags: 'x\ny', labels: '::error::a=b' };
  const { stdout, commands } = await published({ inputs });
  const [unfolded, folded] = stdout.split('::group::');
  expect(unfolded).toMatch(/^GITHUB_DOCKER_TAGS +x\\ny\n[^]*\nA +main\n$/);
  expect(folded).toMatch(/^GITHUB_REF_SLUG +main$/m);
  expect(commands).toEqual(['group', 'endgroup']);
});

test('if=fork is told what to write', async () => {
  const error = await refusal({ inputs: { names: 'A = dns-label a if=fork' } });
  expect(error).not.toContain('branch:fork');
  const [advice] = /if=pr .*\}\}/.exec(error);
  const fromFork = pullRequestFrom('x');
  fromFork.payload.pull_request.head.repo = { id: 2, full_name: 'Guest/Hello-World' };
  const values = [];
  for (const run of [fromFork, pullRequestFrom('x'), pushOf('refs/heads/x')]) {
    const conditions = fill(advice, {
      github: { event: run.payload, repository: 'Codertocat/Hello-World' },
    });
    values.push(
      (await published({ ...run, inputs: { names: `A = dns-label a ${conditions}` } })).env.A,
    );
  }
  expect(values).toEqual(['a', '', '']);
});
