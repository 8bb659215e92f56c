/** What stands in for one placeholder. */
export interface Value {
  text: string;
  /** Left out for a plain number or word, to which no row of `KINDS_THAT` applies. */
  kind?: Kind;
  /** Forces a hash, and is hashed in front of the text: `mallory:` for Mallory's fork. */
  hashPrefix?: string;
  /** What `strip=` took off its start. It still goes into the hash. */
  stripped?: string;
}

/** All that the code asks of a value, and the kinds of value for which the answer is yes. */
const KINDS_THAT = {
  /** `{ref}-{sha}` gives `fix-a-HASH-ab1cd3e`: the hash follows what the name is about. */
  isSubject: ['branch', 'tag', 'pullRequest', 'ticket'],
  /** Anybody who can push chooses its text, and may copy a name such as `fix-a-bd4be54f`. */
  isRef: ['branch', 'tag'],
  /** A ref or a part of one: the branch `PR-77-fix` has the ticket `PR-77`. */
  isFromRef: ['branch', 'tag', 'ticket'],
  /** Whoever names a branch can make it any text, such as `production`. */
  isAnybodysChoice: ['branch', 'tag', 'ticket', 'base'],
  /** Two refs can have the same one: `dev-1` and `feat/DEV-1-x` have the ticket `DEV-1`. */
  isPartOfRef: ['ticket'],
  /** Never a release, even if it is called `1.2.3`. */
  isBranch: ['branch'],
  /** It would be `main` in a run of, or a pull request into, the default branch. */
  mayBeDefaultBranch: ['branch', 'base'],
  /** The workflow's author chose it, so it may hold a `/` or name a registry: `ghcr.io/acme`. */
  isAuthors: ['variable', 'quoted'],
  /** As good as the template's own text: `npm-tag {pr|'latest'}` may give `latest`. */
  isInTemplate: ['quoted'],
  /** `{run}`, `{sha}` and `{date}`. They stay out of a version's hash, so that a branch's runs sort. */
  changesEachRun: ['counter', 'date'],
  /** Its leading zeros mean nothing: `2026.01.05` is the SemVer version `2026.1.5`. */
  isDate: ['date'],
  /** `Web.App` becomes `web-app` on every branch alike, so `hash=changed` lets that pass. */
  isSameForAllRefs: ['repository'],
  /** It must come out as an equal version, or not at all. A cut `1.2.30` would be `1.2.3`. */
  isRelease: ['release'],
  /** A version target reads it as a version if it can: `1.4.0-rc.1` is Debian's `1.4.0~rc.1`. */
  mayBeVersion: ['release', 'version', 'variable', 'quoted'],
} as const;

type Question = keyof typeof KINDS_THAT;
type Kind = (typeof KINDS_THAT)[Question][number];

export function ask({ kind }: Value, question: Question): boolean {
  return (KINDS_THAT[question] as readonly unknown[]).includes(kind);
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
