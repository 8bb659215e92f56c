// A YAML file as a plain tree that knows its lines. An alias is the very node of its anchor.
import type { ParsedNode } from 'yaml';

export interface Node {
  file: string;
  line: number;
  /** Empty for a list, a map or null. */
  text: string;
  items: Node[];
  fields: Map<string, Node>;
  /** The line in the file of this place in `text`. */
  lineAt: (index: number) => number;
  /** The edit of the file that replaces this part of `text`. If the part is empty, it adds to what stands before it. */
  replace: (start: number, end: number, text: string) => TextEdit;
  /** The `#` comment after it on its last line, if any. */
  comment: () => string;
  /** The count of its nodes and characters, with every alias expanded. */
  size: number;
}

/** Replaces a part of `source`, which is the file's text. */
export interface TextEdit {
  file: string;
  source: string;
  start: number;
  end: number;
  firstLine: number;
  lastLine: number;
  text: string;
  /** The same change, in the `text` of the node that it is made for. */
  inNode: TextChange & { node: Node };
}

export interface TextChange {
  start: number;
  end: number;
  text: string;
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
  file: '',
  line: 1,
  text: '',
  items: [],
  fields: new Map(),
  lineAt: () => 1,
  replace: (start, end, text) => ({
    file: '',
    source: '',
    start,
    end,
    firstLine: 1,
    lastLine: 1,
    text,
    inNode: { node: NOTHING, start, end, text },
  }),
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

/** `changes` are in order, and do not overlap. */
export function withChanges(text: string, changes: TextChange[]): string {
  return changes.reduceRight(
    (changed, { start, end, text }) => changed.slice(0, start) + text + changed.slice(end),
    text,
  );
}

export async function readYaml(file: string, source: string): Promise<Node> {
  const { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } = await import('yaml');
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

    let offsets: number[] | undefined;
    const offsetAt = (index: number): number =>
      start + ((offsets ??= offsetsIn(source.slice(start, end), text))[index] ?? 0);
    const lineAt = (index: number): number => lineOf(offsetAt(index));
    const replace: Node['replace'] = (from, to, replacement) => {
      const last = offsetAt(to - 1) + escaped(text[to - 1]!, source[start]).length;
      return {
        file,
        source,
        start: from < to ? offsetAt(from) : last,
        end: last,
        firstLine: lineAt(Math.min(from, to - 1)),
        lastLine: lineAt(to - 1),
        text: escaped(replacement, source[start]),
        inNode: { node, start: from, end: to, text: replacement },
      };
    };
    const comment = (): string => /^[^\n#]{0,200}#(.*)/.exec(source.slice(end))?.[1] ?? '';
    const node: Node = { file, line, text, items, fields, lineAt, replace, comment, size };
    if (parsed.anchor) anchors.set(parsed.anchor, node);
    return node;
  }
  return convert(contents);
}

function escaped(text: string, quote: string | undefined): string {
  if (quote === "'") return text.replaceAll("'", "''");
  return quote === '"' ? text.replace(/["\\]/g, '\\$&') : text;
}

/** Where each character of `text` is typed. YAML folds white space, but keeps all else in its order. */
function offsetsIn(typed: string, text: string): number[] {
  const body = typed.replace(/^["']|^[|>].*/, (start) => ' '.repeat(start.length));
  const characters = typed.startsWith('"')
    ? body.matchAll(/\\[\sntr]()|\\(?:x..|u.{4}|U.{8}|.)|\S/gu)
    : body.matchAll(typed.startsWith("'") ? /''|\S/gu : /\S/gu);
  const offsets = Array.from(characters, (one) => (one[1] === '' ? [] : one.index)).flat();
  let count = 0;
  return text.split('').map((one) => offsets[/[\s\udc00-\udfff]/.test(one) ? count : count++] ?? 0);
}
