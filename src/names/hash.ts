// When a name gets a hash, which, and where.
import { createHash } from 'node:crypto';
import { joinerOf } from './rewrites';
import type { HashReason, Template } from './template';
import { compose, isAscii } from './transliterate';
import { type Draft, is, wholeText } from './value';

export const HASH_LENGTH = 8;

/** Why the name needs a hash even if no value is cut. Undefined if it needs none. */
export function whyHash(template: Template, drafts: Draft[]): HashReason | undefined {
  for (const { value, text, takesHash } of drafts) {
    if (value.hashPrefix) return 'hasPrefix';
    if (!isAscii(value.text)) return 'notAscii';
    if (takesHash) return 'repair';
    if (!text) return 'nothingLeft';
  }
  if (template.hash !== 'changed') return template.hash;
  if (drafts.some(isChanged)) return 'changed';
  return drafts.some((draft) => looksFitted(draft, template)) ? 'looksFitted' : undefined;
}

function isChanged({ value, text }: Draft): boolean {
  return !is(value, 'sameForAllRefs') && text !== wholeText(value);
}

/** A branch called `fix-a-bd4be54f` needs a hash, or it would share the name of `fix/a`. */
function looksFitted(draft: Draft, { target }: Template): boolean {
  const { value, text } = draft;
  if (!is(value, 'branchOrTag')) return false;
  const before = text.slice(0, -HASH_LENGTH);
  const endsInHash =
    /[\da-f]{8}$/.test(text) && (before.length < 2 || before.endsWith(joinerOf(draft)));
  return endsInHash || (target.version !== undefined && text.startsWith(target.version.zero));
}

/** The length to which values are cut, the values that are hashed, and the reason for the hash. */
export interface HashInput {
  limit: number;
  hashed: Draft[];
  reason: HashReason;
}

export function hashOf({ target, trace }: Template, input: HashInput, joiner: string): string {
  const texts = input.hashed.map(
    ({ value }) => (value.hashPrefix ?? '') + compose(wholeText(value)),
  );
  const hex = createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, HASH_LENGTH);
  // Between dots it would be a number, which a version may not start with a zero.
  const hash = target.version && joiner !== '-' ? hex.replace(/^0(?=\d+$)/, 'a') : hex;
  trace?.hashed?.(input.reason, hash, texts, input.limit);
  return hash;
}

/** The value that the hash follows. */
export function valueBeforeHash({ ownText }: Template, drafts: Draft[]): Draft {
  const [first] = drafts;
  // Behind the `+`, the hash would leave a fork's branch `9.9.9` a stable version.
  const isForksVersion = first?.value.hashPrefix && first.extraMarks.includes('+');
  if (isForksVersion && ownText.join('').includes('+')) return first;
  return (
    drafts.findLast(({ takesHash }) => takesHash) ??
    drafts.findLast(({ value }) => is(value, 'subject')) ??
    drafts.at(-1)!
  );
}
