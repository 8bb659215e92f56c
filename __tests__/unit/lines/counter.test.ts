import { explain } from '../../../src/explain';
import { evaluate } from '../../../src/registry/evaluate';
import { planFor } from '../../../src/registry/plan';
import { graph, runAt } from '../../helpers/graph';
import { evaluated } from '../../helpers/messages';

/** The git tags are at an earlier commit, unless they end in `=c`. */
function step(inputs, tags, where = 'main@c') {
  const refs = tags.split(' ').map((tag) => tag && `tags/${tag}${tag.includes('=') ? '' : '=a'}`);
  const history = graph('a b c side<a', `heads/main=c ${refs.join(' ')}`);
  return evaluated(inputs, runAt(where, history, { now: '2026-07-05T08:00:00Z' }));
}
const nameOf = (line, tags, inputs = {}, where?) =>
  step({ names: `A = ${line}`, ...inputs }, tags, where).values.A;
const HISTORY = { 'version-from': 'history' };

// prettier-ignore
test.each([
  ['semver {next}-rc.{counter}', 'v1.2.9 v1.3.0-rc.1', '1.3.0-rc.2'],
  ['semver {next}-rc.{counter}', 'v1.3.0-rc.9 1.3.0-rc.10 v1.3.0-rc.2', '1.3.0-rc.11'],
  ['semver {next}-rc.{counter}', 'v1.2.9-rc.7 v1.3.0-beta.4 api/v1.3.0-rc.5', '1.3.0-rc.1'],
  ['semver {next}-rc.{counter}', 'v1.3.0-rc.1 v1.3.0-rc.4=side', '1.3.0-rc.5'],
  ['semver {next}-rc.{counter}', 'v1.3.0-rc.1=c v1.3.0-rc.2=side', '1.3.0-rc.1'],
  ['semver {next}-rc.{counter}', 'release-1.3.0-RC3+b7', '1.3.0-rc.4'],
  ['semver {next}-rc.{counter}', 'v1.3.0-rc.101 v1.3.0-rc.002', '1.3.0-rc.102'],
  ['pep440 {next}rc{counter}', 'v1.3.0-rc.1', '1.3.0rc2'],
  ['deb-version {next}~rc.{counter}', 'v1.3.0-rc.1', '1.3.0~rc.2'],
])('%s after %s is %s', (line, tags, name) => expect(nameOf(line, tags, HISTORY)).toBe(name));

// prettier-ignore
test.each([
  ['semver {date:YY.MM}.{counter:0}', 'v26.6.2', '26.7.0'],
  ['semver {date:YY.MM}.{counter:0}', 'v26.7.0 v26.07.01', '26.7.2'],
  ['semver {date:YY.MM}.{counter:0}', 'v26.7', '26.7.1'],
  ['docker-tag {date:YYYY.MM.DD}.{counter}', '2026.07.05.1 2026.7.5.4', '2026.07.05.2'],
  ['docker-tag {date:YYYYMMDD}{counter}', '202607059 2026070510', '2026070511'],
  ['docker-tag {date:YYYYMMDD}{counter}', '2026070503', '2026070504'],
  ['docker-tag build-{counter}', 'build-007 build-6', 'build-008'],
  ['docker-tag build-{counter}', 'build-099', 'build-100'],
  ['docker-tag build-{counter}', 'build-007 build-8=c', 'build-8'],
  ['docker-tag build-{counter}', 'build-007=c', 'build-007'],
  ['docker-tag {counter}0', '120', '130'],
  ['docker-tag v1{counter}', 'v15', 'v16'],
  ['docker-tag {counter}0a', '50a', '60a'],
  ['docker-tag {sha|counter}', '5', /^\w{7}$/],
  ['filename a{counter}+b', 'a3+c', 'a4+b'],
  ['docker-tag v{counter}', 'v7 8 v9.1 x10', 'v9'],
  ['docker-tag build-{counter}', `build-12 build-${'9'.repeat(30)}`, 'build-13'],
  ['docker-tag 1.0.0-{counter}', '1.0.0-3+b', '1.0.0-1'],
  ['semver 1.0.0-{counter}+{sha}.{run}', 'v1.0.0-3+abc.1', /^1\.0\.0-4\+\w{7}\.42$/],
  ['filename a{counter}+{sha}', 'a3+abc', /^a4\+\w{7}$/],
  ['semver 1.0.0+build.{counter}', 'v1.0.0+build-3 v1.0.0+other.9 v1.0.0', '1.0.0+build.4'],
  ['docker-tag {ref}-{counter|sha}', 'main-3 other-9', 'main-4'],
])('%s after %s is %s, without version-from', (line, tags, name) => {
  expect(nameOf(line, tags)).toEqual(typeof name === 'string' ? name : expect.stringMatching(name));
});

test.each([
  ['semver 1.0.{counter}', '1.0.4'],
  ['docker-tag {component}-v1.0.{counter}', 'api-v1.0.4'],
  ['docker-tag 1.0.{counter}', '1.0.4'],
  ['docker-tag b{counter}', 'b6'],
  ['docker-tag build-{component}-{counter}', 'build-api-7'],
])('with component: api, %s is %s', (line, name) => {
  const tags =
    'api/v1.0.2 apiv1.0.3 v1.0.8 1.0.8 web/v1.0.9 api2-1.0.9 api@b5 web@b9 b9 build-api-6';
  expect(nameOf(line, tags, { component: 'api' })).toBe(name);
});

test('a git tag in ignore-tags has taken its name too', () => {
  expect(nameOf('semver 1.0.{counter}', 'v1.0.5', { 'ignore-tags': 'v1.*' })).toBe('1.0.6');
});

test.each([
  ['fix/größe', 'docker-tag {ref}-{counter}'],
  ['fix/a', 'k8s-name {ref}-{counter} hash=changed'],
  ['fix/a', 'k8s-name a{ref}b{counter}c hash=always punctuation=none'],
  ['Main', 'k8s-name {ref}-{counter}'],
  ['z'.repeat(40), 'k8s-name {ref}-{counter} max=16'],
  ['z'.repeat(40), 'k8s-name a{counter}-{repo} max=14'],
])('on %s, %s gives a new name after each git tag', (branch, line) => {
  const tags = ['main-1', 'main-5'];
  for (let count = 0; count < 12; count++) {
    tags.push(nameOf(line, tags.join(' '), {}, `${branch}@c`));
  }
  expect(new Set(tags).size).toBe(14);
  expect(tags.at(-1)).toContain('12');
});

test('a counter is never cut', () => {
  expect(nameOf('docker-tag {counter}-{ref} max=16', '1234-main', {}, 'main@c')).toBe('1235-main');
  expect(
    nameOf('docker-tag {counter}-{ref} max=15', '1234-a/long/name', {}, 'a/long/name@c'),
  ).toMatch(/^1235-a-\w{8}$/);
  expect(() => nameOf('docker-tag {counter} max=9', '1234567890')).toThrow('Raise max.');
});

test('an image variant does not hide the git tags', () => {
  const inputs = { tags: '1.0.0-rc.{counter}', variant: 'slim' };
  expect(step(inputs, 'v1.0.0-rc.1').tags).toBe('1.0.0-rc.2-slim');
});

test("the run that the new git tag starts gets that tag's number", () => {
  const line = 'semver {next}-rc.{counter}';
  expect(nameOf(line, 'v1.3.0-rc.1 v1.3.0-rc.2=c', HISTORY, 'tags/v1.3.0-rc.2@c')).toBe(
    '1.3.0-rc.2',
  );
});

test.each(['fix>main@c', 'Guest:main>main@c'])('in the pull request %s it is empty', (where) => {
  expect(nameOf('docker-tag b{counter} optional', 'b1', {}, where)).toBe('');
  expect(() => nameOf('docker-tag b{counter}', 'b1', {}, where)).toThrow('give the line if=branch');
  expect(nameOf('docker-tag b{counter} if=branch', 'b1', {}, where)).toBe('');
});

test.each([
  ['semver 1.{counter}.{counter:0}', 'the line has two counters. Keep one.'],
  ['docker-tag {counter}-{sha}', '{sha} differs from run to run'],
  ['docker-tag {sha:12}-{counter}', 'Leave {sha:12} out.'],
  ['semver 1.0.{run}-{counter}+a', '{run} differs'],
  ['docker-tag {counter}.{attempt}', '{attempt} differs'],
  [
    'docker-tag {counter:5}',
    '{counter} does not take "5". Write {counter} to count from 1, or {counter:0}.',
  ],
  ['docker-tag {counter:01}', 'does not take "01"'],
])('%s is an error', (line, message) => expect(() => nameOf(line, '')).toThrow(message));

test.each([{ names: 'A = docker-tag b{counter}' }, { tags: 'b{counter}' }])(
  'with %j, a notice says that it starts anew',
  (inputs) => {
    expect(step(inputs, 'a1').notice).toMatch(
      /^Input \w+, line 1: \{counter\} starts at 1, because no git tag matches the line\./,
    );
    expect(step(inputs, 'b1').notice).toBeUndefined();
  },
);

test('a line that gives no name has no notice', () => {
  expect(
    step({ names: 'A = docker-tag {pr}-{counter} optional', tags: 'b{counter} if=tag' }, '').notice,
  ).toBeUndefined();
});

test.each([
  ['b1', '{counter} follows the git tag "b1".'],
  ['b1=c', '{counter} is that of the git tag "b1", which is at this commit.'],
])('--explain after %s names the git tag', (tags, words) => {
  const { results, facts } = step({ names: 'A = docker-tag b{counter}' }, tags);
  expect(explain(results, facts)).toContain(words);
});

test('a history that may be out of date fails the line', () => {
  const { facts } = step({ names: 'A = docker-tag b{counter} optional' }, 'b1');
  const stale = { ...facts, git: { ...facts.git, origin: 'staleCheckout' } };
  expect(evaluate(planFor(facts.settings), stale).error.message).toMatch(
    /^Input names, line 1: \{counter\} needs the server's git tags.* Re-run the job\.$/,
  );
});

test('in a label it stays text', () => {
  const { values, warnings } = step({ tags: 'a', labels: 'n={counter}' }, '');
  expect(values.GITHUB_DOCKER_LABELS).toContain('n={counter}');
  expect(warnings).toEqual([expect.stringContaining('{counter} stays text')]);
});

test('{next} after a date gets a warning, whose remedy works', () => {
  const on = (template, tag) => step({ ...HISTORY, names: `A = docker-tag ${template}` }, tag);
  const [, advised] = /gives 2026\.01\.32\. .* write (\S+) in place/.exec(
    on('{next}', '2026.01.31').warnings[0],
  );
  expect(on(advised, '2026.01.31')).toMatchObject({ values: { A: '2026.07.1' }, warnings: [] });
  const nearMisses = [
    on('{next}', 'v26.1.31'),
    on('{current}', '2026.01.31'),
    on('{next}-rc.{counter}', '2026.1.0'),
  ];
  expect(nearMisses.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test('--explain shows how the name was made, and not each number that was tried', () => {
  const { results, facts } = step({ names: 'A = k8s-name {ref}-{counter}' }, 'x1 x2', 'Fix@c');
  const [ofLine] = explain(results, facts).split('\n\n');
  expect(ofLine.match(/needs lower case/g)).toHaveLength(1);
});

test('with another placeholder empty, no git tag counts', () => {
  const { results, facts } = step({ names: 'A = docker-tag b{counter}{pr} optional' }, 'b1');
  expect(
    results.find(({ variable }) => variable === 'A').row.lines[0].count(facts).startsAnew,
  ).toBe(true);
});
