// Runs the product's own code on a made-up run, for the docs, the survey and the unit tests.
import { runnerContext } from '../src/context';
import type { Facts } from '../src/facts';
import { transliterate } from '../src/io/transliterate';
import type { JsonObject } from '../src/json';
import { nameFor } from '../src/names/name';
import { parseNames } from '../src/names/parse';
import { plan } from '../src/plan';
import { readSettings } from '../src/settings';
import { resolveSource } from '../src/source/events';
import { refName } from '../src/transforms/ref';
import { evaluate, labelOf } from '../src/values';

export interface Sample {
  /** A full ref, or the name of a branch. */
  ref?: string;
  event?: string;
  payload?: JsonObject;
  env?: Record<string, string>;
  inputs?: Record<string, string>;
}

export function sampleFacts({ ref = 'main', event = 'push', ...sample }: Sample = {}): Facts {
  const fullRef = ref.startsWith('refs/') ? ref : `refs/heads/${ref}`;
  const env = {
    GITHUB_EVENT_NAME: event,
    GITHUB_REPOSITORY: 'Acme/Web.App',
    GITHUB_REF: fullRef,
    GITHUB_REF_NAME: refName(fullRef),
    GITHUB_SHA: 'ab1cd3ef0123456789abcdef0123456789abcdef',
    GITHUB_RUN_NUMBER: '42',
    GITHUB_RUN_ATTEMPT: '1',
    ...sample.env,
  };
  const payload = { ref: fullRef, repository: { default_branch: 'main' }, ...sample.payload };
  const context = runnerContext(env, payload);
  const settings = readSettings((name) => sample.inputs?.[name]);
  return { context, settings, source: resolveSource(context), transliterate };
}

/** All that the run publishes, where there is no checkout. */
export function sampleValues(sample?: Sample): Record<string, string> {
  const facts = sampleFacts(sample);
  const values = evaluate(plan(facts.settings), facts, new Map());
  return Object.fromEntries(values.map((value) => [labelOf(value), value.value]));
}

/** The name for `target template [options]`. */
export function sampleName(line: string, sample?: Sample): string {
  return nameFor(parseNames(`NAME = ${line}`)[0], sampleFacts(sample));
}

/** The simplest line that names a branch for this target. */
export function exampleLine(target: string): string {
  return target === 'semver' ? 'semver 1.4.0-{ref}' : `${target} {ref}`;
}

/** Pull request 77 from this branch: a fork's, if it has an owner. */
export function pullRequestSample(ref: string, forkOwner?: string): Sample {
  const repo = { full_name: `${forkOwner ?? 'Acme'}/Web.App` };
  const head = { ref, repo, sha: 'ec26c3e57ca3a959ca5aad62de7213c562f8c821' };
  return {
    event: 'pull_request',
    ref: 'refs/pull/77/merge',
    payload: { ref: undefined, pull_request: { number: 77, head } },
    env: { GITHUB_HEAD_REF: ref, GITHUB_BASE_REF: 'main' },
  };
}
