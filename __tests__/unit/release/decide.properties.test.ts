// Whole lives of a monorepo, with a workflow that really tags whenever the step says so.
import fc from 'fast-check';
import { compare, gt, prerelease } from 'semver';
import { graph, parseCommits, versionsAt } from '../../helpers/graph';
import { check } from '../../helpers/property';

const COMPONENTS = ['api', 'web'];
const change = fc.record({
  type: fc.constantFrom('fix', 'fix', 'feat', 'docs', 'fix!'),
  folder: fc.constantFrom(...COMPONENTS, 'docs'),
});
const events = fc.array(
  fc.record({
    kind: fc.constantFrom(
      'push',
      'push',
      'merge',
      'fork',
      'run',
      'run',
      'run',
      'candidate',
      'backport',
    ),
    change,
    pick: fc.nat(),
  }),
  { minLength: 5, maxLength: 30, size: 'max' },
);

function newRepository() {
  const commits = ['c0'];
  const [messages, paths] = [{ c0: 'Start' }, { c0: 'api/a web/a docs/a' }];
  const [heads, tags] = [{ main: 'c0' }, new Map()];
  const refs = () =>
    [
      ...Object.entries(heads).map(([name, at]) => `heads/${name}=${at}`),
      ...[...tags].map(([name, at]) => `tags/${name}=${at}`),
    ].join(' ');
  const contains = (commit, other) => {
    const parents = new Map(parseCommits(commits.join(' ')).map((one) => [one.name, one.parents]));
    const all = new Set([commit]);
    for (const one of all) parents.get(one).forEach((parent) => all.add(parent));
    return all.has(other);
  };
  function commit(parents, { type, folder }) {
    const name = `c${commits.length}`;
    commits.push(`${name}<${parents}`);
    [messages[name], paths[name]] = [type ? `${type}: ${name}` : 'Merge', `${folder}/a`];
    return name;
  }
  const step = (where, component) =>
    versionsAt(where, graph(commits.join(' '), refs(), { messages, paths }), {
      component,
      'version-bump': 'commits',
      'version-paths': component,
      names: 'RC = semver {next}-rc.{counter} optional\nCOMMITS = filename {commits}',
    });
  const releasesOf = (component) =>
    [...tags]
      .filter(([name]) => name.startsWith(component))
      .map(([name, at]) => ({ version: name.slice(5), at }));
  return { heads, tags, messages, paths, commit, contains, step, releasesOf };
}

test('no git tag is asked for twice, no line goes backwards, and every fix is released', () => {
  const property = fc.property(events, (life) => {
    const { heads, tags, messages, paths, commit, contains, step, releasesOf } = newRepository();
    const runs = [];

    function workflow(where, asCandidate = false) {
      const [ref, at] = where.split('@');
      for (const component of COMPONENTS.filter(
        (one) => !ref.includes('.x') || ref.startsWith(one),
      )) {
        const { bump, next, values } = step(where, component);
        if (ref.includes('>')) expect(values.RC).toBe('');
        if (!bump || ref.includes('>') || (asCandidate && values.COMMITS === '0')) continue;
        const version = asCandidate ? values.RC : next;
        const tag = `${component}/v${version}`;
        expect(tags.has(tag)).toBe(false);
        for (const old of releasesOf(component)) {
          if (contains(at, old.at)) {
            expect([old.version, gt(version, old.version)]).toEqual([old.version, true]);
          }
          expect(old.at !== at && contains(old.at, at)).toBe(false);
          if (old.at === at) {
            expect([prerelease(old.version) !== null, asCandidate]).toEqual([true, false]);
          }
        }
        tags.set(tag, at);
        expect(step(`tags/${tag}@${at}`, component)).toMatchObject({
          bump: '',
          values: asCandidate ? { RC: version } : {},
        });
      }
    }
    const push = (branch, name) => runs.push(`${branch}@${(heads[branch] = name)}`);

    for (const { kind, change, pick } of life) {
      const earlier = runs[pick % runs.length];
      if (kind === 'push') push('main', commit(heads.main, change));
      if (kind === 'merge' || kind === 'fork') {
        const head = commit(earlier?.startsWith('main') ? earlier.split('@')[1] : 'c0', change);
        runs.push(`${kind === 'fork' ? 'Guest:main' : 'topic'}>main@${head}`);
        if (kind === 'merge') push('main', commit(`${heads.main},${head}`, {}));
      }
      // A run may come late, never or twice.
      if (kind === 'run' && earlier) workflow(earlier);
      if (kind === 'candidate' && earlier) workflow(earlier, true);
      if (kind === 'backport') {
        const stable = releasesOf('api').filter(({ version }) => !prerelease(version));
        const line = ({ version }) => version.replace(/\d+$/, 'x');
        const sorted = stable.sort((a, b) => compare(b.version, a.version));
        const old = sorted.find((one) => line(one) !== line(sorted[0]));
        const branch = old && `api-${line(old)}`;
        if (old) push(branch, commit(heads[branch] ?? old.at, { ...change, folder: 'api' }));
      }
    }

    for (const [branch, at] of Object.entries(heads)) workflow(`${branch}@${at}`);
    for (const [name, message] of Object.entries(messages)) {
      const folder = paths[name].split('/')[0];
      const isPushed = Object.values(heads).some((tip) => contains(tip, name));
      if (!message.startsWith('fix') || folder === 'docs' || !isPushed) continue;
      const isReleased = releasesOf(folder).some(
        ({ version, at }) => !prerelease(version) && contains(at, name),
      );
      expect([name, isReleased]).toEqual([name, true]);
    }
  });
  check(property, 150);
});
