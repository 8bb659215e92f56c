// ncc numbers the file for each `import()`. This renames `922.index.js` to `names.index.js`.

/** Code that several imports share is a file of its own, named here by a module that it holds. */
const SHARED = {
  exec: 'node_modules/@actions/exec/lib/exec.js',
  expressions: 'node_modules/@actions/expressions/dist/lexer.js',
  verdict: 'src/lines/conditions/verdict.ts',
};

/** As in `e(/* import() | names *\/ 922)`, or `all(/* import() | git *\/[e(887), e(8)])`. */
const IMPORT = /\/\* import\(\) \| ([\w-]+) \*\/(?: |[^\]]*\((?=\d+\)\]))(\d+)/g;
const FILE_OF_PART = '"" + chunkId + ';

/** `files` are one door's, by their names. */
export function withNamedParts(files: Map<string, string>, door: string): Map<string, string> {
  const imports = [...[...files.values()].join('').matchAll(IMPORT)];
  const names: Record<string, string> = {};
  const renamed = new Map<string, string>();
  for (const [file, code] of files) {
    const id = /^\d+(?=\.)/.exec(file)?.[0];
    if (id) names[id] = imports.find((match) => match[2] === id)?.[1] ?? sharedName(file, code);
    renamed.set(id ? `${names[id]}.${door}` : file, code);
  }
  if (renamed.size < files.size) throw new Error(`Two parts of ${door} have one name.`);
  const code = files.get(door)!.replace(FILE_OF_PART, `(${JSON.stringify(names)})[chunkId] + `);
  return renamed.set(door, code);
}

function sharedName(file: string, code: string): string {
  const [name] = Object.entries(SHARED).find(([, module]) => code.includes(module)) ?? [];
  if (name) return name;
  throw new Error(
    `${file} has no name. Give its import() a webpackChunkName, or add it to SHARED.`,
  );
}
