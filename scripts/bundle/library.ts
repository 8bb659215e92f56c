// The library's files. Consumers bundle them again, and ncc's output does not survive that: it
// needs `__dirname`, and an ES module has no `require` for Node's own modules. So esbuild makes them.
import { build, type BuildOptions } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

async function bundle(
  entry: string,
  options: BuildOptions,
): Promise<[code: string, licences: string]> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    ...options,
    write: false,
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [outputFiles[0]!.text, [...new Set(folders)].sort().map(licenceIn).join('\n')];
}

function licenceIn(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))!;
  return `${folder.replace(/.*node_modules\//, '')}\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** One file of declarations, without the imports between these. */
function declarations(...entries: string[]): string {
  const texts = entries.map((entry) => {
    const source = readFileSync(`src/library/${entry}.ts`, 'utf8');
    return ts.transpileDeclaration(source, {}).outputText;
  });
  return texts.join('').replace(/^(import|export) type \{.*\n/gm, '');
}

export async function libraryFiles(): Promise<[path: string, text: string][]> {
  const [library, licences] = await bundle('src/library/index.ts', {
    format: 'cjs',
    alias: {
      'node:crypto': resolve('scripts/bundle/portable-hash.ts'),
      'any-ascii': './any-ascii.js',
    },
    external: ['./any-ascii.js'],
  });
  const [forRequire] = await bundle('src/library/node.ts', { format: 'cjs' });
  const [forImport] = await bundle('src/library/node.ts', { format: 'esm' });
  const [tables, tablesLicence] = await bundle('any-ascii', { format: 'cjs' });
  return [
    ['dist/any-ascii.js', tables],
    ['dist/any-ascii.licenses.txt', tablesLicence],
    ['dist/library.js', library],
    ['dist/library.d.ts', declarations('index', 'types', 'values')],
    ['dist/library.licenses.txt', licences],
    ['dist/node.js', forRequire],
    ['dist/node.mjs', forImport],
    ['dist/node.d.ts', `import type { Run } from './library';\n${declarations('node')}`],
  ];
}
