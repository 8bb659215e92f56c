/** Loads its half megabyte of tables on the first call, which only a non-ASCII value makes. */
export function transliterate(text: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would be async
  const { default: anyAscii } = require('any-ascii') as typeof import('any-ascii');
  return anyAscii(text);
}
