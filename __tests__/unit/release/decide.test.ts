import { explain } from '../../../src/explain';
import { evaluate } from '../../../src/registry/evaluate';
import { planFor } from '../../../src/registry/plan';
import { graph, idOf, versionsAt } from '../../helpers/graph';

const COMMITS = { 'version-bump': 'commits' };
const messages = {
  fix: 'fix: a',
  feat: 'feat: b',
  feat2: 'feat: c',
  bang: 'fix!: c',
  docs: 'docs: d',
};
const at = (where, commits, refs, inputs = COMMITS, given = {}) =>
  versionsAt(where, graph(commits, refs, { messages }), inputs, given);
const reasonIn = ({ notes }) => /nothing to release, because (.*)\./.exec(notes.join('\n'))?.[1];

// prettier-ignore
test.each([
  ['main@fix', 'a fix', 'heads/main=fix tags/v1.2.3=a', 'patch', '1.2.4'],
  ['main@docs', 'a feat fix docs', 'heads/main=docs tags/v1.2.3=a', 'minor', '1.3.0'],
  ['main@bang', 'a bang', 'heads/main=bang tags/v1.2.3=a', 'major', '2.0.0'],
  ['main@bang', 'a bang', 'heads/main=bang tags/v0.2.3=a', 'minor', '0.3.0'],
  ['main@feat', 'a feat', 'heads/main=feat', 'minor', '0.1.0'],
  ['main@fix', 'a fix docs', 'heads/main=docs tags/v1.2.3=a tags/api/v1.2.4=docs tags/deployed=docs', 'patch', '1.2.4'],
  ['main@feat', 'a feat', 'heads/main=feat tags/v1.2.3=a tags/v1.3.0-rc.2=feat', 'minor', '1.3.0'],
  ['main@m', 'a feat m<a,feat', 'heads/main=m tags/v1.2.3=a tags/v1.3.0-rc.2=feat', 'minor', '1.3.0'],
  ['1.2.x@feat', 'a feat', 'heads/main=a heads/1.2.x=feat tags/v1.2.3=a', 'patch', '1.2.4'],
  ['1.x@feat', 'a feat', 'heads/main=a heads/1.x=feat tags/v1.2.3=a', 'minor', '1.3.0'],
  ['Guest:main>main@feat', 'a b feat<a', 'heads/main=b tags/v1.2.3=a', 'minor', '1.3.0'],
  ['main@fix', 'a fix', 'heads/main=a tags/v1.2.3=a', 'patch', '1.2.4'],
  ['tags/main@fix', 'a b fix<a', 'heads/main=b tags/v1.2.3=a tags/main=fix', 'patch', '1.2.4'],
  ['main@fix', 'a fix feat', 'heads/main=fix heads/next=feat tags/v1.2.3=a tags/v1.3.0-rc.1=feat', 'patch', '1.2.4'],
  ['1.2.x@fix', 'a fix feat', 'heads/main=feat heads/1.2.x=fix tags/v1.2.3=a tags/v1.3.0-rc.1=feat', 'patch', '1.2.4'],
  ['topic@fix', 'a fix feat', 'heads/main=a heads/topic=feat tags/v1.2.3=a tags/v1.0.1=feat', 'patch', '1.2.4'],
  ['release/2.0@fix', 'a fix', 'heads/main=a heads/release/2.0=fix tags/v1.4.0=a', 'major', '2.0.0'],
  ['release/2.0@fix', 'a bang fix', 'heads/main=a tags/v1.4.0=a tags/v2.0.0-rc.1=bang', 'major', '2.0.0'],
  ['release/1.5@feat', 'a feat', 'heads/main=a tags/v1.4.0=a', 'minor', '1.5.0'],
  ['hotfix/1.4.3@feat', 'a feat', 'heads/main=a tags/v1.4.0=a', 'patch', '1.4.3'],
  ['new@fix', 'a fix', 'heads/main=a tags/v1.2.3=a', 'patch', '1.2.4'],
])('%s in %s with %s is a %s release, %s', (where, commits, refs, bump, next) => {
  const step = at(where, commits, refs);
  expect([step.bump, step.next, reasonIn(step)]).toEqual([bump, next, undefined]);
});

// prettier-ignore
test.each([
  ['main@docs', 'a docs', 'heads/main=docs tags/v1.2.3=a', 'no commit since "v1.2.3" triggers a release'],
  ['main@docs', 'a docs', 'heads/main=docs', 'no commit triggers a release'],
  ['main@fix', 'a fix', 'heads/main=fix tags/v1.2.3=a tags/v1.2.4=fix', 'no commit since "v1.2.4" triggers a release'],
  ['tags/v1.2.4@fix', 'a fix', 'heads/main=fix tags/v1.2.3=a tags/v1.2.4=fix', 'the run is about a release'],
  ['main@fix', 'a fix feat bang', 'heads/main=bang tags/v1.2.3=a tags/v1.3.0=feat tags/v2.0.0=bang', 'the release "v1.3.0" has this commit already'],
  ['main@fix', 'a fix feat', 'heads/main=feat tags/v1.2.3=a tags/v1.3.0-rc.1=feat', 'the release "v1.3.0-rc.1" has this commit already'],
  ['topic@fix', 'a fix feat', 'heads/main=a heads/topic=fix tags/v1.2.3=a tags/v1.3.0-rc.1=feat', 'the release "v1.3.0-rc.1" has this commit already'],
  ['main@fix', 'a fix feat', 'heads/main=fix tags/v1.2.3=a tags/v1.3.0=feat', 'the release "v1.3.0" has this commit already'],
  ['release/2.0@docs', 'a docs', 'heads/main=a tags/v1.4.0=a', 'no commit since "v1.4.0" triggers a release'],
  ['main@fix', 'a b fix<a', 'heads/main=fix tags/v1.2.4=fix tags/v1.2.5=b', 'the release "v1.2.4" has this commit already'],
  ['main@feat', 'a feat fix<a', 'heads/main=fix tags/v1.2.3=a', 'a force push has taken this commit off "main"'],
])('%s in %s with %s has nothing to release: %s', (where, commits, refs, reason) => {
  const step = at(where, commits, refs);
  expect([step.bump, reasonIn(step), step.warnings]).toEqual(['', reason, []]);
});

test('a commit that source-sha names need not be on the branch', () => {
  const inputs = { ...COMMITS, 'source-sha': idOf('feat') };
  expect(at('main@fix', 'a feat fix<a', 'heads/main=fix tags/v1.2.3=a', inputs).bump).toBe('minor');
});

test.each(['patch', 'minor', 'major'])(
  'under version-bump: %s, any commit asks for that',
  (level) => {
    const on = (name) =>
      at(`main@${name}`, 'a docs', 'heads/main=docs tags/v1.2.3=a', { 'version-bump': level });
    expect([on('docs').bump, on('a').bump]).toEqual([level, '']);
  },
);

describe('a {next} that is a git tag already', () => {
  const COMMITS_OF_OLD = 'a b fix<a';
  const REFS = 'heads/main=b heads/old=fix tags/v1.2.3=a tags/1.2.4=b';

  test('empties {bump} with a warning, and each remedy works', () => {
    expect(at('old@fix', COMMITS_OF_OLD, REFS)).toMatchObject({
      bump: '',
      next: '1.2.4',
      warnings: [
        expect.stringMatching(
          /^Input version-from: \{bump\} is empty, because \{next\} is the git tag "1\.2\.4" already\. If/,
        ),
      ],
    });
    const mended = [
      at('old@m', `${COMMITS_OF_OLD} m<fix,b`, REFS.replace('old=fix', 'old=m')),
      at('old@fix', COMMITS_OF_OLD, REFS.replace(' tags/1.2.4=b', '')),
    ];
    expect(mended).toMatchObject([
      { bump: 'patch', next: '1.2.5', warnings: [] },
      { bump: 'patch', warnings: [] },
    ]);
    const feature = (branch) =>
      at(`${branch}@feat`, 'a b feat<a', `heads/main=b tags/v1.2.3=a tags/v1.3.0=b`);
    expect([feature('old').bump, feature('1.2.x').bump]).toEqual(['', 'patch']);
  });

  test('counts even in ignore-tags, and gets no warning in a pull request', () => {
    expect(at('old@fix', COMMITS_OF_OLD, REFS, { 'ignore-tags': '1.2.4' }).bump).toBe('');
    expect(at('old>main@fix', COMMITS_OF_OLD, REFS)).toMatchObject({ bump: '', warnings: [] });
  });

  test('on a maintenance branch, the remedy is to merge it, and works', () => {
    const refs = 'heads/main=b tags/v1.3.0=a tags/v1.4.0=b';
    expect(at('release/1.4@fix', COMMITS_OF_OLD, refs).warnings).toEqual([
      'Input version-from: {bump} is empty, because {next} is the git tag "v1.4.0" already. To go on from that release, merge it into this branch. If the git tag is a mistake, delete it.',
    ]);
    expect(at('release/1.4@m', `${COMMITS_OF_OLD} m<fix,b`, refs)).toMatchObject({
      bump: 'patch',
      next: '1.4.1',
      warnings: [],
    });
  });

  test('a prerelease of it takes nothing', () => {
    expect(at('old@fix', COMMITS_OF_OLD, REFS.replace('1.2.4', '1.2.4-rc.1')).bump).toBe('patch');
  });
});

test('a history that may be out of date releases nothing', () => {
  const { facts } = at('main@fix', 'a fix', 'heads/main=fix tags/v1.2.3=a');
  const stale = { ...facts, git: { ...facts.git, origin: 'staleCheckout' } };
  expect(reasonIn(evaluate(planFor(facts.settings), stale))).toBe(
    'the checkout may lack the newest git tags',
  );
});

test('messages from before a prerelease may be left out, and {bump} is then empty', () => {
  const history = graph('a feat fix', 'heads/main=fix tags/v1.2.3=a tags/v1.3.0-rc.1=feat', {
    messages,
  });
  delete history.commits[1].message;
  const step = versionsAt('main@fix', history, COMMITS);
  expect([step.next, reasonIn(step)]).toEqual([
    '1.3.0',
    'the commits since the last stable release are not known',
  ]);
});

describe('a version file beside the history', () => {
  const CANDIDATE = 'tags/v1.2.3=a tags/v1.3.0-rc.1=b';
  const withFile = (version, tags, where = 'main@c', inputs = {}) =>
    at(where, 'a b c', `heads/main=c ${tags}`, inputs, { version });

  test.each([
    ['1.2.4', 'tags/v1.2.3=a', { next: '1.2.4', build: '1.2.4-0.2', bump: 'patch' }],
    ['1.3.0', 'tags/v1.2.3=a', { next: '1.3.0', build: '1.3.0-0.2', bump: 'minor' }],
    ['3.0.1', 'tags/v1.2.3=a', { next: '3.0.1', build: '3.0.1-0.2', bump: 'major' }],
    ['1.2.3.1', 'tags/v1.2.3=a', { next: '1.2.3.1', build: '', bump: 'patch' }],
    ['0.1.0', '', { next: '0.1.0', build: '0.1.0-0.3', bump: 'minor' }],
    ['1.3.0', CANDIDATE, { next: '1.3.0', build: '1.3.0-rc.1.0.1', bump: 'minor' }],
    ['2.0.0', CANDIDATE, { next: '2.0.0', build: '2.0.0-0.1', bump: 'major' }],
    ['1.3.0-SNAPSHOT', 'tags/v1.2.3=a', { next: '1.3.0', build: '1.3.0-0.2', bump: '' }],
    ['1.2.3', 'tags/v1.2.3=a', { next: '1.2.4', build: '1.2.4-0.2', bump: '' }],
    ['1.2.3.post1', 'tags/v1.2.3=a', { next: '1.2.4', build: '1.2.4-0.2', bump: '' }],
  ])('%s with %s gives %j', (version, tags, expected) => {
    const { next, build, bump, values, warnings } = withFile(version, tags);
    expect([{ next, build, bump }, values.GITHUB_FILE_VERSION]).toEqual([expected, version]);
    expect(warnings.filter((text) => text.includes('version-file'))).toEqual([]);
  });

  test('the log says why there is no release', () => {
    expect(['1.2.3', '1.3.0-rc.1'].map((one) => reasonIn(withFile(one, 'tags/v1.2.3=a')))).toEqual([
      '"run.version" has 1.2.3, which is not new',
      '"run.version" has 1.3.0-rc.1, which is a prerelease',
    ]);
  });

  test("the file wins over the branch's name", () => {
    expect(withFile('1.3.0', 'tags/v1.2.3=a', 'release/2.0@c').next).toBe('1.3.0');
  });

  test('a file that is below {current} gets a warning, whose remedy works', () => {
    const { next, bump, warnings } = withFile('1.2.0', 'tags/v1.2.3=a', 'main@c', {
      'version-bump': 'minor',
    });
    expect([next, bump]).toEqual(['1.3.0', '']);
    const [, raised] =
      /^Input version-file: .* below the release "v1.2.3", so nothing is released.* Raise it to (\S+) /.exec(
        warnings[0],
      );
    expect(withFile(raised, 'tags/v1.2.3=a').warnings).toEqual([]);
  });

  test("a release's git tag is still checked against the file", () => {
    const on = (version, inputs?) => withFile(version, 'tags/v1.2.3=c', 'tags/v1.2.3@c', inputs);
    expect(on('1.2.3')).toMatchObject({ next: '1.2.4', bump: '' });
    expect(() => on('1.3.0')).toThrow('Make the two agree');
    expect(on('1.3.0', { 'version-check': 'false' })).toMatchObject({ next: '1.3.0', bump: '' });
  });
});

test.each([
  [
    'main',
    COMMITS,
    `{bump} is minor, because the commit ${idOf('feat2').slice(0, 7)}, "feat: c", triggers a minor release.`,
  ],
  [
    '1.2.x',
    { 'version-bump': 'major' },
    'triggers a major release, and "1.2.x" only gets patches.',
  ],
  ['1.2.x', {}, ', "fix: a", triggers a patch release.'],
])('--explain on %s with %j names the commit that decided', (branch, inputs, words) => {
  const { results, facts } = at(
    `${branch}@fix`,
    'a feat feat2 fix',
    'heads/main=fix tags/v1.2.3=a',
    inputs,
  );
  expect(explain(results, facts).slice(-words.length)).toBe(words);
});

describe('{bump} in a line', () => {
  const nameOn = (branch, names) =>
    at(`${branch}@docs`, 'a docs', 'heads/main=docs tags/v1.2.3=a', { ...COMMITS, names }).values.A;

  test('is an error if it is empty, and the remedy works', () => {
    expect(() => nameOn('main', 'A = filename {bump}')).toThrow("as in {bump|'none'}");
    expect(nameOn('main', "A = filename {bump|'none'}")).toBe('none');
  });

  test.each([
    ['minor', 'A = dns-label {bump|ref}', /^minor-\w{8}$/],
    ['mi-nor', 'A = dns-label {bump|ref} punctuation=none', /^minor\w{8}$/],
    ['minors', 'A = dns-label {bump|ref}', /^minors$/],
    ['major', 'A = dns-label {bump} if=default\nA = dns-label {ref}', /^major-\w{8}$/],
  ])('the branch %s does not pass for it in %j', (branch, names, name) => {
    expect(nameOn(branch, names)).toMatch(name);
  });

  test('a line called VERSION_BUMP keeps its variable and output', () => {
    const { results } = at('main@a', 'a', 'heads/main=a', { names: 'VERSION_BUMP = dns-label x' });
    const owners = results.filter(({ output }) => output === 'version_bump');
    expect(owners).toMatchObject([{ variable: 'VERSION_BUMP', value: 'x' }]);
  });
});
