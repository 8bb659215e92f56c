// Builds dist/. With --check, fails if dist/ is not what the source gives.
import ncc from '@vercel/ncc';
import { resolve } from 'node:path';
import { minifySync } from 'vite';
import { writeOrCheck } from '../write-or-check';
import { libraryFiles } from './library';
import { useShakeableCore } from './shakeable-core';

const PROGRAMS = {
  'index.js': 'src/index.ts',
  'cli.js': 'src/cli/index.ts',
};

/** Heavy packages that few runs need. Each is a file of its own, which both programs share. */
const LATE_PACKAGES = {
  '@actions/github': { file: 'github.js', entry: 'node_modules/@actions/github/lib/github.js' },
  '@rgrove/parse-xml': { file: 'xml.js', entry: 'node_modules/@rgrove/parse-xml/dist/index.js' },
  'jsonc-parser': { file: 'json.js', entry: 'node_modules/jsonc-parser/lib/esm/main.js' },
  'smol-toml': { file: 'toml.js', entry: 'node_modules/smol-toml/dist/index.js' },
  // Its build for Node prints what it reads if LOG_TOKENS is set.
  yaml: { file: 'yaml.js', entry: 'node_modules/yaml/browser/dist/index.js' },
};

const EXTERNALS = {
  ...Object.fromEntries(
    Object.entries(LATE_PACKAGES).map(([name, { file }]) => [name, `./${file}`]),
  ),
  // This one is built with the library, which shares it.
  'any-ascii': './any-ascii.js',
};

/** The file, and its packages' licences. */
async function build(filename: string, entry: string, externals = {}): Promise<[string, string][]> {
  const license = filename.replace(/js$/, 'licenses.txt');
  // `npm run lint` checks the types.
  const options = {
    transpileOnly: true,
    cache: false,
    quiet: true,
    esm: false,
    filename,
    license,
    externals,
  };
  const { code, assets } = await ncc(resolve(entry), options);
  const stray = Object.keys(assets).find((name) => name !== license);
  if (stray) throw new Error(`${entry} needs ${stray}, which does not belong in dist/.`);
  // The HTTP client tells some of its classes apart by their names.
  const keepNames = { class: filename === 'github.js', function: filename === 'github.js' };
  const minified = minifySync(filename, code, {
    compress: { target: 'node20', keepNames },
    mangle: { keepNames },
  });
  if (minified.errors[0]) throw new Error(`${filename}: ${minified.errors[0].message}`);
  return [
    [`dist/${filename}`, minified.code],
    [`dist/${license}`, String(assets[license]!.source)],
  ];
}

async function bundle(): Promise<Map<string, string>> {
  useShakeableCore();
  const built = [await libraryFiles()];
  for (const { file, entry } of Object.values(LATE_PACKAGES)) built.push(await build(file, entry));
  for (const [file, entry] of Object.entries(PROGRAMS)) {
    built.push(await build(file, entry, EXTERNALS));
  }
  return new Map(built.flat());
}

void bundle().then((files) => writeOrCheck(files, 'npm run bundle', 'dist'));
