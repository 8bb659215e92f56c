// The recipes that do without `release-tag`, each as the steps of one workflow.
import { parse, stringify } from 'yaml';
import { EXAMPLES, OLD_EXAMPLES } from '../helpers/docs';
import { newWorld } from './helpers/workflow';

/** `released` runs the workflow on an event, and gives the git tags that it made. */
function worldWith(heading, { index = 0, examples = OLD_EXAMPLES } = {}) {
  const world = newWorld();
  const { content } = examples.filter((one) => one.heading === heading)[index];
  const steps = Object.values(parse(content).jobs)[0].steps;

  async function released(event, env = {}) {
    const edit = (text) => {
      const workflow = parse(text.replace('[main]', '[main, next]'));
      Object.assign(workflow.jobs.release.env, { NODE_AUTH_TOKEN: 'npm', ...env });
      workflow.jobs.release.steps = steps;
      return stringify(workflow);
    };
    const before = world.hub.tags();
    expect(await world.run('Old release', event, { edit })).toBe('ok');
    const made = world.hub.tags().filter((ref) => !before.includes(ref));
    return made.join(' ').replaceAll('refs/tags/', '');
  }
  return { ...world, released };
}

test('a release is made once, when a commit asks for it', async () => {
  const { hub, run, released } = worldWith('Release when there is something to release');
  const first = hub.commit('feat: a');
  expect(await released(first)).toBe('v0.1.0');
  expect(await released(first)).toBe('');
  expect(await released(hub.commit('docs: b'))).toBe('');
  const [late, newer] = [hub.commit('fix: c'), hub.commit('feat: d')];
  expect(await released(newer)).toBe('v0.2.0');
  expect(await released(late)).toBe('');
  expect(await released(hub.commit('feat: e', { branch: 'next' }))).toBe('');
  expect(await run('Old release', hub.propose(1, 'x'))).toBe('skipped');
});

test("a monorepo's part is released when its own folders change", async () => {
  const { hub, released } = worldWith('Release each part of a monorepo');
  const change = (message, ...paths) =>
    hub.commit(message, { files: Object.fromEntries(paths.map((path) => [path, message])) });
  hub.release('api/v1.0.0', change('Start', 'services/api/a', 'libs/shared/a').sha);
  expect(await released(change('feat!: web', 'services/web/a'))).toBe('');
  const fix = change('fix: shared', 'libs/shared/a');
  expect(await released(fix)).toBe('api/v1.0.1');
  expect(await released(fix)).toBe('');
});

test('candidates are counted, and their merge is the release', async () => {
  const { hub, released } = worldWith('Count release candidates');
  hub.release('v1.2.0', hub.commit('Start').sha);
  const [first, second] = ['feat: a', 'fix: b'].map((text) => hub.commit(text, { branch: 'next' }));
  expect(await released(first)).toBe('v1.3.0-rc.1');
  expect(await released(second)).toBe('v1.3.0-rc.2');
  expect([await released(first), await released(second)]).toEqual(['', '']);
  const merge = hub.commit('Merge next', { merges: [second] });
  expect(await released(merge)).toBe('v1.3.0');
  expect([await released(merge), await released(second)]).toEqual(['', '']);
  expect(await released(hub.commit('fix: c', { branch: 'next' }))).toBe('v1.3.1-rc.1');
});

test('a calendar version starts anew each month, and a re-run in a later month makes none', async () => {
  const { hub, released } = worldWith('Use a calendar version');
  const on = (day) => ({ SOURCE_DATE_EPOCH: Date.parse(day) / 1000 });
  const [first, second] = [hub.commit('a'), hub.commit('b')];
  expect(await released(first, on('2026-07-01'))).toBe('v26.7.0');
  expect(await released(second, on('2026-07-31'))).toBe('v26.7.1');
  expect(await released(first, on('2026-08-01'))).toBe('');
  expect(await released(second, on('2026-08-01'))).toBe('');
  expect(await released(hub.commit('c'), on('2026-08-01'))).toBe('v26.8.0');
});

test('the version in package.json is released when it is new', async () => {
  const { hub, released } = worldWith('Release the version in `package.json`');
  const withVersion = (version) =>
    hub.commit(version, { files: { 'package.json': JSON.stringify({ version }) } });
  const first = withVersion('1.2.3');
  expect(await released(first)).toBe('v1.2.3');
  expect(await released(hub.commit('feat: a'))).toBe('');
  expect(await released(withVersion('1.3.0-SNAPSHOT'))).toBe('');
  expect(await released(withVersion('1.3.0'))).toBe('v1.3.0');
  expect(await released(first)).toBe('');
});

const PUBLISH = 'Publish every commit to npm or PyPI';

test.each([[OLD_EXAMPLES], [EXAMPLES]])(
  'a re-run never makes old code the newest canary (%#)',
  async (examples) => {
    const { hub, released, versions, distTags } = worldWith(PUBLISH, { examples });
    hub.release('v1.2.3', hub.commit('Start').sha);
    const [older, newer] = [hub.commit('a'), hub.commit('b')];
    for (const event of [newer, older, newer, hub.commit('c', { branch: 'next' })]) {
      await released(event);
    }
    const version = `1.2.4-0.2.g${newer.sha.slice(0, 7)}`;
    expect([versions, distTags]).toEqual([{ [version]: newer.sha }, { canary: version }]);
  },
);

test('a version for PyPI does not repeat after a .dev tag, or on another branch', async () => {
  const { hub, released, versions } = worldWith(PUBLISH, { index: 1 });
  hub.release('v1.2.3', hub.commit('Start').sha);
  const first = hub.commit('a');
  await released(first);
  hub.release('v1.2.4.dev0', first.sha);
  await released(hub.commit('b', { branch: 'next' }));
  const second = hub.commit('c');
  for (const event of [second, first, second]) await released(event);
  expect(versions).toEqual({ '1.2.4.dev3': first.sha, '1.2.4.dev4': second.sha });
});

test('with {build:nohash}, a version for PyPI sorts above a .dev tag', async () => {
  const { hub, released, versions } = worldWith(PUBLISH, { index: 1, examples: EXAMPLES });
  hub.release('v2.0.6.dev128', hub.commit('Start').sha);
  const first = hub.commit('a');
  await released(first);
  const second = hub.commit('b');
  for (const event of [second, first, second]) await released(event);
  expect(versions).toEqual({ '2.0.6.dev129': first.sha, '2.0.6.dev130': second.sha });
});
