import { cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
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

const repository = snapshot();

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
