// The diagrams and the promises of the reference for versions.
import { compare } from 'semver';
import { read } from '../helpers/docs';
import { graph, versionsAt } from '../helpers/graph';

const PAGE = read('docs/reference/versions.md');

/** A `gitGraph` as a history, and each commit whose id also has its current version. */
function readDiagram(text) {
  const [tips, commits, tags, claims] = [{}, [], [], []];
  let branch = 'main';
  for (const line of text.trim().split(/\n */).slice(1)) {
    const [verb, other] = line.split(' ');
    if (verb === 'branch') tips[other] = tips[branch];
    if (verb === 'branch' || verb === 'checkout') {
      branch = other;
      continue;
    }
    const [, name, current, tag] = /id: "(\w+)(?:: (.*?))?"(?: tag: "(.*)")?$/.exec(line);
    commits.push(`${name}<${[tips[branch], verb === 'merge' && tips[other]].filter(Boolean)}`);
    tips[branch] = name;
    if (tag) tags.push(`tags/${tag}=${name}`);
    if (current) claims.push([`${branch}@${name}`, current]);
  }
  const heads = Object.entries(tips).map(([name, tip]) => `heads/${name}=${tip}`);
  return { history: graph(commits.join(' '), [...heads, ...tags].join(' ')), claims };
}

const DIAGRAMS = [...PAGE.matchAll(/^```mermaid\n([^]*?)^```/gm)].map(([, text]) =>
  readDiagram(text),
);

test('there is a diagram for trunk, a release branch and git-flow', () =>
  expect(DIAGRAMS.map(({ claims }) => claims.length)).toEqual([2, 2, 2]));

test.each(DIAGRAMS)('a diagram has the values of the action (%#)', ({ history, claims }) =>
  expect(claims.map(([where]) => [where, versionsAt(where, history).current])).toEqual(claims),
);

test('git-flow gives the same if develop is the default branch', () => {
  const { history } = DIAGRAMS[2];
  expect(versionsAt('develop@D', history, {}, { defaultBranch: 'develop' }).current).toBe('1.1.0');
});

describe('the order of builds, before and after a release at the commit d', () => {
  const builds = (branch, tag, inputs = {}) =>
    ['c', 'e'].map((commit) => {
      const history = graph(
        'a b c d e',
        `heads/main=e heads/${branch}=e tags/v1.2.3=a tags/${tag}=d`,
      );
      const step = versionsAt(`${branch}@${commit}`, history, inputs);
      return step.values.V ?? step.build;
    });

  test.each([
    ['main', 'v1.2.4', {}, 'stays'],
    ['main', 'v1.3.0-rc.1', { 'version-bump': 'minor' }, 'stays'],
    ['main', 'v1.2.4', { 'version-bump': 'minor' }, 'breaks'],
    ['main', 'v1.2.3.post1', {}, 'breaks'],
    ['release/2.0', 'v1.2.4', {}, 'breaks'],
    [
      'main',
      'v1.2.4',
      { 'version-bump': 'minor', names: 'V = semver {next}-0.{commits:all}' },
      'stays',
    ],
  ])('on %s, with %s and %j, it %s', (branch, tag, inputs, order) =>
    expect(compare(...builds(branch, tag, inputs)) < 0 ? 'stays' : 'breaks').toBe(order),
  );
});

test.each([
  ['minor = feature', 'FEATURE: a', '0.2.0'],
  ['major = !', 'fix!: a', '1.0.0'],
  ['patch = feat if=0.x', 'feat: a', '0.1.1'],
  ['patch = *', 'Tidy up', '0.1.1'],
  ['minor = #minor, +semver: minor', 'Tidy up\n\n+semver: minor', '0.2.0'],
  ['none = [skip release]', 'feat: a [skip release]', ''],
  ['major = +semver: major', 'Tidy up +semver: major', '1.0.0'],
])('the rule %s makes %j release %j', (rule, message, version) => {
  expect(PAGE + read('docs/migration.md')).toContain(`\`${rule}\``);
  const history = graph('a b', 'heads/main=b tags/v0.1.0=a', { messages: { b: message } });
  const inputs = { 'version-bump': 'commits', 'version-rules': rule };
  const { bump, next } = versionsAt('main@b', history, inputs);
  expect(bump && next).toBe(version);
});
