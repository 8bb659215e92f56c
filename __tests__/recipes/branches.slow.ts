import { DEPENDABOT } from './helpers/hub';
import { groupOf, newWorld } from './helpers/workflow';

describe('Helm', () => {
  const running = (releases) => Object.values(releases).map(({ runs }) => runs);

  test('each branch runs its last commit until it is deleted', async () => {
    const { hub, run, releases } = newWorld();
    const first = hub.push('fix/a');
    expect(await run('Helm', first)).toBe('ok');
    const pushes = ['fix/a', 'fix-a', 'main', 'Main'].map((branch) => hub.push(branch));
    for (const event of [...pushes, first]) expect(await run('Helm', event)).toBe('ok');
    expect(running(releases)).toEqual(pushes.map(({ sha }) => sha));

    const deleted = hub.remove('fix/a');
    for (const event of [deleted, hub.remove('Main')]) expect(await run('Helm', event)).toBe('ok');
    expect(await run('Helm', pushes[0])).toBe('ok');
    expect(releases).toEqual({
      'web-fix-a': expect.objectContaining({ runs: pushes[1].sha }),
      'web-main': expect.objectContaining({ runs: pushes[2].sha }),
    });
    expect([first, deleted].map((one) => groupOf('Helm', one))).toEqual([
      'helm-fix/a',
      'helm-fix/a',
    ]);
  });

  test('skips the deletion of a tag', async () => {
    const { hub, run } = newWorld();
    hub.tag('main');
    expect(await run('Helm', hub.remove('main', 'tag'))).toBe('skipped');
  });
});

test('Deploy: the branch picks the environment, and no other ref gets one', async () => {
  const { hub, run, environments } = newWorld();
  const [older, main, release] = [hub.push('main'), hub.push('main'), hub.push('release/1.0')];
  for (const event of [main, release, older]) expect(await run('Deploy', event)).toBe('ok');
  for (const event of [hub.push('production'), hub.push('Main'), hub.tag('main')]) {
    expect(await run('Deploy', event)).toBe('skipped');
  }
  expect(environments).toEqual({ production: main.sha, staging: release.sha });
});

test('After a merge: the base branch gets its newest merge commit', async () => {
  const { hub, run, environments } = newWorld();
  const close = (number, branch, options = {}) => {
    hub.propose(number, branch, options);
    return hub.close(number, { merged: true, ...options });
  };
  const [older, main] = [close(1, 'a'), close(2, 'b')];
  const release = close(3, 'c', { into: 'release/1.0' });
  for (const event of [main, release, older]) expect(await run('After a merge', event)).toBe('ok');
  for (const options of [{ merged: false }, { inFork: true }, { actor: DEPENDABOT }]) {
    expect(await run('After a merge', close(4, 'd', options))).toBe('skipped');
  }
  expect(environments).toEqual({ main: main.sha, 'release-1-0-05c07dbf': release.sha });
});

test('Another ref: the name has the ref and the commit that were checked out', async () => {
  const { hub, run, environments } = newWorld();
  const [branch, tag] = [hub.push('login'), hub.tag('beta')];
  for (const ref of ['login', 'refs/tags/beta']) {
    expect(await run('Another ref', hub.dispatch({ ref }))).toBe('ok');
  }
  expect(environments).toEqual({
    [`login-${branch.sha.slice(0, 7)}`]: branch.sha,
    [`beta-${tag.sha.slice(0, 7)}`]: tag.sha,
  });
});

/** The caller as one job, which uses the action as the page says. */
const withComposite = (text) =>
  text
    .replace(/ {2}names:[^]*needs: names/, '  deploy:')
    .replace(/ {4}env:\n.*\n/, '')
    .replace('- run:', '- uses: ./.github/actions/names\n      - run:');

test.each([
  ['Reusable', undefined],
  ['Composite', withComposite],
])("%s: the caller's step gets the name of the caller's branch", async (_, edit) => {
  const { hub, run, environments } = newWorld();
  const push = hub.push('fix/a');
  expect(await run('Caller', push, { edit })).toBe('ok');
  expect(environments).toEqual({ 'fix-a-bd4be54f': push.sha });
});

test.each(['Helm', 'Image', 'Multi-platform', 'npm'])(
  '%s skips the merge queue, forks and Dependabot',
  async (name) => {
    const { hub, run } = newWorld();
    const events = [
      hub.push('gh-readonly-queue/main/pr-1-f00d'),
      hub.propose(1, 'main', { inFork: true }),
      hub.push('dependabot/a', DEPENDABOT),
      hub.remove('dependabot/a', 'branch', DEPENDABOT),
    ];
    for (const event of events) expect(await run(name, event)).toBe('skipped');
  },
);
