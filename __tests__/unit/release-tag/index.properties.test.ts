// Whole lives of a monorepo, with a workflow that really tags, and with publishing that fails and is re-run.
import fc from 'fast-check';
import { gt, gte, prerelease } from 'semver';
import { graph, idOf, releaseAt } from '../../helpers/graph';
import { check } from '../../helpers/property';
import { afterPush } from '../../helpers/runs';

const linesOf = (component) =>
  [
    '{next} if=default,branch:*.x',
    '{next}-beta.{counter} if=branch:beta',
    '{next}-rc.{counter} if=branch:rc',
  ]
    .map((end) => `${component}/v${end}`)
    .join('\n');
const LINES = { api: linesOf('api'), web: linesOf('web'), cal: 'cal/v{date:YY.MM}.{counter:0}' };

const KINDS =
  'push push push late again again beta beta promote merge backport pull fork force ownRun month fixed'.split(
    ' ',
  );
const lives = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    type: fc.constantFrom('fix', 'fix', 'feat', 'docs', 'fix!'),
    folder: fc.constantFrom('api', 'api', 'web', 'cal'),
    fails: fc.constantFrom('', '', 'before the git tag', 'after the git tag'),
    pick: fc.nat(),
  }),
  { minLength: 5, maxLength: 22, size: 'max' },
);

function newWorld() {
  const [parents, messages, paths] = [{ c0: [] }, { c0: 'Start' }, { c0: 'api/a web/a cal/a' }];
  const heads = { main: 'c0' };
  const tags = new Map(Object.keys(LINES).map((name) => [`${name}/v1.0.0`, { at: 'c0' }]));
  const [published, images, failed] = [new Set(tags.keys()), new Map(), new Set()];
  const world = { heads, tags, published, failed, month: 0, refusals: 0 };

  const contains = (commit, other) =>
    commit === other || parents[commit].some((one) => contains(one, other));
  function commit(from, { type, folder }) {
    const name = `c${Object.keys(parents).length}`;
    [parents[name], messages[name], paths[name]] = [
      from,
      type ? `${type}: ${name}` : 'Merge',
      `${folder}/a`,
    ];
    return name;
  }

  function stepOf({ ref, at, fixed, isFork }, component) {
    const commits = Object.entries(parents).map(([name, from]) => `${name}<${from}`);
    const refs = [
      ...Object.entries(heads).map(([name, tip]) => `heads/${name}=${tip}`),
      ...[...tags].map(([name, tag]) => `tags/${name}=${tag.at}`),
    ];
    const now = Date.UTC(2026, world.month);
    const inputs = {
      'release-tag': (component === 'api' && fixed) || LINES[component],
      'version-paths': component,
      // A fork's commit is on no branch here, so the library cannot tell whether it is the newest.
      images: isFork ? '' : component,
    };
    const where = isFork
      ? afterPush(ref, { head_sha: idOf(at), head_repository: { full_name: 'Guest/x' } }, { now })
      : `${ref}@${at}`;
    return releaseAt(where, graph(commits.join(' '), refs.join(' '), { messages, paths }), inputs, {
      now,
    });
  }

  function makeTag(run, { tag, text, previous, values }) {
    const version = values.GITHUB_RELEASE_VERSION;
    expect([tag, tags.has(tag), run.isFork, run.ref.includes('>')]).toEqual([
      tag,
      false,
      undefined,
      false,
    ]);
    expect(contains(heads[run.ref], run.at)).toBe(true);
    for (const [old, { at }] of tags) {
      if (old.slice(0, 3) !== tag.slice(0, 3) || !contains(run.at, at)) continue;
      expect([tag, old, gt(version, old.slice(5))]).toEqual([tag, old, true]);
    }
    tags.set(tag, { at: run.at, text, previous, run, index: tags.size });
  }

  function pushImage(run, { tag, values }) {
    for (const name of values.GITHUB_DOCKER_TAGS?.split('\n') ?? []) {
      const old = images.get(name);
      if (/:(latest|[\d.]+)$/.test(name)) {
        const version = run.ref.startsWith('tags/')
          ? run.ref.slice(10)
          : values.GITHUB_RELEASE_VERSION;
        expect([name, prerelease(version), gte(version, old ?? version)]).toEqual([
          name,
          null,
          true,
        ]);
        images.set(name, version);
      } else if (name.endsWith(`:${run.ref}`)) expect(run.at).toBe(heads[run.ref]);
    }
    // As the recipes do, it skips a version that the registry has.
    if (tag) published.add(tag);
  }

  function workflow(run, fails = '') {
    failed.delete(run);
    for (const component of Object.keys(LINES)) {
      let step;
      try {
        step = stepOf(run, component);
      } catch (error) {
        expect(error.message).toContain('cannot be released');
        world.refusals++;
        continue;
      }
      const own = [...tags].find(([name, tag]) => tag.run === run && name.startsWith(component));
      if (own) {
        const [name, { previous, text, index }] = own;
        expect(step).toMatchObject({ tag: name, isNew: false });
        // Git does not know when a tag was made, so a lower release that was made later becomes the previous one.
        const isNewer = tags.get(step.previous).index > index;
        if (!isNewer) expect(step).toMatchObject({ previous, text });
      }
      if (step.isNew && fails !== 'before the git tag') makeTag(run, step);
      if (fails) failed.add(run);
      else pushImage(run, step);
    }
  }
  return Object.assign(world, { commit, contains, workflow });
}

test('no git tag is asked for twice, nothing moves back, and re-runs publish every git tag', () => {
  const seen = { tags: 0, prereleases: 0, unpublished: 0, refusals: 0 };
  const property = fc.property(lives, (life) => {
    const world = newWorld();
    const { heads, tags, commit, contains, workflow } = world;
    const runs = [];
    for (const [index, { kind, fails, pick, ...change }] of life.entries()) {
      const start = (run) => runs.push(run) && workflow(run, fails);
      const push = (ref, at) => start({ ref, at: (heads[ref] = at) });
      const [tag, { at: tagged }] = [...tags][pick % tags.size];
      const tip = heads.rc ?? heads.beta;
      const actions = {
        push: () => push('main', commit([heads.main], change)),
        late: () => runs.push({ ref: 'main', at: (heads.main = commit([heads.main], change)) }),
        again: () => runs[0] && workflow(runs[pick % runs.length], fails),
        beta: () => push('beta', commit([heads.beta ?? heads.main], change)),
        promote: () => heads.beta && push('rc', heads.beta),
        merge: () =>
          tip &&
          !contains(heads.main, tip) &&
          push('main', contains(tip, heads.main) ? tip : commit([heads.main, tip], {})),
        backport: () => push('api-1.0.x', commit([heads['api-1.0.x'] ?? 'c0'], change)),
        pull: () => start({ ref: 'topic>main', at: (heads.topic = commit([heads.main], change)) }),
        fork: () => start({ ref: 'main', at: commit([heads.main], change), isFork: true }),
        force: () => start({ ref: 'main', at: commit([heads.main], change) }),
        ownRun: () => start({ ref: `tags/${tag}`, at: tagged }),
        month: () => world.month++,
        fixed: () => start({ ref: 'main', at: heads.main, fixed: `api/v${100 * (index + 1)}.0.0` }),
      };
      actions[kind]();
    }
    seen.unpublished += tags.size - world.published.size;
    for (const run of [...world.failed]) workflow(run);
    expect([...world.published].sort()).toEqual([...tags.keys()].sort());
    seen.tags += tags.size - 3;
    seen.prereleases += [...tags.keys()].filter((name) => name.includes('-rc')).length;
    seen.refusals += world.refusals;
  });
  check(property, 150);
  expect(Object.values(seen)).not.toContain(0);
});
