// Patterns as in `on.push.branches`. A regular expression could take hours on a hostile branch.
import { isRefName } from './ref';

/** One character of a name, or any number of them. */
interface Step {
  takes: (character: string) => boolean;
  repeats: boolean;
  /** How many steps may be passed over from here, if any. */
  skips: number[];
}

/** Where in the pattern a name can be. `next` remembers what follows, since a tree has many names. */
interface State {
  places: number[];
  next: Map<string, State>;
}

export type Matcher = (name: string) => boolean;

/**
 * `*` stands for any text without a `/`, and `**` for any text at all. `[0-9]` is one of those
 * characters. After a character, `?` makes it optional and `+` lets it repeat.
 */
export function matcherOf(pattern: string): Matcher {
  const steps = (pattern.match(/(?<=^|\/)\*\*\/|\*+|(\[[^[\]]+\]|\\?.)[?+]?/gsu) ?? []).flatMap(
    stepsOf,
  );
  const states = new Map<string, State>();
  function stateAt(reached: number[]): State {
    const places = withSkips(reached, steps).sort((a, b) => a - b);
    const key = places.join();
    if (!states.has(key)) states.set(key, { places, next: new Map() });
    return states.get(key)!;
  }
  function after({ places, next }: State, character: string): State {
    const taken = places.filter((place) => steps[place]?.takes(character));
    const state = stateAt(taken.map((place) => (steps[place]!.repeats ? place : place + 1)));
    next.set(character, state);
    return state;
  }

  const start = stateAt([0]);
  return (name) => {
    let state = start;
    for (const character of name) {
      state = state.next.get(character) ?? after(state, character);
      if (state.places.length === 0) return false;
    }
    return state.places.includes(steps.length);
  };
}

/** What to write instead of `!a`, of `a|b`, and of a pattern that matches nothing. */
export interface PatternAdvice {
  negated: string;
  several: string;
  example: string;
}

/** For a pattern in an input. Empty if some ref can match it, and it means the same to GitHub. */
export function patternFault(pattern: string, advice: PatternAdvice): string {
  if (pattern.startsWith('!')) return advice.negated;
  if (/[?+[]/.test(pattern)) return 'A pattern has only * and **, as in v*.*.*, and no ?, + or [.';
  if (/[|;{]|&&/.test(pattern)) return advice.several;
  if (pattern.startsWith('refs/')) return 'Leave out refs/heads/ or refs/tags/.';
  if (isRefName(pattern.replaceAll('*', 'x'))) return '';
  return `No ref can match it. Write a name, or a pattern such as ${advice.example}.`;
}

function stepsOf(token: string): Step[] {
  // `a/**/b` matches `a/b` too.
  if (token === '**/') {
    return [{ takes: () => false, repeats: false, skips: [1, 3] }, ...['**', '/'].flatMap(stepsOf)];
  }
  if (token === '*') {
    return [{ takes: (character) => character !== '/', repeats: true, skips: [1] }];
  }
  if (token.startsWith('*')) return [{ takes: () => true, repeats: true, skips: [1] }];
  const [, one = '', count] = /^(\\?.+?)([?+]?)$/su.exec(token)!;
  const takes = oneOf(one);
  const first = { takes, repeats: false, skips: count === '?' ? [1] : [] };
  return count === '+' ? [first, { takes, repeats: true, skips: [1] }] : [first];
}

/** For `a`, `\*` or `[a-cx]`. */
function oneOf(text: string): Step['takes'] {
  const ranges = /^\[.+\]$/s.test(text) ? text.slice(1, -1).match(/.-.|./gs) : undefined;
  const plain = text.replace(/^\\(?=.)/s, '');
  return (character) =>
    ranges?.some((range) => range[0]! <= character && character <= range.at(-1)!) ??
    character === plain;
}

/** These places in the pattern, and all that follow them without a character. */
function withSkips(places: number[], steps: Step[]): number[] {
  const all = new Set(places);
  for (const place of all) steps[place]?.skips.forEach((count) => all.add(place + count));
  return [...all];
}
