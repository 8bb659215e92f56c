// The whole history is the judge. Here a fetch to a small depth is imitated, so that thousands of cases are quick.
import fc from 'fast-check';
import { shortHistoryOf } from '../../../src/history/graph';
import { eventFactsOf, withGathered } from '../../../src/library/facts';
import { evaluate } from '../../../src/registry/evaluate';
import { planFor } from '../../../src/registry/plan';
import { asObject } from '../../../src/registry/results';
import { shortHistoryPlan } from '../../../src/registry/short-history';
import { graph, runAt } from '../../helpers/graph';
import { check } from '../../helpers/property';
import { lives, READERS } from '../../helpers/random-histories';

function fetched(commits, wanted, depth) {
  const all = new Map(commits.map((commit) => [commit.sha, commit]));
  const depths = new Map(wanted.map((sha) => [sha, 1]));
  for (const [sha, own] of depths) {
    if (own < depth) {
      all.get(sha).parents.forEach((parent) => depths.has(parent) || depths.set(parent, own + 1));
    }
  }
  const cutOff = [...depths.keys()].filter((sha) => depths.get(sha) === depth);
  const listed = [...depths.keys()].map((sha) => ({
    sha,
    parents: cutOff.includes(sha) ? [] : all.get(sha).parents,
  }));
  return { listed, cutOff };
}

function answerOf(plan, facts) {
  const { results, warnings, notes, error } = evaluate(plan, facts);
  return JSON.stringify([asObject(results), warnings, notes, error?.message]);
}

test('a short history that is called enough gives the values and warnings of the whole one', () => {
  const seen = { enough: 0, wrongWithoutProof: 0 };
  const cases = [lives(5), fc.nat(), fc.constantFrom(...READERS), fc.integer({ min: 2, max: 16 })];
  const property = fc.property(...cases, (life, pick, inputs, depth) => {
    const given = graph(life.commits, life.refs, life);
    const run = runAt(life.runs[pick % life.runs.length], given, { inputs });
    const plan = planFor(eventFactsOf(run).settings);
    const gathered = withGathered(eventFactsOf(run), plan.needs, run);
    const whole = { ...gathered, git: { ...gathered.git, origin: 'server' } };
    const refs = { tags: Object.entries(given.tags), branches: Object.entries(given.branches) };
    const short = whole.git.history && shortHistoryPlan(plan.needs, whole, refs, undefined);
    if (!short) return;

    const { listed, cutOff } = fetched(
      given.commits,
      [whole.git.commit.sha, ...short.wanted],
      depth,
    );
    const history = shortHistoryOf({ commits: listed, ...refs });
    const git = { ...whole.git, history };
    const [expected, answer] = [answerOf(plan, whole), answerOf(plan, { ...whole, git })];
    if (
      short.isEnough(
        git,
        cutOff.map((sha) => history.commits.get(sha)),
      )
    ) {
      expect(answer).toBe(expected);
      if (cutOff.length > 0) seen.enough++;
    } else if (answer !== expected) seen.wrongWithoutProof++;
  });
  check(property, 2000);
  expect(Math.min(seen.enough, seen.wrongWithoutProof)).toBeGreaterThan(20);
});

test.each(['A = filename {commits:all}', 'A = filename a if=on:main'])(
  '%s needs the whole history',
  (names) => {
    const facts = eventFactsOf({ ref: 'main', inputs: { 'version-from': 'history', names } });
    const refs = { tags: [['v1.0.0', 'a']], branches: [] };
    expect(shortHistoryPlan(planFor(facts.settings).needs, facts, refs, undefined)).toBeUndefined();
  },
);
