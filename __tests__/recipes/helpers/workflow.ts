// Stands in for GitHub's runner: takes a workflow from the docs through one event.
import { parse } from 'yaml';
import { matcherOf } from '../../../src/transforms/pattern';
import { TOKEN } from '../../helpers/api';
import { EXAMPLES, OLD_EXAMPLES } from '../../helpers/docs';
import { fill, fillAll, holds } from '../../helpers/expressions';
import { newFolder, start } from '../../helpers/process';
import { runnerEnv } from '../../helpers/runner';
import { ACTIONS } from './actions';
import { newHub, REPOSITORY } from './hub';
import { newServices, standInDocker, standIns } from './services';

const SECRETS = { KUBECONFIG: 'cluster', NPM_TOKEN: 'npm', NPM_READ_TOKEN: 'npm' };

/**
 * A repository, its services, and `run`, which gives "ok", "skipped" or the error.
 * `real` puts real services in: `hosts` replaces the recipe's, and `env` the stand-ins' PATH.
 */
export function newWorld(real = {}) {
  const [hub, services] = [newHub(), newServices()];

  async function run(name, event, { failing = '', edit = (text) => text, onJob = undefined } = {}) {
    const { workflow, contexts } = plan(name, event, real, edit);
    if (!isTriggered(workflow, event)) return 'skipped';
    const { permissions } = workflow;
    const world = { hub, services, event, failing, real, attempt: Symbol(), permissions, onJob };
    return (await runJobs(workflow, contexts, world)).error ?? 'ok';
  }
  return { hub, run, ...services };
}

/** A reusable workflow's outputs, or why not all jobs passed. */
async function runJobs({ on, jobs }, contexts, world) {
  const needs = {};
  for (const [id, job] of Object.entries(jobs)) {
    if (!holds(job.if, { ...contexts, needs })) return { error: 'skipped' };
    for (const matrix of combinations(job.strategy?.matrix)) {
      const { error, outputs } = job.uses
        ? await runJobs(localFile(job.uses), contexts, world)
        : await runJob(job, { ...contexts, needs, matrix }, world);
      if (error) return { error };
      needs[id] = { outputs };
    }
  }
  const outputs = Object.entries(on.workflow_call?.outputs ?? {});
  return {
    outputs: Object.fromEntries(
      outputs.map(([key, { value }]) => [key, fill(value, { jobs: needs })]),
    ),
  };
}

/** The example whose first line is a comment with this path. */
const localFile = (path) =>
  parse(EXAMPLES.find(({ content }) => content.startsWith(`# ${path.slice('./'.length)}`)).content);

/** Runs of one group wait for each other, and none is cancelled. */
export function groupOf(name, event) {
  const { workflow, contexts } = plan(name, event);
  const { group, queue } = workflow.concurrency ?? Object.values(workflow.jobs)[0].concurrency;
  expect(queue).toBe('max');
  return fill(group, contexts);
}

function plan(name, event, { hosts = {}, secrets = SECRETS } = {}, edit = (text) => text) {
  const content = edit([...EXAMPLES, ...OLD_EXAMPLES].find((one) => one.name === name).content);
  const text = Object.entries(hosts).reduce((all, [from, to]) => all.replaceAll(from, to), content);
  const { inputs = {} } = event.payload;
  return {
    workflow: parse(text),
    contexts: { github: githubContextOf(event), inputs, secrets: event.hasSecrets ? secrets : {} },
  };
}

export function githubContextOf(event) {
  return {
    event_name: event.name,
    event: event.payload,
    actor: event.actor,
    sha: event.sha,
    ref: event.ref,
    ref_name: event.ref.split('/').slice(2).join('/'),
    ref_type: event.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    head_ref: event.payload.pull_request?.head.ref,
    base_ref: event.payload.pull_request?.base.ref,
    repository: REPOSITORY.full_name,
    token: TOKEN,
  };
}

function isTriggered({ on: typed }, { name, ref, payload }) {
  const on =
    typeof typed === 'string' || Array.isArray(typed)
      ? Object.fromEntries([typed].flat().map((one) => [one, {}]))
      : typed;
  if (!(name in on)) return false;
  const defaults = name === 'pull_request' && { types: ['opened', 'synchronize', 'reopened'] };
  const {
    types,
    workflows,
    branches,
    'branches-ignore': ignored,
    tags = [],
  } = { ...defaults, ...on[name] };
  if (types && !types.includes(payload.action)) return false;
  if (workflows) return workflows.includes(payload.workflow_run.name);
  if (branches) return branches.some((branch) => matcherOf(`refs/heads/${branch}`)(ref));
  if (!ignored) return true;
  const matches = (pattern) => matcherOf(pattern)(ref.split('/').slice(2).join('/'));
  return ref.startsWith('refs/tags/') ? tags.some(matches) : !ignored.some(matches);
}

const combinations = (matrix = {}) =>
  Object.entries(matrix).reduce(
    (all, [key, values]) => all.flatMap((some) => values.map((one) => ({ ...some, [key]: one }))),
    [{}],
  );

/** The job's outputs, or the first failing step's error. */
async function runJob(job, contexts, world) {
  const { hub, services, event, failing, real } = world;
  const tools = standIns(services, hub);
  const docker = real.newDocker?.() ?? standInDocker(services);
  const JOB_ENVIRONMENT = fill(job.environment ?? '', contexts);
  const machine = {
    ...tools.env,
    ...real.env,
    ...docker.env,
    RUNNER_TEMP: newFolder(),
    HOME: newFolder(),
    FAILING: failing,
    JOB_ENVIRONMENT,
  };
  const [cwd, env, steps] = [newFolder(), fillAll(job.env, contexts), {}];

  const expanded = job.steps.flatMap((step) =>
    step.uses?.startsWith('./')
      ? localFile(step.uses).runs.steps.map((inner) => ({ ...inner, within: step.id }))
      : step,
  );
  const ran = [];
  // The runner leaves out a job's empty outputs.
  const outputs = () =>
    Object.fromEntries(
      Object.entries(fillAll(job.outputs, { steps })).filter(([, value]) => value),
    );
  world.onJob?.({ env, steps, ran, outputs });
  for (const step of expanded) {
    const known = { ...contexts, env, steps, runner: { temp: machine.RUNNER_TEMP } };
    if (!holds(step.if, known)) continue;
    ran.push(step.within ?? step.id);
    const run = runOf(event, { ...machine, ...env, ...fillAll(step.env, known) });
    if (failing && step.uses?.startsWith(failing)) return { error: `${failing}: failed` };
    const result = step.uses
      ? await ACTIONS[step.uses]({ ...world, cwd, docker, run, inputs: fillAll(step.with, known) })
      : await runScript(step.run, cwd, run);
    tools.apply();
    if (result?.code) return { error: (result.stderr + result.stdout).trim() || 'failed' };
    Object.assign(env, result?.env);
    if (step.id) steps[step.id] = { outputs: result?.outputs ?? {} };
  }
  return { outputs: outputs() };
}

function runOf({ name, ref, sha, number, actor, payload }, env) {
  const variables = {
    GITHUB_REPOSITORY: REPOSITORY.full_name,
    GITHUB_REPOSITORY_ID: String(REPOSITORY.id),
    GITHUB_ACTOR: actor,
    GITHUB_SHA: sha,
    GITHUB_RUN_NUMBER: String(number),
    GITHUB_HEAD_REF: payload.pull_request?.head.ref ?? '',
    GITHUB_BASE_REF: payload.pull_request?.base.ref ?? '',
  };
  return { event: name, ref, payload, env: { ...variables, ...env } };
}

/** As the runner starts bash, but for `-u`, which shows a variable that nothing sets. */
function runScript(script, cwd, run) {
  // An expression in a script would let a branch's name become code.
  expect(script).not.toContain('${{');
  return start('bash', ['--norc', '-euc', script], { cwd, env: runnerEnv(run) });
}
