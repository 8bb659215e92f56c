import { createHash } from 'node:crypto';
import { quote } from '../text';
import { type Assembly, cutAndHash, type Frame, HASH_LENGTH, interleave, roomIn } from './assemble';
import { SPELLINGS } from './spellings';
import type { Rule } from './targets';

/** The value of one placeholder. */
export interface Filling {
  value: string;
  /** Goes before the value in the hash, and forces one: parts it from its namesakes. */
  qualifier?: string;
  origin?: 'ref' | 'env';
}

export type Transliterate = (text: string) => string;

/** A value on its way into a name. */
interface Slot extends Filling {
  ascii: string;
  structure: string;
  /** An index into SPELLINGS. */
  spelling: number;
  text: string;
  holdsHash: boolean;
}

type Outcome = { name: string; broken?: Rule };

/** Fills the frame with the values, changing them only as far as its target demands. */
export function fit(
  frame: Frame,
  fillings: Filling[],
  alwaysHash: boolean,
  transliterate: Transliterate,
): string {
  const values = fillings.map((filling) => {
    const isAscii = !/[\u0080-\uffff]/.test(filling.value);
    const value = isAscii ? filling.value : compose(filling.value);
    return { ...filling, value, isAscii, ascii: isAscii ? value : transliterate(value) };
  });
  const mustHash = alwaysHash || values.some(({ isAscii, qualifier }) => !isAscii || qualifier);

  const outcome = repair(frame, values, mustHash);
  const opened = outcome.broken && withOpening(frame);
  const { name, broken } = opened ? repair(opened, values, mustHash) : outcome;
  if (!broken) return name;
  throw new Error(
    `the template gives ${quote(name)}, but a valid name ${broken.must}. Change the template.`,
  );
}

/** The frame behind its target's opening, if it has one and a value starts the name. */
export function withOpening(frame: Frame): Frame | undefined {
  const [first, ...rest] = frame.literals;
  const { opening } = frame.target;
  return opening && first === '' ? { ...frame, literals: [opening, ...rest] } : undefined;
}

/** While the name breaks a rule, takes the next step on a value that is part of the fault. */
function repair(frame: Frame, values: (Filling & { ascii: string })[], mustHash: boolean): Outcome {
  const { target } = frame;
  const slots = values.map((value, index): Slot => {
    const place = { env: value.origin === 'env', start: index === 0 && frame.literals[0] === '' };
    const structure =
      (target.structureFrom && place[target.structureFrom] && target.templateOnly) || '';
    const ascii = target.keepsCase ? value.ascii : value.ascii.toLowerCase();
    return { ...value, ascii, structure, spelling: -1, text: '', holdsHash: false };
  });
  const respell = (slot: Slot): void => {
    slot.text = SPELLINGS[++slot.spelling]!(slot.ascii, target, slot.structure);
  };
  slots.forEach(respell);

  let firstTry: string | undefined;
  for (;;) {
    const assembly = assemble(frame, slots, mustHash);
    firstTry ??= assembly.name;
    const fault = findFault(target.rules, assembly, slots);
    if (!fault) return { name: assembly.name };

    const nextHolder = fault.slots.findLast(({ holdsHash }) => !holdsHash);
    const [mildest] = fault.slots
      .filter(({ spelling }) => spelling < SPELLINGS.length - 1)
      .sort((a, b) => a.spelling - b.spelling);
    if (nextHolder && (fault.rule.reserved || !mildest)) nextHolder.holdsHash = true;
    else if (mildest) respell(mildest);
    else return { name: firstTry, broken: fault.rule };
  }
}

function assemble(frame: Frame, slots: Slot[], mustHash: boolean): Assembly {
  const texts = slots.map(({ text }) => text);
  const isTooLong = texts.reduce((sum, text) => sum + text.length, 0) > roomIn(frame);
  if (!mustHash && !isTooLong && slots.every(({ text, holdsHash }) => text && !holdsHash)) {
    return interleave(frame, texts);
  }
  const holder =
    slots.findLast(({ holdsHash }) => holdsHash) ??
    slots.findLast(({ origin }) => origin === 'ref') ??
    slots.at(-1)!;
  return interleave(frame, cutAndHash(frame, texts, slots.indexOf(holder), hashOf(slots)));
}

function findFault(
  rules: Rule[],
  { name, spans }: Assembly,
  all: Slot[],
): { rule: Rule; slots: Slot[] } | undefined {
  for (const rule of rules) {
    if (!rule.fault.test(name)) continue;
    for (const { index, 0: text } of name.matchAll(
      new RegExp(rule.fault, `${rule.fault.flags}g`),
    )) {
      const slots = all.filter((slot, position) => {
        const { start, end } = spans[position]!;
        const isExcused = rule.authorMay && slot.origin === 'env';
        return start < index + text.length && index < end && !isExcused;
      });
      if (slots.length > 0 || !rule.authorMay) return { rule, slots };
    }
  }
  return undefined;
}

function hashOf(fillings: Filling[]): string {
  const text = fillings.map(({ qualifier = '', value }) => qualifier + value).join('\0');
  return createHash('sha256').update(text).digest('hex').slice(0, HASH_LENGTH);
}

/** NFC, in pieces: `normalize` takes quadratic time on one long run of combining marks. */
function compose(text: string): string {
  return text
    .split(/(?<=\p{M}{32})/u)
    .map((piece) => piece.normalize('NFC'))
    .join('');
}
