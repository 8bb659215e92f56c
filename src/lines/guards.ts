// How to tell a branch that would pass for a pull request or a release.
import type { Value } from '../names/value';

export interface Guard {
  /** A branch of this shape always gets a hash. Punctuation at its ends does not count. */
  shape: RegExp;
  /** The values that some targets spell like this branch. It gets a hash in those. */
  twins?: (branch: string) => Value[];
}

export const GUARDS = {
  number: {
    shape: /^[\W_]*\d+[\W_]*$/,
    twins: (branch) => {
      const text = withoutPunctuation(branch);
      return /^\d+$/.test(text) ? [{ text }] : [];
    },
  },
  id: {
    shape: /^[\W_]*pr[\W_]+\d+[\W_]*$/i,
    twins: (branch) => {
      const number = /^pr(\d+)$/i.exec(withoutPunctuation(branch))?.[1];
      return number ? [{ text: `pr-${number}`, kind: 'pullRequest' }] : [];
    },
  },
  // A twin here would rename branches such as `2024-01-15` in workflows that rely on their names.
  version: { shape: /^[\W_]*\d+\.\d+\.\d+/ },
  release: {
    shape: /^[\W_]*\d+\.\d/,
    twins: (branch) => {
      const [, first, rest] = /^[\W_]*(?:x[\W_]*)?(\d+)[\W_]*(\d.*)/is.exec(branch) ?? [];
      const ends = rest ? [rest, rest.replace(/[\W_]+/g, '-')] : [];
      return ends.map((end) => ({ text: `${first}.${end}`, kind: 'release' }));
    },
  },
} satisfies Record<string, Guard>;

function withoutPunctuation(text: string): string {
  return text.replace(/[\W_]+/g, '');
}
