// Random histories, in the notation of `graph` and `repositoryWith`.
import fc from 'fast-check';

const VERSIONS = ['1.0.0', '1.1.0', '1.1.1', '1.2.0', '2.0.0', '1.1.2-rc.1', '2.0.0-rc.1', '0.3.0'];

const commit = fc.record({
  steps: fc.oneof(
    fc.constant([1]),
    fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 2 }),
  ),
  type: fc.constantFrom('fix', 'fix', 'feat', 'docs', 'feat!'),
  folder: fc.constantFrom('api', 'web', 'docs'),
  version: fc.oneof(fc.constant(''), fc.constant(''), fc.constantFrom(...VERSIONS)),
});

/** The commits are `c0`, `c1` and so on, and all descend from `c0`. */
export const histories = () =>
  fc.array(commit, { minLength: 2, maxLength: 12, size: 'max' }).map((all) => {
    const names = all.map((_, index) => `c${index}`);
    const parentsOf = ({ steps }, index) =>
      index === 0 ? [] : [...new Set(steps.map((step) => names[Math.max(index - step, 0)]))];
    const byName = (valueOf) =>
      Object.fromEntries(all.map((one, index) => [names[index], valueOf(one)]));
    return {
      names,
      commits: all.map((one, index) => `${names[index]}<${parentsOf(one, index)}`).join(' '),
      tags: all
        .flatMap(({ version }, index) => (version ? `tags/v${version}=c${index}` : []))
        .join(' '),
      messages: byName(({ type }) => `${type}: a`),
      paths: byName(({ folder }) => `${folder}/a`),
    };
  });

const STRAYS = ['v17.4.0', 'v1.0', 'web/v9.0.0', 'nightly-2026.12.24', 'deployed'];
const stepsOf = (longest) =>
  fc.record({
    kind: fc.constantFrom(
      ...'work work work pull pull pull release release release old backMerge root side candidate stray'.split(
        ' ',
      ),
    ),
    length: fc.integer({ min: 1, max: longest }),
    type: fc.constantFrom('fix', 'fix', 'feat', 'docs', 'feat!'),
    folder: fc.constantFrom('api', 'web'),
    pick: fc.nat(),
  });

/**
 * A project's life on `main`, with old branches that are merged late, back-merges, several roots,
 * releases on other branches, stray git tags and wrong clocks. A step adds up to `longest` commits.
 */
export const lives = (longest) =>
  fc.array(stepsOf(longest), { minLength: 3, maxLength: 10, size: 'max' }).map((steps) => {
    const [commits, messages, paths, days, refs, line] = [[], {}, {}, {}, {}, []];
    function commit(parents, { type = 'docs', folder = 'docs', pick = 1 } = {}) {
      const name = `c${commits.length}`;
      commits.push(`${name}<${parents}`);
      messages[name] = parents.length > 1 ? 'Merge' : `${type}: ${name}`;
      if (parents.length < 2) paths[name] = parents.length > 0 ? `${folder}/a` : 'api/a web/a';
      if (pick % 7 === 0) days[name] = pick % 50;
      return name;
    }
    const extend = (length, step?) => {
      for (let count = 0; count < length; count++) line.push(commit(line.slice(-1), step));
    };
    const back = (length) => line[Math.max(line.length - 1 - length, 0)];
    const merge = (other) => line.push(commit([line.at(-1), other]));
    let minor = 0;
    extend(longest * 2);
    refs['tags/v1.0.0'] = line.at(-1);
    for (const step of steps) {
      const { length, pick } = step;
      const actions = {
        work: () => extend(length, step),
        pull: () => merge(commit([back(pick % 3)], step)),
        release: () => (refs[`tags/v1.${++minor}.0`] = line.at(-1)),
        old: () => merge(commit([back(length * 3)], step)),
        backMerge: () => merge(commit([commit([back(length * 2)], step), line.at(-1)])),
        root: () => merge(commit([], step)),
        side: () => (refs[`tags/v1.${pick % (minor + 1)}.1`] = commit([back(length)], step)),
        candidate: () =>
          (refs[`tags/v1.${minor + 1}.0-rc.${(pick % 3) + 1}`] =
            pick % 2 ? line.at(-1) : commit([back(pick % 4)], step)),
        stray: () => (refs[`tags/${STRAYS[pick % STRAYS.length]}`] = back(length)),
      };
      actions[step.kind]();
    }
    const [{ pick }] = steps;
    const ends = { newest: line.at(-1), late: back(2), topic: commit([back(pick % 3)], steps[0]) };
    Object.assign(refs, { 'heads/main': ends.newest, 'heads/topic': ends.topic });
    const release = `v1.${minor}.0`;
    return {
      ...{ commits: commits.join(' '), messages, paths, days },
      refs: Object.entries(refs)
        .map((pair) => pair.join('='))
        .join(' '),
      /** As `runAt` takes them. `main` at the topic's commit was force-pushed. */
      runs: [
        ...Array(4).fill(`main@${ends.newest}`),
        ...[
          `main@${ends.late}`,
          `main@${ends.topic}`,
          `topic@${ends.topic}`,
          `topic>main@${ends.topic}`,
        ],
        ...[`main@${refs[`tags/${release}`]}`, `tags/${release}@${refs[`tags/${release}`]}`],
      ],
    };
  });

const COMMITS = { 'version-from': 'history', 'version-bump': 'commits' };
const NAMES =
  "N = filename {commits}-{bump|'none'}-{ref}\nRC = semver {next}-rc.{counter} optional";

/** Inputs that read the history in different ways. */
export const READERS = [
  { ...COMMITS, names: NAMES },
  { ...COMMITS, 'version-paths': 'api', names: 'N = filename {commits}' },
  {
    ...COMMITS,
    'release-tag': 'v{next}\nv{next}-rc.{counter} if=branch:topic',
    images: 'a',
    labels: 'org.opencontainers.image.created=',
  },
];
