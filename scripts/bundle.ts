// Builds dist/. With --check, fails if dist/ is not what the source gives.
import ncc from '@vercel/ncc';
import { resolve } from 'node:path';
import { writeOrCheck } from './write-or-check';

const BUNDLES = { 'index.js': 'src/index.ts', 'cli.js': 'src/cli/index.ts' };

async function bundle(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const [name, entry] of Object.entries(BUNDLES)) {
    const { code, assets } = await ncc(resolve(entry), {
      cache: false,
      quiet: true,
      esm: false,
      target: 'es2022',
      license: 'licenses.txt',
    });
    files.set(`dist/${name}`, code);
    files.set(`dist/${name.replace(/js$/, 'licenses.txt')}`, String(assets['licenses.txt'].source));
  }
  return files;
}

void bundle().then((files) => writeOrCheck(files, 'npm run bundle', 'dist'));
