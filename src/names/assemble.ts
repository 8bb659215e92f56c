import { FILLER, joinWords } from './spellings';
import type { Target } from './targets';

export const HASH_LENGTH = 8;

/** A template's own text, whose n-th gap the n-th value fills. */
export interface Frame {
  target: Target;
  literals: string[];
  max: number;
}

export interface Assembly {
  name: string;
  /** Where each value is in the name. */
  spans: { start: number; end: number }[];
}

/** The room that is left for the values and the hash. */
export function roomIn({ literals, max }: Frame): number {
  return max - literals.join('').length;
}

export function interleave({ literals }: Frame, values: string[]): Assembly {
  let name = literals[0] ?? '';
  const spans = values.map((value, index) => {
    const start = name.length;
    name += value + (literals[index + 1] ?? '');
    return { start, end: start + value.length };
  });
  return { name, spans };
}

/** Cuts the values to fit, the longest first, and puts the hash after the one at `holder`. */
export function cutAndHash(frame: Frame, values: string[], holder: number, hash: string): string[] {
  const room = roomIn(frame) - HASH_LENGTH;
  if (room < values.length) {
    throw new Error(`the name needs a hash, and max=${frame.max} leaves no room. Raise max.`);
  }
  const hasRoomToJoin = room > values.length;
  const cap = commonCap(values, hasRoomToJoin ? room - 1 : room);
  return values.map((value, index) => {
    const isCut = value.length > cap;
    const text = isCut || index === holder ? trimEnd(value.slice(0, cap)) : value;
    if (index !== holder) return text || FILLER;
    return hasRoomToJoin ? joinWords(frame.target, text, hash) : text + hash;
  });
}

/** The greatest length that fits all values into the room once the longer ones are cut to it. */
function commonCap(values: string[], room: number): number {
  const lengths = values.map((value) => value.length || FILLER.length).sort((a, b) => a - b);
  let left = room;
  for (const [index, length] of lengths.entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return room;
}

function trimEnd(text: string): string {
  return text.replace(/[^A-Za-z\d]+$/, '');
}
