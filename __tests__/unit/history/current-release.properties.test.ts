// The rule for {current}, against a slow model that follows the docs word for word.
import fc from 'fast-check';
import { lt, rcompare } from 'semver';
import { valuesFor } from '../../../src/library';
import { check } from '../../helpers/property';

const VERSIONS = [
  '1.0.0',
  '1.0.1',
  '1.1.0-rc.1',
  '1.1.0-rc.10',
  '1.1.0-rc.9',
  '1.1.0',
  '1.10.0',
  '2.0.0-beta',
  '2.0.0',
];
const sha = (index) => (index + 0xa0).toString(16).padEnd(40, '0');

/** A commit's parents are among the three before it, so that lines part and meet often. */
const histories = fc
  .record({
    steps: fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 3 }), { minLength: 1 }), {
      minLength: 2,
      maxLength: 11,
    }),
    tags: fc.dictionary(fc.constantFrom(...VERSIONS), fc.nat()),
    main: fc.nat(2),
    head: fc.nat(),
  })
  .map(({ steps, tags, main, head }) => ({
    parents: steps.map((back, index) => back.map((step) => index - step).filter((one) => one >= 0)),
    tags: Object.entries(tags).map(([name, at]) => [name, at % steps.length]),
    main: Math.max(steps.length - 1 - main, 0),
    head: head % steps.length,
  }));

function model({ parents, tags, main, head }) {
  const has = (commit, other) => commit === other || parents[commit].some((one) => has(one, other));
  const lineOf = (commit) => (commit === undefined ? [] : [commit, ...lineOf(parents[commit][0])]);
  const hasMerged = (commit) =>
    parents[commit].length > 1 && parents[commit].slice(1).every((one) => has(head, one));
  const isLater = (at) =>
    (at !== head && has(at, head)) ||
    lineOf(main).some((one) => has(at, one) && !has(head, one) && !hasMerged(one));
  const [[current = '0.0.0', at] = []] = tags
    .filter(([name, at]) => (name.includes('-') ? has(head, at) : !isLater(at)))
    .sort(([a], [b]) => rcompare(a, b));
  const commits = parents.filter(
    (_, one) => has(head, one) && (at === undefined || !has(at, one)),
  ).length;
  return {
    GITHUB_CURRENT_VERSION: current,
    COMMITS: String(commits),
    ON_MAIN: has(main, head) ? 'x' : '',
  };
}

function valuesOf({ parents, tags, main, head }) {
  const history = {
    commits: parents.map((own, index) => ({ sha: sha(index), parents: own.map(sha) })).reverse(),
    tags: Object.fromEntries(tags.map(([name, at]) => [`v${name}`, sha(at)])),
    branches: { main: sha(main) },
  };
  const inputs = {
    'version-from': 'history',
    names: 'COMMITS = docker-tag {commits}\nON_MAIN = docker-tag x if=on:main',
  };
  return valuesFor({ ref: 'topic', sha: sha(head), defaultBranch: 'main', history, inputs });
}

test('{current}, {commits} and if=on: are those of the model, and {build} sorts between {current} and {next}', () =>
  check(
    fc.property(histories, (history) => {
      const values = valuesOf(history);
      expect(values).toMatchObject(model(history));
      expect(lt(values.GITHUB_CURRENT_VERSION, values.GITHUB_BUILD_VERSION)).toBe(true);
      expect(lt(values.GITHUB_BUILD_VERSION, values.GITHUB_NEXT_VERSION)).toBe(true);
    }),
    2000,
  ));
