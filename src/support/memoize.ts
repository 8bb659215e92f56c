/** Does the work again only for another object than the last one. */
export function memoizeLast<Key extends object, T>(work: (key: Key) => T): (key: Key) => T {
  let last: { key: Key; result: T } | undefined;
  return (key) => {
    if (last?.key !== key) last = { key, result: work(key) };
    return last.result;
  };
}
