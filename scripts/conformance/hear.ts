// Puts one target's names before one judge.
import { messageOf } from '../../src/support/text';
import { install } from './install';
import type { Judge } from './judge';
import { namesFor, orderedPairs } from './names';

export interface Hearing {
  result: 'passed' | 'FAILED' | 'not run';
  names?: number;
  invalid?: number;
  pairs?: number;
  misordered?: number;
  /** What went wrong. */
  details: string[];
}

export async function hear(judge: Judge, count: number, supply = install): Promise<Hearing> {
  const lacking = supply(judge.needs);
  if (lacking) return { result: 'not run', details: [`cannot be installed: ${lacking}`] };
  try {
    const [, good] = judge.controls;
    if ((await refusedOf([good], judge)).length > 0) {
      throw new Error(`refuses the good control name ${good}`);
    }
    const names = namesFor(judge.target, count);
    const refused = await refusedOf(names, judge);
    const { isBelow } = judge;
    const pairs = isBelow ? orderedPairs(judge.target) : [];
    const misordered = [];
    for (const [lower, higher] of pairs) {
      const isRight = (await isBelow!(lower, higher)) && !(await isBelow!(higher, lower));
      if (!isRight) misordered.push(`does not put ${lower} below ${higher}`);
    }
    const details = [...refused.map((name) => `refuses ${name}`), ...misordered];
    return {
      result: details.length > 0 ? 'FAILED' : 'passed',
      names: names.length,
      invalid: refused.length,
      ...(judge.isBelow && { pairs: pairs.length, misordered: misordered.length }),
      details,
    };
  } catch (error) {
    return { result: 'FAILED', details: [messageOf(error)] };
  }
}

/** The bad control name goes along each time, since a tool may skip a batch without a word. */
async function refusedOf(names: string[], { controls: [bad], refused }: Judge): Promise<string[]> {
  const found = await refused([...names, bad]);
  if (!found.includes(bad)) throw new Error(`takes the bad control name ${bad}`);
  return names.filter((name) => found.includes(name));
}
