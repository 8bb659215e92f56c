// Runs the slug-action step of every workflow in the docs, and of this repository's own.
import { parse } from 'yaml';
import { reply, startApi, withToken } from '../helpers/api';
import { EXAMPLES, read } from '../helpers/docs';
import { example, HEAD_SHA, pullRequestRun } from '../helpers/events';
import { newRepository } from '../helpers/git';
import { start } from '../helpers/process';
import { published } from '../helpers/runner';

const RUNS = {
  push: { ref: 'refs/heads/4821/Fix_Login' },
  tag: { ref: 'refs/tags/v1.2.3+b.5' },
  delete: { event: 'delete', payload: { ref: '4821/Fix_Login', ref_type: 'branch' } },
  opened: pullRequestRun(),
  closed: {
    ...pullRequestRun(example('pull_request', 'closed')),
    event: 'pull_request_target',
    ref: 'refs/heads/master',
  },
  comment: { event: 'issue_comment', payload: { issue: { number: 2, pull_request: {} } } },
};

const IMAGE = 'registry.example.com/codertocat/hello-world';
const CASES = [
  ['Preview', 'opened', { namespace: 'preview-hello-world-pr-2' }],
  ['Preview', 'closed', { namespace: 'preview-hello-world-pr-2' }],
  ['Image', 'push', { image: IMAGE, tag: '4821-Fix_Login', exact_tag: '4821-Fix_Login-ab1cd3e' }],
  ['Image', 'tag', { image: IMAGE, tag: '1.2.3-b.5', exact_tag: '1.2.3-b.5-ab1cd3e' }],
  ['Helm', 'push', { release: 'web-4821-fix-login-7c1562ea' }],
  ['Helm', 'delete', { release: 'web-4821-fix-login-7c1562ea' }],
  ['Artifacts', 'opened', { artifact: 'Hello-World-pr-2-linux-amd64' }],
  ['Artifacts', 'tag', { artifact: 'Hello-World-1.2.3+b.5-linux-amd64' }],
  ['Prerelease', 'push', { version: '1.4.0-4821-Fix-Login.42.ab1cd3e' }],
  ['README.md', 'push', { namespace: 'x-4821-fix-login' }],
  ['Names', 'opened', { preview: 'hello-world-pr-2' }],
  ['Two jobs', 'push', { source_docker_tag: '4821-Fix_Login' }],
  ['docs/events.md', 'opened', { source_sha: HEAD_SHA }],
  ['Comment', 'comment', { source_ref: 'changes', source_sha: HEAD_SHA }],
  ['docs/names.md', 'opened', { preview_host: 'hello-world-pr-2', release: 'web-changes-db' }],
];

/** The job's variables, for the first entry of its matrix. */
const jobEnv = ({ env = {}, strategy }) =>
  Object.fromEntries(
    Object.entries(env).map(([name, value]) => [
      name,
      value.replace(/\$\{\{ matrix\.(\w+) \}\}/, (_, key) => strategy.matrix[key][0]),
    ]),
  );

async function runStep(job, step, run) {
  const { token, ...inputs } = step.with ?? {};
  const options = { ...run, inputs, env: { ...run.env, ...jobEnv(job) } };
  if (!token) return published(options);
  return published(
    withToken(await startApi(reply(200, RUNS.opened.payload.pull_request)), options),
  );
}

test('no example is left out', () => {
  const tested = new Set(CASES.map(([name]) => name));
  expect(EXAMPLES.map(({ name }) => name).sort()).toEqual([...tested].sort());
});

test.each(CASES)('%s, on %s', async (name, run, expected) => {
  const { jobs } = parse(EXAMPLES.find((one) => one.name === name).content);
  const uses = Object.values(jobs).flatMap((job) =>
    job.steps.filter(({ uses }) => uses === 'owner/slug-action@v1').map((step) => [job, step]),
  );
  expect(uses).not.toEqual([]);
  for (const [job, step] of uses) {
    const { env, outputs } = await runStep(job, step, RUNS[run]);
    expect(outputs).toMatchObject(expected);

    // What the job reads must be there.
    const used = (pattern) => [...JSON.stringify(job).matchAll(pattern)].map(([, word]) => word);
    const set = Object.assign({}, env, job.env, ...job.steps.map((other) => other.env));
    expect(used(/(?:\$|\{\{ env\.)([A-Z_]+)/g).filter((word) => !(word in set))).toEqual([]);
    expect(used(/steps\.slug\.outputs\.(\w+)/g).filter((word) => !(word in outputs))).toEqual([]);
  }
});

test("the CI workflow's own check of the values passes", async () => {
  const job = parse(read('.github/workflows/ci.yml')).jobs.action;
  const [, action, check] = job.steps;
  const { cwd, sha } = newRepository();
  const { env, outputs } = await runStep(job, action, { cwd, env: { GITHUB_SHA: sha } });
  const stepEnv = { ...env, OUTPUT: outputs.sample_slug, HEAD_SHA: sha };
  expect(await start('bash', ['-ec', check.run], { cwd, env: stepEnv })).toMatchObject({ code: 0 });
});
