import { createHash } from 'node:crypto';
import * as keyWords from '../../../../src/names/targets/key-words';

// A word more or less renames the branch of that name. Never update these: undo the change.
test.each([
  ['AZURE_RESERVED', 30, '59074c8cd1ee35c7'],
  ['MYSQL_RESERVED', 291, '9e1b289461237fae'],
  ['POSTGRES_RESERVED', 107, 'fc2b089d6414ce7a'],
])('%s has its %i released words', (list, count, digest) => {
  const words = keyWords[list].toSorted();
  const hash = createHash('sha256').update(words.join()).digest('hex');
  expect([words.length, hash.slice(0, 16)]).toEqual([count, digest]);
});
