// What GitHub's service makes of a workflow's job: the message that the runner takes.
import { randomUUID } from 'node:crypto';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';

const field = (mapping, name) => mapping?.map.find(({ key }) => key.value === name)?.value;

/** A context, as the runner's `PipelineContextData`. */
function data(value) {
  if (Array.isArray(value)) return { t: 1, a: value.map(data) };
  if (!value || typeof value !== 'object') return value ?? '';
  return { t: 2, d: Object.entries(value).map(([k, one]) => ({ k, v: data(one) })) };
}

function referenceOf(uses) {
  if (!uses) return { type: 'script' };
  if (uses.startsWith('./')) return { type: 'repository', repositoryType: 'self', path: uses };
  const [name, ref] = uses.split('@');
  return { type: 'repository', repositoryType: 'GitHub', name, ref };
}

/** For the workflow's first job. `secrets` are masked, and `url` is that of the service. */
export async function jobRequest(content, { github, secrets, url }) {
  const { context, value } = parseWorkflow(
    { name: 'a.yml', content },
    new NoOperationTraceWriter(),
  );
  const { jobs } = await convertWorkflowTemplate(context, value);
  expect(context.errors.getErrors()).toEqual([]);
  const job = field(value, 'jobs').get(0).value;
  const variables = {
    'system.github.launch_endpoint': url,
    'system.github.results_endpoint': url,
    'system.jobRequestType': 'RunnerJobRequest',
    'system.github.job': 'job',
    'system.culture': 'en-US',
    'process.clean': 'false',
  };
  const { token, ...event } = github;
  const authorization = { scheme: 'OAuth', parameters: { AccessToken: 'only-for-this-test' } };
  return {
    messageType: 'RunnerJobRequest',
    plan: { planId: randomUUID(), planType: 'actions', version: 12 },
    timeline: { id: randomUUID() },
    ...{ jobId: randomUUID(), jobName: 'job', jobDisplayName: 'job', requestId: 1 },
    resources: {
      endpoints: [{ name: 'SystemVssConnection', url: `${url}/`, data: {}, authorization }],
    },
    variables: Object.fromEntries([
      ...Object.entries(variables).map(([name, value]) => [name, { value }]),
      ...Object.entries({ ...secrets, 'system.github.token': token }).map(([name, value]) => [
        name,
        { value, isSecret: true },
      ]),
    ]),
    contextData: {
      github: data(event),
      inputs: data(event.event.inputs ?? {}),
      ...{ matrix: null, needs: data({}), vars: data({}), strategy: data({}) },
    },
    environmentVariables: [field(value, 'env'), field(job, 'env')].filter(Boolean),
    jobOutputs: field(job, 'outputs'),
    steps: jobs[0].steps.map((step, index) => ({
      type: 'action',
      id: randomUUID(),
      name: step.id,
      contextName: step.id,
      reference: referenceOf(step.uses?.value),
      inputs: step.run
        ? { type: 2, map: [{ Key: 'script', Value: step.run }] }
        : field(field(job, 'steps').get(index), 'with'),
      environment: step.env,
      condition: step.if.expression,
    })),
  };
}
