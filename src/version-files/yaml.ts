import { InputError } from '../support/input-error';
import { severalMatchesError, syntaxError, versionText } from './errors';
import { nodeAt } from './key-path';

export async function versionInYaml(text: string, key: string): Promise<string> {
  const { isAlias, isMap, isScalar, isSeq, parseDocument } = await import('yaml');
  // This schema keeps `1.10` as text. The parser's own search for double keys is quadratic.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
  if (document.errors[0]) throw syntaxError('YAML', document.errors[0].linePos?.[0].line);

  function childrenNamed(node: unknown, name: string): unknown[] {
    const pairs = isMap(node) ? node.items : [];
    const children = isSeq(node)
      ? node.items.filter((_, index) => String(index) === name)
      : pairs
          .filter((pair) => isScalar(pair.key) && pair.key.value === name)
          .map(({ value }) => value);
    if (children.length > 1) {
      throw key ? severalMatchesError() : new InputError('it has "version" twice', 'Keep one.');
    }
    return children.map((child) => (isAlias(child) ? child.resolve(document) : child));
  }

  const root: unknown = document.contents;
  const found = key ? [nodeAt(root, key, childrenNamed)] : childrenNamed(root, 'version');
  return versionText(
    found.map((node) => (isScalar(node) ? String(node.value) : ''))[0],
    '"version"',
  );
}
