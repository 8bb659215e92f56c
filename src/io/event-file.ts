import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { isObject, type JsonObject } from '../support/json';
import { messageOf, type Warn } from '../support/text';
import { decode } from './decode';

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
      `Cannot use the event file ${path}: ${messageOf(error)}. Give a file that contains the event's payload as one JSON object, in UTF-8.`,
      { cause: error },
    );
  }
}

function read(path: string): Buffer {
  const { size } = statSync(path);
  const bytes = size > MAX_BYTES ? undefined : size ? readFileSync(path) : readPipe(path);
  if (bytes && bytes.length <= MAX_BYTES) return bytes;
  throw new Error(`it is larger than the limit of ${MAX_MIB} MiB`);
}

/** A pipe has no size and may have no end, so this stops one byte past the limit. */
function readPipe(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    // The part of the buffer that stays unfilled costs no memory.
    const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(file, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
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
