// An ESLint rule: in src/, imports go down the rows of LAYERS and never in a circle.
// Imports of types count too, which the usual plug-ins pass over.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const SRC = resolve(import.meta.dirname, '../../src');

const LAYERS = [
  ['index.ts'],
  ['main.ts', 'cli', 'library'],
  ['runner', 'check'],
  ['io', 'explain'],
  ['registry'],
  ['images', 'release-tag'],
  ['conditions'],
  ['lines'],
  ['release'],
  ['facts'],
  ['source'],
  ['settings'],
  ['names'],
  ['history', 'commits', 'version-files'],
  ['versions'],
  ['transforms'],
  ['support'],
];

/** What reads the outside world knows of facts, and not of the lines that ask for them. */
const isBarred = (part, imported) => part === 'io' && imported === 'lines';

const partOf = (file) => relative(SRC, file).split(sep)[0];
const rowOf = (file) => LAYERS.findIndex((row) => row.includes(partOf(file)));

function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = join(dirname(file), fileName);
    const path =
      fileName.startsWith('.') && [`${stem}.ts`, join(stem, 'index.ts')].find(existsSync);
    return path ? [{ path, pos }] : [];
  });
}

/** The files on a way from one file to another, if there is one. */
function findWay(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { path } of importsOf(from)) {
    const way = findWay(path, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

function faultOf(file, imported) {
  if (partOf(file) !== partOf(imported) && rowOf(imported) <= rowOf(file)) {
    return `${partOf(file)} may import only from the rows below it, and ${partOf(imported)} is not.`;
  }
  if (isBarred(partOf(file), partOf(imported))) return 'io may not import from lines.';
  const circle = findWay(imported, file)?.map((path) => relative(SRC, path));
  return circle && `This import closes a circle: ${circle.join(' -> ')}.`;
}

export const layers = {
  create: ({ filename, sourceCode, report }) => ({
    Program(node) {
      if (rowOf(filename) < 0) {
        report({ node, message: `Give ${partOf(filename)} a row in LAYERS.` });
      }
      for (const { path, pos } of importsOf(filename, sourceCode.text)) {
        const message = faultOf(filename, path);
        if (message) report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
