// Pastes each remedy of `--check`, and runs the result with the bundle and a real shell.
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { TOKEN } from '../helpers/api';
import { fill, fillAll } from '../helpers/expressions';
import { FAULTS, mended, messagesOn } from '../helpers/faults';
import { repositoryWith, serve } from '../helpers/history';
import { newFolder, start } from '../helpers/process';
import { published, runnerEnv } from '../helpers/runner';

/** The server has the release v1.2.3, and `main` two commits after it. */
const repository = repositoryWith('a b c', 'heads/main=c tags/v1.2.3=a');

/** What the job's `deploy` commands and the action acme/deploy get. */
async function deployed({ steps }, { event, ref, headRef = '', payload, form = {}, commit }) {
  const { url } = await serve(repository);
  const github = {
    ref,
    ref_name: ref.split('/').slice(2).join('/'),
    head_ref: headRef,
    event: payload,
    token: TOKEN,
  };
  const own = {
    GITHUB_REPOSITORY: 'Acme/Web',
    GITHUB_REF: ref,
    GITHUB_REF_NAME: github.ref_name,
    GITHUB_HEAD_REF: headRef,
    GITHUB_API_URL: `${url}/api/v3`,
    GITHUB_SERVER_URL: url,
    ...(commit && { GITHUB_SHA: repository.sha[commit] }),
  };
  const [contexts, cwd, values] = [{ github, inputs: form, env: {}, steps: {} }, newFolder(), []];

  for (const step of steps) {
    const env = { ...contexts.env, ...fillAll(step.env, contexts) };
    const inputs = fillAll(step.with, { ...contexts, env });
    if (step.run) {
      const script = `deploy() { printf '%s\\n' "$@"; }\n${fill(step.run, { ...contexts, env })}`;
      const { stdout } = await start('bash', ['-ec', script], {
        env: { ...runnerEnv(), ...env, ...own },
      });
      values.push(...stdout.split('\n').slice(0, -1));
    } else if (step.uses === 'acme/deploy@v1') {
      values.push(inputs.name);
    } else if (step.uses.startsWith('actions/checkout')) {
      writeFileSync(join(cwd, 'package.json'), '{ "version": "1.2.3" }');
    } else if (step.uses === 'owner/slug-action@v1') {
      const result = await published({ inputs, event, payload, cwd, env: { ...env, ...own } });
      Object.assign(contexts.env, result.env);
      contexts.steps[step.id] = { outputs: result.outputs };
    }
  }
  return values;
}

test.each(FAULTS)('$name', async (fault) => {
  expect((await messagesOn(fault.text, fault.repository)).findings).toHaveLength(fault.findings);
  const content = await mended(fault);
  const { findings, advice } = await messagesOn(content, fault.repository);
  expect([...findings, ...(fault.findings === 0 ? advice : [])]).toEqual([]);
  const { context } = parseWorkflow({ name: 'a.yml', content }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);

  const job = Object.values(parse(content).jobs).at(-1);
  for (const [run, ...values] of fault.gets) expect(await deployed(job, run)).toEqual(values);
});
