import { isUtf8 } from 'node:buffer';

/** A file's text, however an editor or PowerShell saved it. */
export function decode(bytes: Buffer): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  const isBigEndian = startsWith(0xfe, 0xff);
  if ((isBigEndian || startsWith(0xff, 0xfe)) && bytes.length % 2 === 0) {
    return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le', 2);
  }
  // Older Maven projects are in Latin-1, and say so.
  const isLatin1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(
    bytes.toString('latin1', 0, 100),
  );
  if (isLatin1 && !isUtf8(bytes)) return bytes.toString('latin1');
  // These files start with ASCII and have no NUL, so one in the first two bytes is a wider encoding.
  if (!isUtf8(bytes) || bytes[0] === 0 || bytes[1] === 0) {
    throw new Error('it is neither UTF-8 nor UTF-16 with a byte-order mark');
  }
  return bytes.toString('utf8', startsWith(0xef, 0xbb, 0xbf) ? 3 : 0);
}
