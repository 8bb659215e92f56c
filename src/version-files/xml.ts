// An XML file as a plain tree, and `version-key` in it.
import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../support/input-error';
import { computedError, syntaxError } from './errors';
import { nodeAt } from './key-path';

export interface Element {
  /** Without a namespace's prefix. */
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** Empty for an element that has children. */
  text: string;
}

const MAX_DEPTH = 100;

function tooDeepError(): InputError {
  return new InputError(
    `its elements are nested more than ${MAX_DEPTH} deep`,
    'Give a simpler file.',
  );
}

/** The root element. The parser reads no DTD, so it expands no entity that the file declares. */
export async function readXml(text: string): Promise<Element> {
  const { parseXml, XmlDocumentType, XmlElement } = await import('@rgrove/parse-xml');
  let nodes: unknown[];
  try {
    // Maven accepts HTML's entities, such as `&oslash;` in a developer's name. They stay as typed.
    nodes = parseXml(text, { ignoreUndefinedEntities: true, preserveDocumentType: true }).children;
  } catch (error) {
    const { name, line } = error as Error & { line?: number };
    throw name === 'RangeError' ? tooDeepError() : syntaxError('XML', line);
  }
  if (
    nodes.some(
      (node) => node instanceof XmlDocumentType && node.internalSubset?.includes('<!ENTITY'),
    )
  ) {
    throw new InputError(
      'it declares XML entities, which are never expanded',
      'Give a file without them.',
    );
  }

  function convert(element: XmlElement, depth: number): Element {
    if (depth > MAX_DEPTH) throw tooDeepError();
    const children = element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => convert(child, depth + 1));
    const name = element.name.slice(element.name.indexOf(':') + 1);
    return {
      name,
      attributes: element.attributes,
      children,
      text: children[0] ? '' : element.text.trim(),
    };
  }
  return convert(
    nodes.find((node) => node instanceof XmlElement)!,
    1,
  );
}

export function childrenNamed({ children }: Element, name: string): Element[] {
  return children.filter((child) => child.name === name);
}

/** The path starts at the root element, and may end at an attribute. `a.0` is the first `a`. */
export function versionAtKey(root: Element, key: string): string {
  const matches = (parent: Element, step: string): Element[] => {
    const [, name, index] = /^(.*)\.(\d+)$/.exec(step) ?? [];
    if (name) return childrenNamed(parent, name).filter((_, at) => at === Number(index));
    const text = Object.hasOwn(parent.attributes, step) ? parent.attributes[step] : undefined;
    const attribute =
      text === undefined ? [] : [{ name: step, attributes: {}, children: [], text }];
    return [...childrenNamed(parent, step), ...attribute];
  };
  const file: Element = { name: '', attributes: {}, children: [root], text: '' };
  return literalText(nodeAt(file, key, matches));
}

/** Throws for Maven's `${revision}` and MSBuild's `$(Major)`. */
export function literalText({ text }: Element): string {
  if (text.includes('$')) throw computedError();
  return text.trim();
}
