// Builds dist/. With --check, fails if dist/ is not what the source gives.
import ncc from '@vercel/ncc';
import { resolve } from 'node:path';
import { writeOrCheck } from '../write-or-check';

const PROGRAMS = { 'index.js': 'src/index.ts', 'cli.js': 'src/cli/index.ts' };

/** Large packages that few runs need: each is a file of its own, which both programs load late. */
const LATE_PACKAGES = {
  '@actions/github': { file: 'github.js', entry: 'node_modules/@actions/github/lib/github.js' },
  'any-ascii': { file: 'any-ascii.js', entry: 'node_modules/any-ascii/any-ascii.js' },
};

/**
 * Node's assert is slow to load, and @actions/io imports it for mkdirP alone, which nothing here
 * calls. `paths` cannot reach a built-in, so one that Node has already loaded takes its place.
 */
const NO_ASSERT = { assert: 'util' };

async function build(entry: string, externals: Record<string, string> = {}) {
  const options = { cache: false, quiet: true, esm: false, target: 'es2022', license: 'licenses' };
  const { code, assets } = await ncc(resolve(entry), { ...options, externals });
  const { licenses, ...others } = assets;
  const unexpected = Object.keys(others).join(', ');
  if (unexpected) throw new Error(`${entry} needs files that dist/ would lack: ${unexpected}`);
  return { code: code as string, licenses: String(licenses.source) };
}

async function bundle(): Promise<Map<string, string>> {
  const late = Object.entries(LATE_PACKAGES);
  const lateFiles = Object.fromEntries(late.map(([name, { file }]) => [name, `./${file}`]));
  const externals = { ...lateFiles, ...NO_ASSERT };
  const files = new Map<string, string>();
  const add = (file: string, { code, licenses }: Awaited<ReturnType<typeof build>>) => {
    files.set(`dist/${file}`, code);
    files.set(`dist/${file.replace(/js$/, 'licenses.txt')}`, licenses);
  };
  for (const [, { file, entry }] of late) add(file, await build(entry));
  // Where ncc looks for `paths`. Set only now, since @actions/github needs the real HTTP client.
  process.env.TS_NODE_PROJECT = resolve('scripts/bundle/tsconfig.json');
  for (const [file, entry] of Object.entries(PROGRAMS)) add(file, await build(entry, externals));
  return files;
}

void bundle().then((files) => writeOrCheck(files, 'npm run bundle', 'dist'));
