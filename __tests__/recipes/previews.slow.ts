import { DEPENDABOT } from './helpers/hub';
import { groupOf, newWorld } from './helpers/workflow';

const PR_77 = 'acme-web-pr-77';
const labelsOf = (number) => ({ 'preview-of': '1001', 'preview-pr': number });

describe('Preview', () => {
  test.each([true, false])(
    'runs the head commit until it is closed (merged: %s)',
    async (merged) => {
      const { hub, run, namespaces } = newWorld();
      const production = (namespaces['acme-web-main'] = { labels: {} });
      const events = [];
      for (let pushes = 0; pushes < 2; pushes++) {
        events.push(hub.propose(77, 'feat/$(Login)'));
        expect(await run('Preview', events.at(-1))).toBe('ok');
        expect(namespaces[PR_77]).toEqual({ labels: labelsOf('77'), runs: hub.pulls[77].head.sha });
      }
      expect(await run('Preview', events[0])).toBe('ok');
      expect(namespaces[PR_77].runs).toBe(hub.pulls[77].head.sha);

      const closed = hub.close(77, { merged });
      expect(await run('Preview', closed)).toBe('ok');
      expect(namespaces).toEqual({ 'acme-web-main': production });
      expect(groupOf('Preview', closed)).toBe(groupOf('Preview', events[0]));
    },
  );

  test('skips a fork and Dependabot', async () => {
    const { hub, run } = newWorld();
    const events = [
      hub.propose(1, 'main', { inFork: true }),
      hub.close(1, { merged: true }),
      hub.propose(2, 'dependabot/npm_and_yarn/a-1.0.1', { actor: DEPENDABOT }),
      hub.close(2, { actor: DEPENDABOT }),
    ];
    for (const event of events) expect(await run('Preview', event)).toBe('skipped');
  });
});

describe('Sweep', () => {
  test('removes the preview of a closed pull request, and nothing else', async () => {
    const { hub, run, namespaces } = newWorld();
    for (const number of [77, 78]) await run('Preview', hub.propose(number, `fix-${number}`));
    hub.close(77);
    Object.assign(namespaces, {
      'of-another-repository': { labels: { ...labelsOf('77'), 'preview-of': '10010' } },
      'without-a-number': { labels: { 'preview-of': '1001' } },
      'without-a-repository': { labels: { 'preview-pr': '77' } },
    });
    const before = Object.keys(namespaces);
    expect(await run('Sweep', hub.schedule())).toBe('ok');
    expect(before.filter((name) => !(name in namespaces))).toEqual([PR_77]);
  });

  test('passes when there is no preview', async () => {
    const { hub, run } = newWorld();
    expect(await run('Sweep', hub.schedule())).toBe('ok');
  });

  test.each(['kubectl get', 'gh api repos/Acme/Web/pulls/1', 'kubectl delete namespace pr-1'])(
    'deletes nothing after an error in %s',
    async (failing) => {
      const { hub, run, namespaces } = newWorld();
      for (const number of ['1', '2']) {
        hub.pulls[number] = { number, state: 'closed' };
        namespaces[`pr-${number}`] = { labels: labelsOf(number) };
      }
      expect(await run('Sweep', hub.schedule(), { failing })).toMatch(/: failed$/);
      expect(Object.keys(namespaces)).toEqual(['pr-1', 'pr-2']);
    },
  );
});

describe('Preview on request', () => {
  const NAME = 'Preview on request';

  test.each(['mona', 'boss'])(
    "%s's comment deploys it, and the sweep removes it",
    async (actor) => {
      const ask = (hub) => hub.comment(77, '/preview', actor);
      const { hub, run, namespaces } = newWorld();
      const opened = hub.propose(77, 'feat/Login');
      expect(await run(NAME, ask(hub))).toBe('ok');
      expect(namespaces).toEqual({
        [PR_77]: { labels: labelsOf('77'), runs: hub.pulls[77].head.sha },
      });
      expect(groupOf(NAME, ask(hub))).toBe(groupOf('Preview', opened));

      hub.close(77);
      expect(await run('Sweep', hub.schedule())).toBe('ok');
      expect(namespaces).toEqual({});
    },
  );

  test('deploys no fork, and nothing that is no pull request or that a stranger asks for', async () => {
    const { hub, run, namespaces, images } = newWorld();
    hub.propose(77, 'feat/Login');
    hub.propose(78, 'main', { inFork: true });
    for (const [event, result] of [
      [hub.comment(78, '/preview'), 'A fork gets no preview.'],
      [hub.comment(77, '/preview', 'mallory'), 'failed'],
      [hub.comment(77, '/preview', 'nobody'), 'No such file'],
      [hub.comment(77, 'Nice'), 'skipped'],
      [hub.comment(5, '/preview'), 'skipped'],
    ]) {
      expect(await run(NAME, event)).toContain(result);
    }
    expect([namespaces, images]).toEqual([{}, {}]);
  });
});
