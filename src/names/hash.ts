// When a name gets a hash, which, and where.
import { createHash } from 'node:crypto';
import { joinerOf } from './rewrites';
import type { Template } from './template';
import { compose, isAscii } from './transliterate';
import { ask, type Draft, wholeText } from './value';

export const HASH_LENGTH = 8;

/** Whether the name needs a hash even if no value is cut. */
export function needsHash(template: Template, drafts: Draft[]): boolean {
  const { hash } = template;
  return (
    hash === 'always' ||
    (hash === 'changed' &&
      drafts.some((draft) => isChanged(draft) || looksFitted(draft, template))) ||
    drafts.some(
      ({ value, text, takesHash }) =>
        takesHash || !text || value.hashPrefix || !isAscii(value.text),
    )
  );
}

function isChanged({ value, text }: Draft): boolean {
  return !ask(value, 'isSameForAllRefs') && text !== wholeText(value);
}

/** A branch called `fix-a-bd4be54f` needs a hash, or it would share the name of `fix/a`. */
function looksFitted(draft: Draft, { target }: Template): boolean {
  const { value, text } = draft;
  if (!ask(value, 'isRef')) return false;
  const before = text.slice(0, -HASH_LENGTH);
  const endsInHash =
    /[\da-f]{8}$/.test(text) && (before.length < 2 || before.endsWith(joinerOf(draft)));
  return endsInHash || (target.version !== undefined && text.startsWith(target.version.zero));
}

export function hashOf({ target }: Template, drafts: Draft[], joiner: string): string {
  const texts = drafts.map(({ value }) => (value.hashPrefix ?? '') + compose(wholeText(value)));
  const hash = createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, HASH_LENGTH);
  // Between dots it would be a number, which a version may not start with a zero.
  return target.version && joiner !== '-' ? hash.replace(/^0(?=\d+$)/, 'a') : hash;
}

/** The value that the hash follows. */
export function hashTaker({ ownText }: Template, drafts: Draft[]): Draft {
  const [first] = drafts;
  // Behind the `+`, the hash would leave a fork's branch `9.9.9` a stable version.
  const isForksVersion = first?.value.hashPrefix && first.extraMarks.includes('+');
  if (isForksVersion && ownText.join('').includes('+')) return first;
  return (
    drafts.findLast(({ takesHash }) => takesHash) ??
    drafts.findLast(({ value }) => ask(value, 'isSubject')) ??
    drafts.at(-1)!
  );
}
