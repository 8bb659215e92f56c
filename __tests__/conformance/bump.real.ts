// On generated histories, semantic-release judges `{bump}`, and `git log` the commits that count.
import fc from 'fast-check';
import { TOOLS } from '../../scripts/conformance/install';
import { git } from '../helpers/git';
import { graph, idOf, versionsAt } from '../helpers/graph';
import { onServer, repositoryWith, serve } from '../helpers/history';
import { start } from '../helpers/process';
import { check } from '../helpers/property';
import { published } from '../helpers/runner';

async function theirBumps(histories) {
  const program = `
    import { analyzeCommits } from '@semantic-release/commit-analyzer';
    const context = { cwd: process.cwd(), logger: { log() {} } };
    const bumps = [];
    for (const messages of JSON.parse(process.argv[1])) {
      const commits = messages.map((message, index) => ({ message, hash: String(index).repeat(40) }));
      bumps.push((await analyzeCommits({ preset: 'conventionalcommits' }, { ...context, commits })) ?? '');
    }
    console.log(JSON.stringify(bumps));`;
  const args = ['--input-type=module', '--eval', program, JSON.stringify(histories)];
  const { stdout, stderr } = await start(process.execPath, args, { cwd: TOOLS });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

function ourBump(messages) {
  const names = messages.map((_, index) => `c${index}`);
  const history = graph(`a ${names.join(' ')}`, `heads/main=${names.at(-1)} tags/v1.0.0=a`, {
    messages: Object.fromEntries(names.map((name, index) => [name, messages[index]])),
  });
  return versionsAt(`main@${names.at(-1)}`, history, { 'version-bump': 'commits' }).bump;
}

const parts = [
  ['feat', 'fix', 'perf', 'docs', 'chore', 'refactor', 'feature', 'ci', 'test', 'build'],
  ['', '', '(ui)', '(deps-dev)'],
  [...Array(12).fill(': a'), '!: a', ' a'],
  [
    ...Array(12).fill(''),
    '\n\nfeat: b',
    '\n\nCloses #1',
    '\n\nBREAKING CHANGE: b',
    '\n\nBREAKING-CHANGE: b',
  ],
];
const message = fc.tuple(...parts.map((all) => fc.constantFrom(...all))).map((all) => all.join(''));

test("{bump} is commit-analyzer's, on 1,000 histories", async () => {
  const histories = fc.sample(fc.array(message, { minLength: 1, maxLength: 4 }), {
    seed: 63,
    numRuns: 1000,
  });
  const theirs = await theirBumps(histories);
  expect(new Set(theirs)).toEqual(new Set(['', 'patch', 'minor', 'major']));
  expect(histories.filter((messages, index) => ourBump(messages) !== theirs[index])).toEqual([]);
});

test.each([
  ['Feat: a', 'minor', ''],
  ['revert: a', 'patch', ''],
  ['deps-dev!: a', 'major', ''],
  ['Reapply "feat: a"', 'minor', ''],
])('on purpose, %j is %j here and %j there', async (text, ours, theirs) => {
  expect([ourBump([text]), ...(await theirBumps([[text]]))]).toEqual([ours, theirs]);
});

test.each([
  [40, '', ''],
  [7, '', 'minor'],
])(
  'a feature and a revert that has %i characters of its SHA are %j here and %j there',
  async (length, ours, theirs) => {
    const pair = (sha) => [
      'feat: a',
      `Revert "feat: a"\n\nThis reverts commit ${sha.slice(0, length)}.`,
    ];
    // That tool takes the newest commit first, so the feature has the hash 111….
    const [their] = await theirBumps([pair('1'.repeat(40)).toReversed()]);
    expect([ourBump(pair(idOf('c0'))), their]).toEqual([ours, theirs]);
  },
);

const FILES = ['api/a', 'api/docs/b.md', 'api2/a', 'web/a', 'c.md'];
const PATHSPECS = {
  api: ['api'],
  'api, !api/docs': ['api', ':!api/docs'],
  '**.md, web/a': ['*.md', 'web/a'],
};
const commit = fc.record({
  steps: fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 2 }),
  files: fc.subarray(FILES, { minLength: 1, maxLength: 2 }),
  isPlainMerge: fc.boolean(),
});

// `git log -- PATH` decides about a merge by comparing trees, and hides a branch whose changes were undone.
test('the commits that count are those that git log shows with a change, and the merges that bring one in', () => {
  const shapes = fc.array(commit, { minLength: 5, maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(
    shapes,
    fc.constantFrom(...Object.keys(PATHSPECS)),
    async (shape, given) => {
      const parentsOf = (steps, index) => [
        ...new Set(steps.map((step) => `c${Math.max(index + 1 - step, 0)}`)),
      ];
      const commits = shape.map(({ steps }, index) => `c${index + 1}<${parentsOf(steps, index)}`);
      const paths = Object.fromEntries(
        [{ files: FILES }, ...shape].map(({ files, isPlainMerge }, index) => [
          `c${index}`,
          isPlainMerge && commits[index - 1].includes(',') ? undefined : files.join(' '),
        ]),
      );
      const head = `c${shape.length}`;
      const repository = repositoryWith(
        `c0 ${commits.join(' ')}`,
        `heads/main=${head} tags/v1.0.0=c0`,
        { paths },
      );
      const log = (...args) =>
        git(repository.folder, 'log', '--format=%H', ...args)
          .split('\n')
          .filter(Boolean);
      const pathspec = ['--', ...PATHSPECS[given]];
      const differs = (from, to) =>
        git(repository.folder, 'diff', '--name-only', from, to, ...pathspec);
      /** The commits that no merge has left out. */
      const kept = (tip, had) =>
        log('--first-parent', tip, ...had).flatMap((sha) => {
          const isTaken = log('--no-walk', '--merges', sha)[0] && differs(`${sha}^`, sha);
          return [sha, ...(isTaken ? kept(`${sha}^2`, [...had, `^${sha}^`]) : [])];
        });
      const all = kept('main', ['^v1.0.0']);
      const changing = all.filter((sha) =>
        git(repository.folder, 'show', '-c', '--format=', '--name-only', sha, ...pathspec),
      );
      const counted = all.filter(
        (sha) =>
          changing.includes(sha) ||
          (differs(`${sha}^`, sha) && log(`${sha}^..${sha}`).some((one) => changing.includes(one))),
      );

      const inputs = { 'version-paths': given, names: 'N = filename {commits}' };
      const { env } = await published(
        onServer(await serve(repository), { inputs, env: { GITHUB_SHA: repository.sha[head] } }),
      );
      expect(Number(env.N)).toBe(counted.length);
    },
  );
  return check(property, 60);
});
