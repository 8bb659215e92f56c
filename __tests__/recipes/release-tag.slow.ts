// The workflow of the releases page, with each of the page's examples as its first step.
import { parse, stringify } from 'yaml';
import { EXAMPLES } from '../helpers/docs';
import { lifeOfAReleasedApp } from './helpers/histories';
import { newWorld } from './helpers/workflow';

/** `released` runs the workflow on an event and once more, and gives the git tags that it made. */
function worldWith(heading) {
  const { hub, run } = newWorld();
  const { content } = EXAMPLES.find(
    (one) => one.page === 'docs/releases.md' && one.heading === heading,
  );
  const steps = Object.values(parse(content).jobs)[0].steps.filter(({ uses }) => uses);

  async function released(event, env = {}) {
    const edit = (text) => {
      const workflow = parse(text.replace('[main]', "[main, next, '*.x']"));
      workflow.on.workflow_dispatch = {};
      Object.assign(workflow.jobs.release, { env }).steps.splice(0, 1, ...steps);
      return stringify(workflow);
    };
    const before = hub.tags();
    expect([await run('Release', event, { edit }), await run('Release', event, { edit })]).toEqual([
      'ok',
      'ok',
    ]);
    return hub.tags().slice(before.length).join(' ').replaceAll('refs/tags/', '');
  }
  return { hub, released };
}

test.concurrent.each([
  ['fix: round prices', 'v1.2.4'],
  ['feat: add a cart', 'v1.3.0'],
  ['feat!: drop the old API', 'v2.0.0'],
  ['docs: explain the cart', ''],
])('after v1.2.3, %j releases %j', async (message, tag) => {
  const { hub, released } = worldWith('Release from the default branch');
  hub.release('v1.2.3', hub.commit('Start').sha);
  expect(await released(hub.commit(message))).toBe(tag);
});

test.concurrent('one folder of a monorepo', async () => {
  const { hub, released } = worldWith('Release one folder of a monorepo');
  const change = (message, ...paths) =>
    hub.commit(message, { files: Object.fromEntries(paths.map((path) => [path, message])) });
  hub.release('api/v1.0.0', change('Start', 'services/api/a', 'libs/shared/a').sha);
  expect(await released(change('feat!: a', 'services/web/a'))).toBe('');
  expect(await released(change('feat: b', 'libs/shared/a'))).toBe('api/v1.0.1');
  expect(await released(change('feat: c', 'services/api/a'))).toBe('api/v1.1.0');
});

test.concurrent('candidates and backports', async () => {
  const { hub, released } = worldWith('Release candidates and backports');
  hub.release('v1.2.3', hub.commit('Start').sha);
  const backport = hub.commit('fix: a', { branch: '1.2.x' });
  expect(await released(hub.commit('feat: a', { branch: 'next' }))).toBe('v1.3.0-rc.1');
  const second = hub.commit('feat: b', { branch: 'next' });
  expect(await released(second)).toBe('v1.3.0-rc.2');
  expect(await released(hub.commit('Merge next', { merges: [second] }))).toBe('v1.3.0');
  expect(await released(backport)).toBe('v1.2.4');
});

test.concurrent('a calendar version', async () => {
  const { hub, released } = worldWith('Use a calendar version');
  const on = (day) => ({ SOURCE_DATE_EPOCH: Date.parse(day) / 1000 });
  expect(await released(hub.commit('a'), on('2026-07-01'))).toBe('v26.7.0');
  const second = hub.commit('b');
  expect(await released(second, on('2026-07-31'))).toBe('v26.7.1');
  expect(await released(second, on('2026-08-01'))).toBe('');
});

test.concurrent('the version in a file', async () => {
  const { hub, released } = worldWith('Release the version in a file');
  expect(
    await released(hub.commit('a', { files: { 'package.json': '{ "version": "1.2.3" }' } })),
  ).toBe('v1.2.3');
  expect(await released(hub.commit('feat: a'))).toBe('');
});

test.concurrent('a version by hand', async () => {
  const { hub, released } = worldWith('Choose a version by hand');
  expect(await released(hub.commit('feat: a'))).toBe('v0.1.0');
  expect(await released(hub.dispatch({ tag: 'v2.0.0' }))).toBe('v2.0.0');
});

test.concurrent(
  'whichever step fails, a re-run finishes the release and moves nothing back',
  async () => {
    const world = newWorld();
    const { images, ...ofNpm } = await lifeOfAReleasedApp(world);
    const named = Object.entries(images).map(([tag, commit]) => [
      `ghcr.io/acme/web:${tag}`,
      commit,
    ]);
    expect(world.images).toEqual(Object.fromEntries(named));
    expect({ versions: world.versions, distTags: world.distTags }).toEqual(ofNpm);
  },
);

const stepsUnder = (heading) =>
  Object.values(parse(EXAMPLES.find((one) => one.heading === heading).content).jobs)[0].steps;

test.concurrent(
  "the README's example releases only the default branch, and only once",
  async () => {
    const { hub, run } = newWorld();
    const edit = () => EXAMPLES.find(({ heading }) => heading === 'Make a release').content;
    hub.release('v1.2.3', hub.commit('Start').sha);
    for (const [message, branch] of [['docs: a'], ['fix: a'], ['feat!: a', 'work'], ['feat: a']]) {
      const event = hub.commit(message, { branch });
      for (const attempt of [1, 2]) {
        expect([attempt, await run('Release', event, { edit })]).toEqual([attempt, 'ok']);
      }
    }
    expect(hub.tags().join(' ').replaceAll('refs/tags/', '')).toBe('v1.2.3 v1.2.4 v1.3.0');
  },
);

test.concurrent('the steps that publish a package do so once, also after a failure', async () => {
  const { hub, run, versions, distTags } = newWorld();
  const edit = (text) => {
    const workflow = parse(text);
    workflow.jobs.release.steps.push(...stepsUnder('Publish a package'));
    return stringify(workflow);
  };
  hub.release('v1.2.3', hub.commit('Start').sha);
  expect(await run('Release', hub.commit('docs: a'), { edit })).toBe('ok');
  const feature = hub.commit('feat: a');
  expect(await run('Release', feature, { edit, failing: 'actions/setup-node' })).toContain(
    'failed',
  );
  for (const event of [feature, feature]) expect(await run('Release', event, { edit })).toBe('ok');
  expect([versions, distTags]).toEqual([{ '1.3.0': feature.sha }, { latest: '1.3.0' }]);
});
