// Builds dist/. With --check, fails if dist/ is not what the source gives.
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { resolve } from 'node:path';
import { writeOrCheck } from '../write-or-check';
import { libraryFiles } from './library';
import { withNamedParts } from './part-names';
import { useShakeableCore } from './shakeable-core';

const DOORS = {
  'index.js': 'src/index.ts',
  'cli.js': 'src/cli/index.ts',
};

/** Large packages that few runs need: each is a file of its own, which all doors share. */
const LATE_PACKAGES = {
  '@actions/github': { file: 'github.js', entry: 'node_modules/@actions/github/lib/github.js' },
  'any-ascii': { file: 'any-ascii.js', entry: 'node_modules/any-ascii/any-ascii.js' },
  'smol-toml': { file: 'toml.js', entry: 'node_modules/smol-toml/dist/index.js' },
  // Its build for Node prints what it reads if LOG_TOKENS is set.
  yaml: { file: 'yaml.js', entry: 'node_modules/yaml/browser/dist/index.js' },
};

/**
 * Node's assert is slow to load, and @actions/io imports it for mkdirP alone, which nothing here
 * calls. So a built-in that Node has already loaded takes its place.
 */
const NO_ASSERT = { assert: 'util' };

/** ncc's line for finding assets. There are none, and a consumer's ES module has no `__dirname`. */
const ASSET_FOLDER = /^.*__nccwpck_require__\.ab = __dirname.*$/m;

/** ncc makes one for each export. In brackets, V8 compiles it with its module, and not by itself. */
const EXPORT_GETTER = /:(function\(\)\{return [\w$]+\})(?=[,}])/g;

/** The file, its packages' licences, and a file for each `import()` in it. */
async function build(filename: string, entry: string, externals = {}): Promise<[string, string][]> {
  const license = filename.replace(/js$/, 'licenses.txt');
  // The target only sets how ncc wraps a module: V8 parses an ES5 wrapper once, and an arrow twice.
  const options = { cache: false, quiet: true, esm: false, target: 'es5' };
  const { code, assets } = await ncc(resolve(entry), { ...options, filename, license, externals });
  const others = Object.entries(assets).map(([name, { source }]): [string, string] => {
    if (name !== license && !name.endsWith(`.${filename}`)) {
      throw new Error(`${entry} needs ${name}, which does not belong in dist/.`);
    }
    return [name, String(source)];
  });
  const files = withNamedParts(
    new Map([[filename, code.replace(ASSET_FOLDER, '')], ...others]),
    filename,
  );
  return [...files].map(([name, text]) => [`dist/${name}`, text]);
}

/** Every job downloads these files, and parses some. ncc's own `minify` would leave out the parts. */
function minify(files: Map<string, string>): void {
  for (const [path, code] of files) {
    // The HTTP client tells some of its classes apart by their names.
    const options = { minify: true, keepNames: path === 'dist/github.js' };
    if (!path.endsWith('.js')) continue;
    files.set(path, transformSync(code, options).code.replace(EXPORT_GETTER, ':($1)'));
  }
}

async function bundle(): Promise<Map<string, string>> {
  useShakeableCore();
  const late = Object.entries(LATE_PACKAGES);
  const lateFiles = Object.fromEntries(late.map(([name, { file }]) => [name, `./${file}`]));
  const externals = { ...lateFiles, ...NO_ASSERT };
  const built = [];
  for (const [, { file, entry }] of late) built.push(await build(file, entry));
  for (const [file, entry] of Object.entries(DOORS)) {
    built.push(await build(file, entry, externals));
  }
  const files = new Map<string, string>(built.flat());
  minify(files);
  return new Map([...files, ...(await libraryFiles())]);
}

void bundle().then((files) => writeOrCheck(files, 'npm run bundle', 'dist'));
