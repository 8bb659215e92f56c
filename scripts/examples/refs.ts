import fc from 'fast-check';
import { trimRef } from '../../src/transforms/ref';

/** Any code points, and text that is dense in the characters that the rules treat specially. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 40 }),
  fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' }),
  fc.string({ unit: fc.constantFrom(...'aZ019-._/+:@ é修🚀İ', 'refs/', '\ud800'), maxLength: 12 }),
  fc.string({ unit: fc.constantFrom(...'ab0-._/'), maxLength: 300, size: 'max' }),
);

// A digest in fit.test.ts covers these two lists, so further words need a list of their own.
// prettier-ignore
export const WORDS = [
  'main', 'feat', 'Fix', 'release', 'dependabot/npm_and_yarn', 'login', 'pr', 'v1.2.3', '1.02', '0',
  '007', '4821', '10.0.0.1', 'a', 'ui', 'x', 'xn', 'sthree', 'amzn-s3-demo', 's3alias', 'ol-s3',
  'mrap', 'an', 'kube', 'default', 'pg', 'select', 'user', 'public', 'Aux', 'nul', 'COM1',
  'localhost', 'f'.repeat(64), 'configuração', 'e\u0301', 'Straße', '修复', 'ветка', '🚀', '\u200b',
];
export const JOINERS = [
  '',
  '-',
  '-',
  '--',
  '/',
  '/',
  '_',
  '__',
  '.',
  '..',
  '/_',
  '-.',
  '+',
  '@',
  '#',
  '$(',
];

// prettier-ignore
export const MORE_WORDS = [
  'Windows', 'win', 'dows', 'microsoft', 'azure', 'Office365', 'google', 'g00gle', 'goog', 'internal',
  'latest', 'live', 'Prod', 'production', 'v4', '1.x', 'tgz', 'tar.gz', 'no', 'On', 'null', 'order',
  'sys', '1e5', '0x1f', 'ab'.repeat(12), '9.9.9', 'rc1', 'dev0',
];

const word = fc.constantFrom(...WORDS, ...MORE_WORDS);
const piece = fc.tuple(word, fc.constantFrom(...JOINERS));
const pieces = (maxLength: number) =>
  fc
    .tuple(fc.array(piece, { maxLength, size: 'max' }), fc.option(word, { nil: '', freq: 50 }))
    .map((parts) => parts.flat(2).join(''));

/** Any Unicode text, and names built from the words and punctuation that some target refuses. */
export const anyRef = fc
  .oneof(anyText, pieces(1), pieces(4), pieces(40))
  .map(trimRef)
  .filter(Boolean);
