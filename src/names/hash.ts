// When a name gets a hash, which, and where.
import { createHash } from 'node:crypto';
import { joinerOf } from './rewrites';
import type { Template } from './template';
import { compose, isAscii } from './transliterate';
import { type Draft, isSubject, wholeText } from './value';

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
  return value.kind !== 'repository' && text !== wholeText(value);
}

/** Anybody can name a branch after the name that another one gets. */
function looksFitted(draft: Draft, { target }: Template): boolean {
  const { value, text } = draft;
  if (value.kind !== 'branch' && value.kind !== 'tag') return false;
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
    drafts.findLast(({ value }) => isSubject(value)) ??
    drafts.at(-1)!
  );
}
