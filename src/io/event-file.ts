import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isObject, type JsonObject } from '../json';
import { messageOf, type Warn } from '../text';

const MAX_MIB = 64;
const MAX_BYTES = MAX_MIB * 1024 * 1024;

/** The event's payload, or undefined, after a warning, if there is no such file. */
export function readEventFile(path: string | undefined, warn: Warn): JsonObject | undefined {
  const effect = 'so the values that come from the event payload are empty';
  if (!path) {
    warn(`GITHUB_EVENT_PATH is not set, ${effect}.`);
    return undefined;
  }
  try {
    return parse(decode(read(path)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') {
      warn(`The event file ${path} does not exist, ${effect}.`);
      return undefined;
    }
    throw new Error(
      `Cannot use the event file ${path}: ${messageOf(error)}. Give a file that holds the event's payload as one JSON object, in UTF-8.`,
      { cause: error },
    );
  }
}

function read(path: string): Buffer {
  const tooLarge = new Error(`it is larger than the limit of ${MAX_MIB} MiB`);
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    if (size > MAX_BYTES) throw tooLarge;

    // A pipe has no size. The part of the buffer that it does not fill costs no memory.
    const buffer = Buffer.allocUnsafe(size || MAX_BYTES + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(file, buffer, length, buffer.length - length, null);
    }
    if (length > MAX_BYTES) throw tooLarge;
    return buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 3);
  const isBigEndian = mark.startsWith('feff');
  if ((isBigEndian || mark.startsWith('fffe')) && bytes.length % 2 === 0) {
    return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le', 2);
  }
  // JSON starts with ASCII and has no NUL, so one in the first two bytes means a wider encoding.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) {
    throw new Error('it is neither UTF-8 nor UTF-16 with a byte-order mark');
  }
  return bytes.toString('utf8', mark === 'efbbbf' ? 3 : 0);
}

function parse(text: string): JsonObject {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON (${messageOf(error)})`, { cause: error });
  }
  if (!isObject(json)) throw new Error('it is not a JSON object');
  return json;
}
