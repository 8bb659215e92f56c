import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, newRepository } from '../helpers/git';
import { newFolder, ROOT, start } from '../helpers/process';

/** Releases the second commit, where v1 is at the first, and says where origin's v1 ends up. */
async function release(tag, version, otherTag) {
  const origin = newRepository();
  git(origin.cwd, 'tag', 'v1', origin.parent);
  git(origin.cwd, 'tag', otherTag, origin.parent);
  git(origin.cwd, 'tag', '-a', '-m', 'release', tag);
  const cwd = newFolder();
  git(cwd, 'clone', origin.cwd, '.');
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ version }));

  const { code } = await start('bash', [join(ROOT, 'scripts/move-major-tag.sh'), tag], { cwd });
  return { code, moved: git(origin.cwd, 'rev-parse', 'v1') === origin.sha };
}

test.each([
  ['v1.10.0', '1.10.0', 'v1.9.0', 0, true],
  ['v1.10.0', '1.10.0', 'v1.11.0-rc.1', 0, true],
  ['v1.10.0', '1.10.0', 'v2.0.0', 0, true],
  ['v1.9.1', '1.9.1', 'v1.10.0', 0, false],
  ['v1.10.0', '1.9.0', 'v1.9.0', 1, false],
  ['v1.10.0-rc.1', '1.10.0-rc.1', 'v1.9.0', 1, false],
])('releasing %s of version %s beside %s', async (tag, version, otherTag, code, moved) => {
  expect(await release(tag, version, otherTag)).toEqual({ code, moved });
});
