// Options with no template before them: a wrapped line, or what an empty expression leaves.
import { pushOf } from '../../helpers/events';
import { errorOf, stepOf } from '../../helpers/step';

const onBranch = (inputs) => ({ ...pushOf('refs/heads/fix'), inputs });

test.each([
  ['tags', 'latest', 'if=default'],
  ['tags', '{ref}', 'hash=always'],
  ['images', 'app', 'if=default'],
  ['names', 'A = dns-label production', 'if=default'],
])('in %s, %j above %j is an error, and joining them works', (input, first, second) => {
  const others = input === 'images' ? { tags: 'a' } : {};
  expect(errorOf(onBranch({ ...others, [input]: `${first}\n${second}\n` }))).toBe(
    `Input ${input}, line 2: "${second}" is on a line of its own, where it applies to nothing. Join it to the line above, with a space between them.`,
  );
  const { env } = stepOf(onBranch({ ...others, [input]: `${first} ${second}\n` }));
  expect(env.A ?? env.GITHUB_DOCKER_TAGS).toBe(second === 'hash=always' ? 'fix-1c6e6c4c' : '');
});

test.each([
  [' if=default', false],
  [' optional', false],
  [' optional if=true', false],
  ['-  if=default', false],
  ['  if=default', true],
  ['\tif=default', true],
  ['- if=default', true],
])('in tags, the line %j is left out', (line, warns) => {
  const { env, warnings } = stepOf(onBranch({ tags: `latest\n${line}` }));
  expect(env.GITHUB_DOCKER_TAGS).toBe('latest');
  expect(warnings).toEqual(warns ? [expect.stringMatching(/line 2: .* join the two lines/)] : []);
});

test.each([
  ['docker-tag  optional', ''],
  ['docker-tag  optional if=branch', ''],
  ['k8s-name  hash=always optional', ''],
  ['semver "" optional', ''],
  ['docker-tag x optional', 'x'],
  ['docker-tag optional', 'optional'],
])('the line %j gives %j', (line, name) => {
  expect(stepOf(onBranch({ names: `A = ${line}` })).env.A).toBe(name);
});

test('an empty template without optional is an error that names it', () => {
  expect(errorOf(onBranch({ names: 'A = docker-tag  if=branch' }))).toContain(
    'add the option "optional"',
  );
});

test.each([
  [{ images: ' optional', tags: 'a' }, ''],
  [{ images: 'app\n optional', tags: 'a' }, 'app:a'],
  [{ tags: 'a\noptional' }, 'a\noptional'],
])('%j gives %j', (inputs, tags) => {
  expect(stepOf(onBranch(inputs)).env.GITHUB_DOCKER_TAGS).toBe(tags);
});
