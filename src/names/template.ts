import type { Place, Target } from './target';

/** All that the making of a name needs to know of a line. */
export interface Template {
  target: Target;
  /** The text before, between and after the placeholders: one more than there are of those. */
  ownText: string[];
  max: number;
  hash?: 'always' | 'changed';
  /** From `punctuation=`: the marks that values may keep, where not all of the target's. */
  punctuation?: string;
}

/** The room that is left for the values and the hash. */
export function roomIn({ ownText, max }: Template): number {
  return max - ownText.join('').length;
}

export function placeIn({ ownText }: Template, index: number): Place {
  const next = ownText[index + 1] ?? '';
  return {
    startsName: index === 0 && !ownText[0],
    endsName: index === ownText.length - 2 && !next,
    previous: ownText[index] ?? '',
    next,
  };
}

/** `semver {ref}` as `semver 0.0.0-{ref}`. Undefined unless a value starts a version. */
export function behindZeroVersion(template: Template): Template | undefined {
  const [first, ...rest] = template.ownText;
  const zero = template.target.version?.zero;
  if (!zero || first) return undefined;
  // A version has one `+` at most.
  const following = zero.includes('+') ? rest.map((text) => text.replace('+', '.')) : rest;
  return { ...template, ownText: [zero, ...following] };
}
