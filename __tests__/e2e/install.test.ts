import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { read } from '../helpers/docs';
import { git, newRepository } from '../helpers/git';
import { npm, tarball } from '../helpers/npm';
import { newFile, newFolder, NODE, ROOT, start } from '../helpers/process';
import { runnerEnv } from '../helpers/runner';

/** A repository of the files as they are now, committed or not. */
function snapshot() {
  const { cwd } = newRepository();
  const isSource = (path) =>
    !/^\/(\.git|node_modules|\.stryker-tmp)$/.test(path.slice(ROOT.length));
  cpSync(ROOT, cwd, { recursive: true, filter: isSource });
  git(cwd, 'add', '.');
  git(cwd, 'commit', '-m', 'package');
  return cwd;
}

const [repository, CACHE] = [snapshot(), newFolder()];

/** What GitHub sends to a runner, and to npm for a URL of its own. */
const archive = join(newFolder(), 'archive.tar.gz');
git(repository, 'archive', '--prefix=slug-action/', '--output', archive, 'HEAD');

test('the archive that every job downloads is under 750 kB, and runs', async () => {
  expect(statSync(archive).size).toBeLessThan(750_000);
  const cwd = newFolder();
  await start('tar', ['-xf', archive, '--strip-components=1'], { cwd });
  const env = { ...runnerEnv(), GITHUB_ENV: newFile(''), GITHUB_OUTPUT: newFile('') };
  const { runs } = parse(readFileSync(join(cwd, 'action.yml'), 'utf8'));
  expect(await start(NODE, [runs.main], { cwd, env })).toMatchObject({ code: 0, stderr: '' });
});

test.each([
  ['the tarball', tarball],
  ['a git URL', () => `git+file://${repository}`],
  ["GitHub's archive", () => archive],
])('installed from %s, slug-action names a checkout', async (_, source) => {
  const prefix = newFolder();
  await npm('install', '--global', '--prefix', prefix, await source());

  const { cwd } = newRepository();
  git(cwd, 'checkout', '-b', '修复/登录');
  const command = join(prefix, 'bin/slug-action');
  const expected = { code: 0, stdout: 'xiufu-denglu-da0762fc\n', stderr: '' };
  expect(await start(command, ['source_dns_label'], { cwd })).toEqual(expected);
  expect(await start(NODE, [command, 'source_dns_label'], { cwd })).toEqual(expected);
});

test.each(['README.md', 'docs/migration.md', 'docs/command-line.md'])(
  "the npx command of %s checks a repository's workflows",
  async (page) => {
    const [, command] = /^npx (.*)/m.exec(read(page));
    const args = command.replace(/git\+https:\S+/, `git+file://${repository}`).split(' ');
    const { cwd } = newRepository();
    mkdirSync(join(cwd, '.github/workflows'), { recursive: true });
    const steps = [{ uses: 'owner/slug-action@v1' }, { run: 'echo "$GITHUB_REF_SLUGG"' }];
    const workflow = { on: 'push', jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } };
    writeFileSync(join(cwd, '.github/workflows/a.yml'), stringify(workflow));
    expect(await start('npx', ['--offline', `--cache=${CACHE}`, ...args], { cwd })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('GITHUB_REF_SLUGG'),
    });
  },
);
