import type { Needs } from './install';

/** A real tool's verdict on one target's names. */
export interface Judge {
  target: string;
  tool: string;
  needs: Needs;
  /** A name that the tool must refuse, and one that it must take. */
  controls: [bad: string, good: string];
  refused: Verdict;
  /** For a tool that orders versions. */
  isBelow?: (lower: string, higher: string) => Promise<boolean>;
}

/** Gives those of the names that are refused. */
export type Verdict = (names: string[]) => Promise<string[]>;

const AT_ONCE = 8;

/** For a tool that takes one name. */
export function oneByOne(accepts: (name: string) => boolean | Promise<boolean>): Verdict {
  return async (names) => {
    const refused = [];
    for (let start = 0; start < names.length; start += AT_ONCE) {
      const some = names.slice(start, start + AT_ONCE);
      const verdicts = await Promise.all(some.map((name) => accepts(name)));
      refused.push(...some.filter((_, index) => !verdicts[index]));
    }
    return refused;
  };
}

/** For a tool that takes many names, and only says whether all are valid. */
export function byHalves(acceptsAll: (names: string[]) => boolean | Promise<boolean>): Verdict {
  return async function refused(names): Promise<string[]> {
    if (await acceptsAll(names)) return [];
    if (names.length === 1) return names;
    const middle = names.length >> 1;
    return [...(await refused(names.slice(0, middle))), ...(await refused(names.slice(middle)))];
  };
}

/** For a library that refuses a name by throwing. */
export function unlessThrown(validate: (name: string) => unknown): Verdict {
  return oneByOne((name) => {
    try {
      validate(name);
      return true;
    } catch {
      return false;
    }
  });
}
