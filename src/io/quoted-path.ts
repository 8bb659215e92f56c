// Git puts a file's name in quotes if it has an unusual character: `"gr\303\266\303\237e"` is `größe`.

const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
};

/** The files in what `git ls-files` prints. */
export function pathsIn(printed: string): string[] {
  return printed.split('\n').filter(Boolean).map(unquotePath);
}

export function unquotePath(printed: string): string {
  if (!printed.startsWith('"')) return printed;
  return printed
    .slice(1, -1)
    .replace(/(?:\\[0-7]{3})+|\\(.)/g, (escapes, character?: string) =>
      character ? (CONTROLS[character] ?? character) : fromOctal(escapes),
    );
}

function fromOctal(escapes: string): string {
  return Buffer.from(escapes.match(/\d+/g)!.map((byte) => parseInt(byte, 8))).toString();
}
