// Stands in for node:crypto in the library, which a consumer may bundle for any platform.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** Only `createHash('sha256').update(text).digest('hex')`. */
export function createHash() {
  return { update: (text: string) => ({ digest: () => bytesToHex(sha256(utf8ToBytes(text))) }) };
}
