// `version-key` as a path with dots, such as `expo.version`.
import { noMatchError, severalMatchesError } from './errors';

type ChildrenNamed<T> = (node: T, name: string) => T[];

/** The one node at the path. A name may have dots itself, as Maven's `app.version` does. */
export function nodeAt<T>(root: T, path: string, childrenNamed: ChildrenNamed<T>): T {
  const nodes = nodesAt(root, path.split('.'), childrenNamed);
  if (nodes.length !== 1) throw nodes.length > 1 ? severalMatchesError() : noMatchError();
  return nodes[0]!;
}

function nodesAt<T>(node: T, words: string[], childrenNamed: ChildrenNamed<T>): T[] {
  if (words.length === 0) return [node];
  return words.flatMap((_, index) =>
    childrenNamed(node, words.slice(0, index + 1).join('.')).flatMap((child) =>
      nodesAt(child, words.slice(index + 1), childrenNamed),
    ),
  );
}

/** For parsed JSON or TOML. A list's items are named `0`, `1` and so on. */
export function valueAt(root: unknown, path: string): unknown {
  return nodeAt(root, path, (node, name) =>
    typeof node === 'object' && node !== null && Object.hasOwn(node, name)
      ? [(node as Record<string, unknown>)[name]]
      : [],
  );
}
