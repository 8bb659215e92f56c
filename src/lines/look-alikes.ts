// A look-alike is a ref that would get the name of the default branch, a release, a pull request or
// another line. That owner keeps its name, and the look-alike gets a hash.
import { type Facts, onDefaultBranch, releaseOfEvent } from '../facts/facts';
import type { ProtectedKind } from '../facts/trace';
import { fit, tryFit } from '../names/fit';
import type { Template } from '../names/template';
import { is, type Value, wholeText } from '../names/value';
import { isClosedFromDefaultBranch } from '../source/events';
import { BUMPS } from '../versions/next';
import { CHANNELS } from '../versions/release';

/** The value of one `{a|b}`, and the kinds of value that the same `{a|b}` gives in other runs. */
export interface FilledSlot {
  value: Value;
  protects: ProtectedKind[];
}

/** A choice for each placeholder of a template. */
type Fill = (facts: Facts) => FilledSlot[];

/** Whether another line of the same variable can give this name to another run. */
export type IsTaken = (name: string, facts: Facts) => boolean;

/** The template's name for this run, with a hash if one of the rules below finds a look-alike. */
export function distinctName(
  template: Template,
  fill: Fill,
  facts: Facts,
  isTaken?: IsTaken,
): string {
  const choices = fill(facts);
  const valuesIn = (run: Facts): Value[] => {
    const values = (run === facts ? choices : fill(run)).map((one) => hashedIfSameShape(one, run));
    return isTaken ? hashedIfTaken(template, values, run, isTaken) : values;
  };
  const values = valuesIn(facts);
  const { trace } = facts;
  const traced = trace?.fit ? { ...template, trace: trace.fit } : template;
  const { name } = fit(traced, values);
  const ofDefault = defaultBranch(values, valuesIn, facts);
  const owner = [...ofDefault, ...sameSpelling(choices, values)].find(
    (theirs) => tryFit(template, theirs) === name,
  );
  if (!owner) return name;
  trace?.lookAlike?.(ofDefault.includes(owner) ? 'defaultBranch' : 'sameSpelling');
  const others = values.filter((value, index) => !isSame(value, owner[index]!));
  // No value differs with the default branch's own ticket, or on closing its pull request.
  const trait = isClosedFromDefaultBranch(facts.source, facts.context)
    ? 'takenFromRef'
    : 'partOfRef';
  const hashed = others.length > 0 ? others : values.filter((value) => is(value, trait));
  return fit(
    traced,
    values.map((value) => (hashed.includes(value) ? hashAsLookAlike(value) : value)),
  ).name;
}

// Rule 1: a branch that has the shape of what it stands in for gets a hash, in every target.
// Punctuation at its ends does not count, since targets drop it.

const SHAPES: Record<ProtectedKind, RegExp> = {
  /** `77` or `#77`, in `{pr|ref}` or `{major|ref}`. */
  number: /^[\W_]*\d+[\W_]*$/,
  /** `pr-77` or `PR_77`, in `{id}`. */
  pullRequest: /^[\W_]*pr[\W_]+\d+[\W_]*$/i,
  /** `1.2.3` or `1.2.3-rc`, in `{version|ref}`. */
  version: /^[\W_]*\d+\.\d+\.\d+/,
  /** `1.2` and longer, in `{release|ref}`. */
  release: /^[\W_]*\d+\.\d/,
  /** `beta` or `next`, in `{channel|ref}`. */
  channel: new RegExp(`^[\\W_]*(${CHANNELS.join('|')})[\\W_]*$`, 'i'),
  /** `minor`, in `{bump|ref}`. */
  bump: new RegExp(`^[\\W_]*(${BUMPS.join('|')})[\\W_]*$`, 'i'),
};

function hashedIfSameShape(choice: FilledSlot, { trace }: Facts): Value {
  const { value } = choice;
  // `修复/pr-77` does count as `pr-77`: anything else would change its released name.
  const shape = kindsToProtect(choice).find((what) =>
    SHAPES[what].test(what === 'pullRequest' ? value.text : withAsciiLetters(value.text)),
  );
  if (!shape) return value;
  trace?.lookAlike?.(shape);
  return hashAsLookAlike(value);
}

/** To `\W`, the `发布` of `发布/1.2.3` is punctuation. A target spells it out, as it does an emoji. */
function withAsciiLetters(text: string): string {
  return text.replace(/[^\0-\x7f\p{P}\p{Z}\p{C}]/gu, 'a');
}

/** A tag or a ticket must only differ from `pr-77`. A fork's branch is hashed in any case. */
function kindsToProtect({ value, protects }: FilledSlot): ProtectedKind[] {
  if (value.hashPrefix) return [];
  return protects.filter((what) => is(value, what === 'pullRequest' ? 'takenFromRef' : 'branch'));
}

// Rule 2: a branch or tag gets a hash if another line of its variable can give its name.
// Beside the line `production if=default`, that is the branch `production`. A release never does.

function hashedIfTaken(
  template: Template,
  values: Value[],
  facts: Facts,
  isTaken: IsTaken,
): Value[] {
  const name =
    values.some((value) => is(value, 'chosenByContributor')) &&
    !releaseOfEvent(facts) &&
    !facts.release?.isRef &&
    tryFit(template, values);
  if (!name || !isTaken(name, facts)) return values;
  facts.trace?.lookAlike?.('otherLine');
  return values.map((value) => (is(value, 'chosenByContributor') ? hashAsLookAlike(value) : value));
}

// Rule 3: any ref that would get the default branch's name gets a hash.
// In `k8s-name {ref}`, those are the branch `Main` and the tag `main`, among others.
// In `{ticket|ref}`, `feat/DEV-1-x` is one if the default branch is `dev-1`.
// So is `main` itself when its pull request is closed, or the clean-up would delete production.

/** The values of the same run on the default branch, if this run must not get its name. */
function defaultBranch(
  values: Value[],
  valuesIn: (run: Facts) => Value[],
  facts: Facts,
): Value[][] {
  const run = onDefaultBranch(facts);
  if (!run) return [];
  const theirs = valuesIn(run);
  if (
    isClosedFromDefaultBranch(facts.source, facts.context) &&
    values.some((value) => is(value, 'takenFromRef'))
  ) {
    return [theirs];
  }
  const isOtherRef = facts.source.ref !== run.source.ref || facts.source.refType === 'tag';
  const differs = theirs.some((value, index) =>
    is(value, 'partOfRef')
      ? isOtherRef
      : is(value, 'possiblyDefaultBranch') && !isSame(value, values[index]!),
  );
  return differs ? [theirs] : [];
}

// Rule 4: a branch of another shape gets a hash only in a target that spells the two alike.
// Each row gives the values that some target would spell like this branch.

const SPELLINGS: Record<ProtectedKind, (branch: string) => Value[]> = {
  /** Without punctuation, `7-7` is pull request 77. */
  number: (branch) => {
    const text = withoutPunctuation(branch);
    return /^\d+$/.test(text) ? [{ text, kind: 'plain' }] : [];
  },
  /** Without punctuation, `pr77` is `pr-77`. */
  pullRequest: (branch) => {
    const number = /^pr(\d+)$/i.exec(withoutPunctuation(branch))?.[1];
    return number ? [{ text: `pr-${number}`, kind: 'pullRequest' }] : [];
  },
  /** The branch `2024-01-15` is not compared with versions: that would change its released name. */
  version: () => [],
  /** Without dots, `1-2-3` is the release `1.2-3`. So is `x-1-2-3` where a letter must come first. */
  release: (branch) => {
    const [, first, rest] = /^[\W_]*(?:[Xx][\W_]*)?(\d+)[\W_]*(\d.*)/s.exec(branch) ?? [];
    const ends = rest ? [rest, rest.replace(/[\W_]+/g, '-')] : [];
    return ends.map((end) => ({ text: `${first}.${end}`, kind: 'release' }));
  },
  /** Without punctuation, `be-ta` is `beta`. */
  channel: (branch) => wordLike(branch, CHANNELS),
  bump: (branch) => wordLike(branch, BUMPS),
};

function wordLike(branch: string, words: readonly string[]): Value[] {
  const text = withoutPunctuation(branch).toLowerCase();
  return words.includes(text) ? [{ text, kind: 'plain' }] : [];
}

/** This run's values, with one branch at a time replaced by a value that it could be mistaken for. */
function sameSpelling(choices: FilledSlot[], values: Value[]): Value[][] {
  return values.flatMap((value, index) =>
    kindsToProtect({ ...choices[index]!, value })
      .flatMap((what) => SPELLINGS[what](value.text))
      .map((other) => values.with(index, other)),
  );
}

function withoutPunctuation(text: string): string {
  return text.replace(/[\W_]+/g, '');
}

/** No branch or tag starts with `refs/`, so none has the hash that this gives. */
function hashAsLookAlike(value: Value): Value {
  return { ...value, hashPrefix: `refs/${value.hashPrefix ?? ''}` };
}

function isSame(a: Value, b: Value): boolean {
  return a.kind === b.kind && wholeText(a) === wholeText(b);
}
