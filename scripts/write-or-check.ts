import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/**
 * Writes generated files or, with --check, fails if any differs from what is on disk.
 * `folder`, if given, holds generated files only, so any other file in it is stale too.
 */
export function writeOrCheck(files: Map<string, string>, command: string, folder?: string): void {
  if (folder) mkdirSync(folder, { recursive: true });
  const present = folder ? readdirSync(folder).map((name) => `${folder}/${name}`) : [];
  const wanted = (path: string) => files.get(path)?.replaceAll('\r\n', '\n');
  const stale = [...new Set([...files.keys(), ...present])].filter(
    (path) => !existsSync(path) || readFileSync(path, 'utf8') !== wanted(path),
  );

  if (process.argv.includes('--check')) {
    if (stale.length === 0) return;
    console.error(`Stale: ${stale.join(', ')}. Run "${command}" and commit the result.`);
    process.exitCode = 1;
    return;
  }
  for (const path of stale) {
    const content = wanted(path);
    rmSync(path, { force: true, recursive: true });
    if (content) writeFileSync(path, content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
    console.log(`${content ? 'wrote' : 'removed'} ${path}`);
  }
}
