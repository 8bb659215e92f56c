import { git, newRepository } from '../helpers/git';
import { newRepository } from '../helpers/git';
import { runCli } from '../helpers/process';
import { published } from '../helpers/runner';

const { cwd } = newRepository();
const names = 'A = dns-label {ref} hash=changed';
const explain = (...args) =>
  runCli(['--explain', '--ref=fix/a', '--name', names, ...args], { cwd });

test("the user's own names come first, then the built-in ones", async () => {
  expect((await explain()).stdout.match(/^\w+(?=.*\n {2})/gm)).toEqual([
    'A',
    'GITHUB_SOURCE_DOCKER_TAG',
    'GITHUB_SOURCE_DNS_LABEL',
    'GITHUB_REPOSITORY_DOCKER_IMAGE',
  ]);
});

test('a value that is no name has its description', async () => {
  expect((await explain('ref_slug')).stdout).toMatch(/^GITHUB_REF_SLUG = fix-a\n {2}The full ref/);
});

test('beside --format, the values stay alone on standard output', async () => {
  const { stdout, stderr } = await explain('--format=json', 'A');
  expect(JSON.parse(stdout)).toEqual({ A: 'fix-a-bd4be54f' });
  expect(stderr).toBe((await explain('A')).stdout);
});

test('the action logs the same when debugging is on, and a value stays text', async () => {
  const run = { ref: 'refs/heads/fix/a', inputs: { names: `${names}\nB = dns-label {env.B}` } };
  const env = { B: '\n::error::a ##[error]b' };
  const { stdout, commands } = await published({ ...run, env: { ...env, RUNNER_DEBUG: '1' } });
  expect(stdout).toContain((await explain('A')).stdout.replace('--name', 'Input names, line'));
  expect(commands).toEqual(['group', 'endgroup', 'group', 'endgroup']);
  expect((await published({ ...run, env })).stdout).not.toContain('SHA-256');
});

test('it shows an ignored git tag, and the if= that is false', async () => {
  const { cwd } = newRepository();
  for (const tag of ['v7.0.0', '17.4.0', 'chart-9.0.0']) git(cwd, 'tag', tag);
  const flags = [
    '--ref=v7.0.0',
    '--ignore-tags=17.*',
    '--tag=edge if=stable if=default',
    '--tag=latest if=highest',
  ];
  const { stdout } = await runCli(['--explain', ...flags, 'docker_tags'], { cwd });
  expect(stdout.split('\n').map((line) => line.trim())).toEqual([
    'GITHUB_DOCKER_TAGS = latest',
    '--tag 1: docker-tag edge if=stable if=default',
    'It gives no name: if=default is false.',
    '--tag 2: docker-tag latest if=highest',
    'The name is latest',
    'ignore-tags leaves out "17.4.0".',
    '',
  ]);
});

test('it shows a component and an image variant at work', async () => {
  const explain = async (tag) =>
    (
      await runCli([
        '--explain',
        `--ref=refs/tags/${tag}`,
        '--tag={release}',
        '--component=web',
        '--variant=slim',
        'docker_tags',
      ])
    ).stdout;
  expect(await explain('web@1.0.0')).toContain(
    'The image variant adds "-slim".\n    The name is 1.0.0-slim',
  );
  expect(await explain('api@1.0.0')).toContain('is not a release of the component "web"');
});
