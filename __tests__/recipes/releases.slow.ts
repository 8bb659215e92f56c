import { lifeOfAnImage, lifeOfAPackage } from './helpers/histories';
import { DEPENDABOT } from './helpers/hub';
import { groupOf, newWorld } from './helpers/workflow';

const IMAGE = 'ghcr.io/acme/web';

test('Image: each push moves only the tags that it should', async () => {
  const world = newWorld();
  const expected = Object.entries(await lifeOfAnImage(world));
  expect(world.images).toEqual(
    Object.fromEntries(expected.map(([tag, sha]) => [`${IMAGE}:${tag}`, sha])),
  );
});

test('Multi-platform: each tag gets both platforms of its commit', async () => {
  const { hub, run, images } = newWorld();
  const [older, main] = [hub.push('main'), hub.push('main')];
  const [release, backport] = [hub.tag('v2.0.0'), hub.tag('v1.0.1')];
  for (const event of [main, older, release, backport]) {
    expect(await run('Multi-platform', event)).toBe('ok');
  }
  const both = ({ sha }) => `linux/amd64=${sha} linux/arm64=${sha}`;
  expect(images).toMatchObject({
    [`${IMAGE}:main`]: both(main),
    [`${IMAGE}:latest`]: both(release),
    [`${IMAGE}:1`]: both(backport),
  });
});

test('Multi-platform: one platform alone works too', async () => {
  const { hub, run, images } = newWorld();
  const main = hub.push('main');
  const edit = (text) => text.replace('[amd64, arm64]', '[arm64]');
  expect(await run('Multi-platform', main, { edit })).toBe('ok');
  expect(images[`${IMAGE}:main`]).toBe(`linux/arm64=${main.sha}`);
});

test('Multi-platform: it works as changed for Enterprise Server', async () => {
  const { hub, run, images } = newWorld();
  const main = hub.push('main');
  const edit = (text) =>
    text
      .replace('download-artifact@v8', 'download-artifact@v3-node20')
      .replace('pattern: digest-*, ', '');
  expect(await run('Multi-platform', main, { edit })).toBe('ok');
  expect(images[`${IMAGE}:main`].split(' ').sort()).toEqual([
    `linux/amd64=${main.sha}`,
    `linux/arm64=${main.sha}`,
  ]);
});

test("Release Please: the image is the release's commit, even if main has moved on", async () => {
  const { hub, run, images } = newWorld();
  expect(await run('Release Please', hub.push('main'))).toBe('skipped');
  const { sha } = hub.prepareRelease('v1.2.0');
  expect(await run('Release Please', hub.push('main'))).toBe('ok');
  const tags = ['1.2.0', '1.2', '1', 'latest', `sha-${sha.slice(0, 7)}`];
  expect(images).toEqual(Object.fromEntries(tags.map((tag) => [`${IMAGE}:${tag}`, sha])));
});

test('npm: each push gets its version and dist-tag, once', async () => {
  const world = newWorld();
  const { versions, distTags } = await lifeOfAPackage(world);
  expect([world.versions, world.distTags]).toEqual([versions, distTags]);
});

test.each(['Image', 'Multi-platform', 'npm'])(
  '%s: releases wait for each other, and branches do not',
  (name) => {
    const { hub } = newWorld();
    const events = [hub.tag('v1.0.0'), hub.tag('v2.0.0'), hub.push('release'), hub.push('main')];
    const groups = events.map((event) => groupOf(name, event));
    expect(groups.map((group) => groups.indexOf(group))).toEqual([0, 0, 2, 3]);
  },
);

test('Build: each job of the matrix has its own artifact, for a fork too', async () => {
  const { hub, run, artifacts } = newWorld();
  for (const [event, part] of [
    [hub.propose(77, 'main', { inFork: true }), 'pr-77'],
    [hub.push('dependabot/a', DEPENDABOT), 'dependabot-a'],
  ]) {
    expect(await run('Build', event)).toBe('ok');
    expect(Object.keys(artifacts[event.number])).toEqual([
      `Web-${part}-linux-amd64`,
      `Web-${part}-linux-arm64`,
    ]);
  }
  expect(await run('Build', hub.tag('main'))).toBe('skipped');
});

describe('Publish', () => {
  test("the branch's image has the last build's programs, and they are executable", async () => {
    const { hub, run, images } = newWorld();
    const [older, newer] = [hub.push('fix-a'), hub.push('fix-a')];
    for (const event of [newer, older]) {
      expect(await run('Build', event)).toBe('ok');
      expect(await run('Publish', hub.after('Build', event))).toBe('ok');
    }
    const { sha } = newer;
    expect(images).toEqual({
      [`${IMAGE}:branch-fix-a`]: `${sha} build/linux/amd64/app=${sha} build/linux/arm64/app=${sha}`,
    });
  });

  test('a fork, Dependabot and a failed build publish nothing', async () => {
    const { hub, run } = newWorld();
    for (const [first, conclusion] of [
      [hub.propose(1, 'main', { inFork: true })],
      [hub.push('dependabot/a', DEPENDABOT)],
      [hub.push('main'), 'failure'],
    ]) {
      expect(await run('Publish', hub.after('Build', first, conclusion))).toBe('skipped');
    }
  });
});
