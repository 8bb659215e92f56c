/** The value of one placeholder. */
export interface Value {
  text: string;
  /** `plain` is a number or word that has none of the traits below. Never use it for a contributor's text. */
  kind: Kind | 'plain';
  /** Forces a hash, and is hashed in front of the text: `mallory:` for Mallory's fork. */
  hashPrefix?: string;
  /** What `strip=` took off its start. It still goes into the hash. */
  stripped?: string;
}

export const EMPTY: Value = { text: '', kind: 'plain' };

/** Each trait that the code tests a value for, and the kinds of value that have it. */
const KINDS_BY_TRAIT = {
  /** `{ref}-{sha}` gives `fix-a-HASH-ab1cd3e`: the hash follows what the name is about. */
  subject: ['branch', 'tag', 'pullRequest', 'ticket'],
  /** Anybody who can push chooses its text, and may copy a name such as `fix-a-bd4be54f`. */
  branchOrTag: ['branch', 'tag'],
  /** A branch or tag, or a part of one: the branch `PR-77-fix` has the ticket `PR-77`. */
  takenFromRef: ['branch', 'tag', 'ticket'],
  /** Whoever names a branch can make it any text, such as `production`. */
  chosenByContributor: ['branch', 'tag', 'ticket', 'base'],
  /** Two refs can have the same one: `dev-1` and `feat/DEV-1-x` have the ticket `DEV-1`. */
  partOfRef: ['ticket'],
  /** Never a release, even if it is called `1.2.3`. */
  branch: ['branch'],
  /** It would be `main` in a run of, or a pull request into, the default branch. */
  possiblyDefaultBranch: ['branch', 'base'],
  /** The workflow's author chose it, so it may hold a `/` or name a registry: `ghcr.io/acme`. */
  setInWorkflow: ['variable', 'quoted'],
  /** Treated like the template's own text: `npm-tag {pr|'latest'}` may give `latest`. */
  quotedText: ['quoted'],
  /** `{run}`, `{sha}` and `{date}`. They stay out of a version's hash, so that a branch's runs sort. */
  newOnEachRun: ['perRun', 'counter', 'date'],
  /** `{counter}`. A cut `12` would be `1`, which is taken. */
  neverCut: ['counter'],
  /** Its leading zeros mean nothing: `2026.01.05` is the SemVer version `2026.1.5`. */
  date: ['date'],
  /** `Web.App` becomes `web-app` on every branch alike, so `hash=changed` lets that pass. */
  sameForAllRefs: ['repository'],
  /** It must come out as an equal version, or not at all. A cut `1.2.30` would be `1.2.3`. */
  release: ['release', 'build'],
  /** `{build}` outside a release. Each version target has its own way to sort it below an alpha. */
  build: ['build'],
  /** From `{release}` or `{version}`, and so what a git tag can give. */
  releaseOrVersion: ['release', 'version', 'build'],
  /** A version target reads it as a version if it can: `1.4.0-rc.1` is Debian's `1.4.0~rc.1`. */
  possiblyVersion: ['release', 'build', 'version', 'variable', 'quoted'],
} as const;

type Trait = keyof typeof KINDS_BY_TRAIT;
type Kind = (typeof KINDS_BY_TRAIT)[Trait][number];

export function is({ kind }: Value, trait: Trait): boolean {
  return (KINDS_BY_TRAIT[trait] as readonly unknown[]).includes(kind);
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
