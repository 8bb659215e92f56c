// What holds on any history.
import fc from 'fast-check';
import { gte, inc } from 'semver';
import { withAncestors } from '../../../src/history/graph';
import { projectVersion } from '../../../src/release';
import { graph, idOf, versionsAt } from '../../helpers/graph';
import { check } from '../../helpers/property';
import { histories } from '../../helpers/random-histories';

const BRANCHES = ['main', 'main', 'next', '1.x', '1.1.x', '2.0.x', 'release/1.2', 'release/3.0'];
const runs = fc.record({
  history: histories(),
  branch: fc.constantFrom(...BRANCHES),
  bump: fc.constantFrom('commits', 'commits', 'commits', 'patch', 'minor'),
  picks: fc.tuple(fc.nat(), fc.nat()),
});

function stepOf({ history, branch, bump, picks }, inputs = {}) {
  const [head, tip] = picks.map((pick) => history.names[pick % history.names.length]);
  const refs = `heads/main=${history.names.at(-1)} heads/${branch}=${tip} ${history.tags}`;
  const all = graph(history.commits, refs, history);
  return { ...versionsAt(`${branch}@${head}`, all, { 'version-bump': bump, ...inputs }), tip };
}

test('{bump} agrees with {next}, or there is a warning', () => {
  const seen = new Set();
  const property = fc.property(runs, (run) => {
    const { bump, next, current, warnings, facts } = stepOf({
      ...run,
      picks: [run.picks[0], run.picks[0]],
    });
    if (!bump || warnings.some((text) => text.includes('{next}'))) return;
    const previous = projectVersion(facts).decision.previous?.release.version ?? '0.0.0';
    const raised = ['major', 'minor', 'patch'].find((level) => gte(next, inc(previous, level)));
    seen.add(bump);
    // A prerelease that was tagged by hand may have gone further than the commits would.
    if (current.includes('-')) expect(gte(next, inc(previous, bump))).toBe(true);
    else expect([bump, next]).toEqual([raised, next]);
  });
  check(property, 2000);
  expect(seen.size).toBe(3);
});

test('a component whose paths no commit or merge changed has nothing to release', () => {
  const property = fc.property(runs, (run) => {
    const { paths, tags } = run.history;
    const history = {
      ...run.history,
      paths: { ...paths, c0: 'quiet/a' },
      tags: `${tags} tags/quiet/v1.0.0=c0`,
    };
    const inputs = { component: 'quiet', 'version-paths': 'quiet' };
    expect(stepOf({ ...run, history }, inputs).bump).toBe('');
  });
  check(property, 300);
});

test("a pushed commit that the server's branch no longer contains is never released", () => {
  let withdrawn = 0;
  const property = fc.property(runs, fc.constantFrom('branch', ''), (run, refType) => {
    const { facts, tip } = stepOf(run);
    const { commits } = facts.git.history;
    if (withAncestors([commits.get(idOf(tip))]).has(commits.get(facts.source.sha))) return;
    withdrawn++;
    const git = { ...facts.git, origin: 'server' };
    const version = projectVersion({ ...facts, git, source: { ...facts.source, refType } });
    expect(version?.decision.level ?? '').toBe('');
  });
  check(property, 500);
  expect(withdrawn).toBeGreaterThan(10);
});
