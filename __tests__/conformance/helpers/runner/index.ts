// A repository whose jobs run on GitHub's own runner, and on our imitation of it.
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse, stringify } from 'yaml';
import { findNode, findProgram } from '../../../../scripts/programs/find';
import { TOKEN } from '../../../helpers/api';
import { git } from '../../../helpers/git';
import { serve } from '../../../helpers/history';
import { newFile, newFolder } from '../../../helpers/process';
import { REPOSITORY } from '../../../recipes/helpers/hub';
import { newServices, standIns } from '../../../recipes/helpers/services';
import { githubContextOf, newWorld } from '../../../recipes/helpers/workflow';
import { startReleasesApi } from './releases-api';
import { runOnWorker } from './worker';

const REAL_GH = newFolder();
symlinkSync(findProgram('gh'), join(REAL_GH, 'gh'));

/** The workflow, with an id for each step and these steps at the end of its first job. */
function withIds(content, ...more) {
  const workflow = parse(content);
  const [job] = Object.values(workflow.jobs);
  job.steps = [...job.steps.map((step, index) => ({ id: `step${index}`, ...step })), ...more];
  return stringify(workflow, { lineWidth: 0 });
}

/** A last step that writes down what a later step sees: in its shell, and in expressions. */
const probe = (file) => ({
  if: 'always()',
  run: `env -0 > '${file}'`,
  env: { PROBE_ENV: '${{ toJSON(env) }}', PROBE_STEPS: '${{ toJSON(steps) }}' },
});

/** Two runs have other ports, times and temporary files. */
const comparable = (values) =>
  JSON.parse(
    JSON.stringify(values)
      .replace(/127\.0\.0\.1:\d+/g, 'SERVER')
      .replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g, 'TIME')
      .replace(/"[^"]*release-notes-[^"]*"/g, '"NOTES"'),
  );

export async function newRunnerWorld() {
  const world = newWorld();
  const [{ hub }, services] = [world, newServices()];
  const api = await startReleasesApi(hub);

  /** `tools` is a folder of programs that go before the stand-ins. */
  async function run(content, event, { node = 24, failing = '', tools = REAL_GH } = {}) {
    const [{ url }, { env, apply }, file] = [
      await serve({ folder: hub.origin }),
      standIns(services, hub),
      newFile(''),
    ];
    const github = {
      ...githubContextOf(event),
      ...{ server_url: url, api_url: `${url}/api/v3`, repository_id: String(REPOSITORY.id) },
      ...{ run_number: String(event.number), run_attempt: '1', workflow: 'Test' },
    };
    const PATH = tools + delimiter + env.PATH;
    const result = await runOnWorker(withIds(content, probe(file)), {
      github,
      secrets: { NPM_TOKEN: 'npm-secret-for-this-test' },
      node: findNode(node),
      env: {
        ...env,
        ...api.env,
        PATH,
        FAILING: failing,
        JOB_ENVIRONMENT: '',
        STAND_IN_ORIGIN: hub.origin,
        GH_REPO: REPOSITORY.full_name,
      },
    });
    apply();
    expect(result.log).toContain("Current runner version: '2.324.0'");
    expect(result.log + result.summary).not.toMatch(
      new RegExp(`${TOKEN}|${btoa(`x-access-token:${TOKEN}`)}`),
    );
    const pairs = readFileSync(file, 'utf8').split('\0').filter(Boolean);
    const shell = Object.fromEntries(pairs.map((pair) => /^(.*?)=(.*)/s.exec(pair).slice(1)));
    return {
      ...result,
      shell,
      env: JSON.parse(shell.PROBE_ENV),
      steps: JSON.parse(shell.PROBE_STEPS),
    };
  }

  /** Runs the job on both, from the same git tags, and expects the same variables, outputs and steps. */
  async function runOnBoth(content, event, options = {}) {
    const tags = () => git(hub.origin, 'tag').split('\n').filter(Boolean);
    const before = tags();
    let imitated;
    const onJob = (job) => (imitated = job);
    const verdict = await world.run('Release', event, {
      ...options,
      edit: () => withIds(content),
      onJob,
    });
    const made = tags().filter((tag) => !before.includes(tag));
    if (made.length > 0) git(hub.origin, 'tag', '--delete', ...made);

    const real = await run(content, event, options);
    const ids = (...outcomes) =>
      Object.keys(real.steps).filter((id) => outcomes.includes(real.steps[id].outcome));
    const ours = Object.keys(imitated.steps).filter(
      (id) => 'ref_slug' in imitated.steps[id].outputs,
    );
    const outputsIn = ({ steps }) => ours.map((id) => steps[id].outputs);
    // Only the stand-in for actions/setup-node sets this one.
    delete imitated.env.NPM_CONFIG_USERCONFIG;
    expect(
      comparable({
        ok: verdict === 'ok',
        ran: imitated.ran,
        made,
        env: imitated.env,
        steps: outputsIn(imitated),
        outputs: imitated.outputs(),
      }),
    ).toEqual(
      comparable({
        ok: real.conclusion === 'succeeded',
        ran: ids('success', 'failure'),
        made: tags().filter((tag) => !before.includes(tag)),
        env: real.env,
        steps: outputsIn(real),
        outputs: real.outputs,
      }),
    );
    // The runner would put its own value in place of ours without a word.
    expect(real.shell).toMatchObject(real.env);
    return real;
  }
  return { hub, run, runOnBoth, releases: api.releases, services };
}
