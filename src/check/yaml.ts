// A YAML file as a plain tree that knows its lines. An alias is the very node of its anchor.
import type { ParsedNode } from 'yaml';

export interface Node {
  line: number;
  /** Empty for a list, a map or null. */
  text: string;
  items: Node[];
  fields: Map<string, Node>;
  /** The line in the file of this place in `text`. */
  lineAt: (index: number) => number;
  /** The `#` comment after it on its last line, if any. */
  comment: () => string;
  /** The count of its nodes and characters, with every alias expanded. */
  size: number;
}

export class YamlError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Twice what a file of 1 MiB can hold without aliases. */
const MAX_SIZE = 4 * 1024 * 1024;

export const NOTHING: Node = {
  line: 1,
  text: '',
  items: [],
  fields: new Map(),
  lineAt: () => 1,
  comment: () => '',
  size: 1,
};

/** The node at this path of keys, or `NOTHING`. */
export function at(node: Node, ...path: string[]): Node {
  return path.reduce((parent, key) => parent.fields.get(key) ?? NOTHING, node);
}

/** Where a workflow takes a list, it also takes one word. */
export function textsOf(node: Node): string[] {
  return node.text ? [node.text] : node.items.map(({ text }) => text);
}

export function scalarsIn(node: Node): Node[] {
  return node.text ? [node] : [...node.items, ...node.fields.values()].flatMap(scalarsIn);
}

export async function readYaml(file: string): Promise<Node> {
  const { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } = await import('yaml');
  const source = file.replace(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  const lineOf = (offset: number): number => lineCounter.linePos(offset).line;
  // The parser's search for double keys is quadratic.
  const { contents, errors } = parseDocument(source, {
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
  });
  if (errors[0]) {
    throw new YamlError(`it is not valid YAML: ${errors[0].message}`, lineOf(errors[0].pos[0]));
  }
  const anchors = new Map<string, Node>();

  function convert(parsed: ParsedNode | null): Node {
    if (!parsed) return NOTHING;
    const [start, end] = parsed.range;
    const line = lineOf(start);
    if (isAlias(parsed)) {
      const node = anchors.get(parsed.source);
      if (node) return node;
      throw new YamlError('an alias has no anchor above it, or is inside its own anchor', line);
    }
    const text = isScalar(parsed) && parsed.value !== null ? `${parsed.value as string}` : '';
    const items = isSeq(parsed) ? parsed.items.map(convert) : [];
    const pairs = isMap(parsed) ? parsed.items : [];
    const fields = new Map(pairs.map(({ key, value }) => [convert(key).text, convert(value)]));
    const size = [...items, ...fields.values()].reduce(
      (sum, node) => sum + node.size,
      1 + text.length,
    );
    if (size > MAX_SIZE) throw new YamlError('its aliases make it too large', line);

    const lineAt = (index: number): number =>
      source[start] === '|'
        ? line + text.slice(0, index).split('\n').length
        : lineOf(start + placeOfWord(text, index, source.slice(start, end)));
    const comment = (): string => /^[^\n#]{0,200}#(.*)/.exec(source.slice(end))?.[1] ?? '';
    const node = { line, text, items, fields, lineAt, comment, size };
    if (parsed.anchor) anchors.set(parsed.anchor, node);
    return node;
  }
  return convert(contents);
}

/** YAML folds the lines of any text but `|`, so the word at `index` is searched for in the source. */
function placeOfWord(text: string, index: number, typed: string): number {
  const word = /^[\w$.{]*/.exec(text.slice(index, index + 100).trimStart())![0];
  const count = word ? text.slice(0, index).split(word).length : 0;
  const before = typed.split(word || '\0');
  return count < before.length ? before.slice(0, count).join(word).length : 0;
}
