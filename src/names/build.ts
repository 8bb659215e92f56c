// Puts the values into the template, cut and hashed if need be. Knows none of the target's rules.
import { InputError } from '../support/input-error';
import { HASH_LENGTH, type HashInput, hashOf, valueBeforeHash, whyHash } from './hash';
import { FILLER, joinerOf, joinWords } from './rewrites';
import { type HashReason, roomIn, type Template } from './template';
import { type Draft, is } from './value';

export interface Built extends Text {
  hasHash: boolean;
}

interface Text {
  name: string;
  /** Where each value is in the name. */
  spans: { start: number; end: number }[];
}

export function build(template: Template, drafts: Draft[]): Built {
  const texts = drafts.map(({ text }) => text);
  const isTooLong = texts.reduce((sum, text) => sum + text.length, 0) > roomIn(template);
  const reason = isTooLong ? 'tooLong' : whyHash(template, drafts);
  if (!reason) return { hasHash: false, ...interleave(template, texts) };

  const mark = template.target.version?.hashBehind ?? '';
  const room = roomIn(template) - HASH_LENGTH - mark.length;
  if (room < leastRoom(drafts)) {
    throw new InputError(
      `the name needs a hash, and max=${template.max} leaves no room`,
      'Raise max.',
    );
  }
  return {
    hasHash: true,
    ...(mark ? withHashLast : withHashInside)(template, drafts, room, reason),
  };
}

function interleave({ ownText }: Template, texts: string[]): Text {
  let name = ownText[0] ?? '';
  const spans = texts.map((text, index) => {
    const start = name.length;
    name += text + (ownText[index + 1] ?? '');
    return { start, end: start + text.length };
  });
  return { name, spans };
}

function withHashInside(
  template: Template,
  drafts: Draft[],
  room: number,
  reason: HashReason,
): Text {
  const runNumbers = runNumbersIn(template, drafts);
  const beforeHash = valueBeforeHash(
    template,
    drafts.filter((draft) => !runNumbers.includes(draft)),
  );
  const joiner = room > leastRoom(drafts) ? joinerOf(beforeHash) : '';
  const { limit, hashed } = divideRoom(template, drafts, room - joiner.length);
  const hash = hashOf(template, { limit, hashed, reason }, joiner);

  const texts = drafts.map((draft) => {
    if (draft !== beforeHash) return cut(draft, limit);
    const text = trimEnd(withoutBranchPlus(draft).slice(0, isWhole(draft) ? undefined : limit));
    return joiner ? joinWords(draft, text, hash) : text + hash;
  });
  return interleave(template, texts);
}

function withHashLast(template: Template, drafts: Draft[], room: number, reason: HashReason): Text {
  const mark = template.target.version!.hashBehind!;
  const { limit, hashed } = divideRoom(template, drafts, room);
  const { name, spans } = interleave(
    template,
    drafts.map((draft) => cut(draft, limit)),
  );
  const joiner = name.includes(mark) ? joinerOf(template.target) : mark;
  return { name: name + joiner + hashOf(template, { limit, hashed, reason }, joiner), spans };
}

/** The branch `9.9.9+x` gives `9.9.9-x-HASH`: a version's order would ignore a hash behind the `+`. */
function withoutBranchPlus(draft: Draft): string {
  const { text, value, extraMarks } = draft;
  const startsBuild = is(value, 'branch') && extraMarks.includes('+');
  return startsBuild ? text.replaceAll('+', joinerOf(draft)) : text;
}

function isWhole({ value }: Draft): boolean {
  return is(value, 'neverCut');
}

/** Most values can be cut to one character. */
function leastRoom(drafts: Draft[]): number {
  return drafts.reduce((sum, draft) => sum + (isWhole(draft) ? draft.text.length : 1), 0);
}

function cut(draft: Draft, limit: number): string {
  const { text } = draft;
  return (text.length > limit && !isWhole(draft) ? trimEnd(text.slice(0, limit)) : text) || FILLER;
}

function trimEnd(text: string): string {
  return text.replace(/[^A-Za-z\d]+$/, '');
}

/** `{run}` and the like in a version. Runs 9 and 10 of a branch sort only if all else stays the same. */
function runNumbersIn({ target }: Template, drafts: Draft[]): Draft[] {
  const runNumbers = drafts.filter(({ value }) => is(value, 'newOnEachRun'));
  return target.version && runNumbers.length < drafts.length ? runNumbers : [];
}

function divideRoom(template: Template, drafts: Draft[], room: number): Omit<HashInput, 'reason'> {
  const runNumbers = runNumbersIn(template, drafts);
  const lengths = drafts
    .filter((draft) => !isWhole(draft))
    .map((draft) =>
      // Room for seven digits, or for a commit with the `x-` that a repair may put before it.
      runNumbers.includes(draft)
        ? Math.max(draft.value.text.length, 7) + 2
        : draft.text.length || FILLER.length,
    );
  const limit = commonLimit(lengths, room - leastRoom(drafts.filter(isWhole)));
  const hashed = drafts.filter((draft) => !runNumbers.includes(draft) || draft.text.length > limit);
  return { limit, hashed };
}

/** The greatest length that fits all values into the room once the longer ones are cut to it. */
function commonLimit(lengths: number[], room: number): number {
  let left = room;
  for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return room;
}
