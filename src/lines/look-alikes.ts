// Where a run meets a template. Nothing may take the name of the default branch, a release or a
// pull request: the owner keeps its name, and the look-alike gets a hash that the owner never gets.
import { fit } from '../names/fit';
import type { Target } from '../names/target';
import type { Template } from '../names/template';
import { ask, type Value, wholeText } from '../names/value';
import { defaultBranchOf } from '../source/context';
import { ownRef } from '../source/source';
import type { Facts } from './facts';

/** A value for each placeholder of a template. */
export type Fill = (facts: Facts) => Value[];

/** No branch or tag starts with `refs/`, so none has the hash that this gives. */
export function hashAsLookAlike(value: Value): Value {
  return { ...value, hashPrefix: `refs/${value.hashPrefix ?? ''}` };
}

/** `twins` has, for each value, the releases and pull requests that a target may spell like it. */
export function nameOf(
  template: Template,
  fill: Fill,
  facts: Facts,
  twins: Value[][] = [],
): string {
  const values = fill(facts);
  const name = fit(template, values);
  const owners = [
    valuesOfDefaultBranch(values, fill, facts),
    ...twins.flatMap((list, index) => list.map((twin) => values.with(index, twin))),
  ];
  const owner = owners.find((theirs) => theirs && gives(template, theirs, name));
  if (!owner) return name;
  return fit(
    template,
    values.map((value, index) => (isSame(value, owner[index]!) ? value : hashAsLookAlike(value))),
  );
}

/** A built-in name: the values, with `/` between them. Empty where one of them is. */
export function readyMade(
  target: Target,
  ...parts: ((facts: Facts) => Value)[]
): (facts: Facts) => string {
  const ownText = [...parts.map((_, index) => (index > 0 ? '/' : '')), ''];
  const template = { target, ownText, max: target.max };
  const fill: Fill = (facts) => parts.map((part) => part(facts));
  return (facts) => (fill(facts).every(({ text }) => text) ? nameOf(template, fill, facts) : '');
}

/** What the same run on the default branch would fill in, if that branch is what differs. */
function valuesOfDefaultBranch(values: Value[], fill: Fill, facts: Facts): Value[] | undefined {
  const branch = defaultBranchOf(facts.context);
  if (!branch) return undefined;
  const { sha, baseRef } = facts.source;
  const source = { ...ownRef(branch, 'branch', sha), baseRef: baseRef && branch };
  const theirs = fill({ ...facts, source });
  const differs = theirs.some(
    (value, index) => ask(value, 'mayBeDefaultBranch') && !isSame(value, values[index]!),
  );
  return differs && theirs.every(({ text }) => text) ? theirs : undefined;
}

function isSame(a: Value, b: Value): boolean {
  return a.kind === b.kind && wholeText(a) === wholeText(b);
}

function gives(template: Template, values: Value[], name: string): boolean {
  try {
    return fit(template, values) === name;
  } catch {
    // Where the owner gets no name, there is none to take.
    return false;
  }
}
