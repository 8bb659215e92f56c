// Describes each change that fitting makes to one name.
import type { Rule } from '../names/target';
import type { FitTrace, HashReason, Template } from '../names/template';
import { transliterate } from '../names/transliterate';
import { type Draft, is } from '../names/value';
import { quote } from '../support/text';

const REASONS: Record<HashReason, (template: Template) => string> = {
  tooLong: ({ max }) => `the name would have more than ${max} characters`,
  hasPrefix: () => "the ref is a fork's, or its name would collide",
  notAscii: () => 'a value is not ASCII',
  repair: () => 'of that rule',
  nothingLeft: () => 'nothing is left of a value',
  always: () => 'of hash=always',
  changed: () => 'of hash=changed, and a value had to change',
  looksFitted: () => 'of hash=changed, and the ref already looks like a name with a hash',
};

/** `sentences` describes the last attempt, since only that one gave the name. */
export function fittingInWords(): { trace: FitTrace; sentences: () => string[] } {
  let adaptations: string[] = [];
  let changes: string[] = [];
  let hashing: string[] = [];
  let attempt: { template: Template; drafts: Draft[]; before: Draft[] };

  const trace: FitTrace = {
    adapted(given, values) {
      adaptations = given.flatMap(({ text }, index) =>
        change(text, values[index]!.text, 'that is how the target writes it'),
      );
    },
    drafted(template, drafts) {
      attempt = { template, drafts, before: drafts.map((draft) => ({ ...draft })) };
      const zero = template.target.version?.zero;
      const isBehindZero = zero && template.ownText[0] === zero;
      [changes, hashing] = [drafts.flatMap(firstChanges), []];
      if (isBehindZero) changes.unshift(`It starts with ${quote(zero)}, to be a version.`);
    },
    repaired(rule) {
      const { drafts, before } = attempt;
      changes.push(...drafts.flatMap((draft, index) => repairOf(before[index]!, draft, rule)));
      attempt.before = drafts.map((draft) => ({ ...draft }));
      hashing = [];
    },
    hashed(reason, hash, texts, limit) {
      const cuts = attempt.drafts.filter(
        ({ text, value }) => text.length > limit && !is(value, 'neverCut'),
      );
      const joined = texts.length > 1 ? ', with a NUL byte between them' : '';
      hashing = [
        `It gets the hash ${hash}, because ${REASONS[reason](attempt.template)}.`,
        `That is from the SHA-256 of ${texts.map((text) => `"${text}"`).join(' and ')}${joined}.`,
        ...cuts.map(({ text }) => `${quote(text)} is cut to ${limit} characters, to leave room.`),
      ];
    },
  };
  return { trace, sentences: () => [...adaptations, ...changes, ...hashing] };
}

function firstChanges({ value, ascii, text }: Draft): string[] {
  const anyCase = transliterate(value.text);
  return [
    ...change(value.text, anyCase, 'a name is ASCII'),
    ...change(anyCase, ascii, 'the target needs lower case'),
    ...change(ascii, text, 'the name may not have that punctuation'),
  ];
}

function repairOf(before: Draft, after: Draft, { must }: Rule): string[] {
  const rule = `a valid name ${must.replaceAll('`', '"')}`;
  const needsHash = before.text === after.text && after.takesHash !== before.takesHash;
  return needsHash
    ? [`${quote(after.text)} breaks a rule: ${rule}.`]
    : change(before.text, after.text, rule);
}

function change(from: string, to: string, reason: string): string[] {
  return from === to ? [] : [`${quote(from)} becomes ${quote(to)}, because ${reason}.`];
}
