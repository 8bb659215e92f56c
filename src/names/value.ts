/** What stands in for one placeholder. */
export interface Value {
  text: string;
  kind?: Kind;
  /** Sets it apart from another thing of the same text: forces a hash, and goes into it. */
  hashPrefix?: string;
  /** What `strip=` took off its start. It still goes into the hash. */
  stripped?: string;
}

type Kind =
  // What a name is about, so the hash follows it. A key is `pr-77`.
  | 'branch'
  | 'tag'
  | 'pullRequest'
  | 'ticket'
  // A release must come out as the equal version, while a version may be rewritten.
  | 'release'
  | 'version'
  // From the template's author: a variable, or quoted text.
  | 'variable'
  | 'quoted'
  // Differs from one run of a branch to the next.
  | 'counter'
  | 'repository'
  | 'base';

export function isSubject({ kind }: Value): boolean {
  return kind === 'branch' || kind === 'tag' || kind === 'pullRequest' || kind === 'ticket';
}

export function isAuthors({ kind }: Value): boolean {
  return kind === 'variable' || kind === 'quoted';
}

export function wholeText({ stripped = '', text }: Value): string {
  return stripped + text;
}

/** A value on its way into a name. */
export interface Draft {
  value: Value;
  /** The value in ASCII and in the target's case. Every rewrite starts from this. */
  ascii: string;
  punctuation: string;
  /** The marks of the target's `templateOnly` that this value may keep. */
  extraMarks: string;
  /** An index into REWRITES, and the text that it gave. */
  step: number;
  text: string;
  /** Set by a repair: the name needs a hash, and here. */
  takesHash: boolean;
}
