// The action's values for programs. It never asks git, the network or `process.env`.
import type { Facts } from './lines/facts';
import { nameOf, readLine } from './lines/line';
import { readNames, variableOf } from './lines/names-input';
import { plan } from './registry/plan';
import { asObject, evaluate } from './registry/results';
import { INPUTS } from './settings/inputs';
import { readSettings } from './settings/settings';
import type { Context } from './source/context';
import { pushOf, readDefaultBranch, withEvent } from './source/described';
import { checkPayload, readEventName } from './source/event-name';
import { resolveSource } from './source/events';
import { applyInputs, checkUrl } from './source/inputs';
import type { JsonObject } from './support/json';
import { checkShape, type Shape } from './support/shape';
import { WORKFLOW_WORDING } from './support/wording';
import * as slugs from './transforms/slug';

/** A workflow run. It is a push unless `eventName` says otherwise. */
export interface Run {
  /** `GITHUB_REF`: a full ref, or the name of a branch. */
  ref?: string;
  /** `GITHUB_SHA`. */
  sha?: string;
  /** `owner/name`. */
  repository?: string;
  /** Without it or the payload's, no branch is known to be the default one. */
  defaultBranch?: string;
  eventName?: string;
  /** The event's payload, parsed. */
  payload?: object;
  /** For `{env.NAME}`, `{run}`, `{attempt}` and the `variables` input. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The action's inputs by their names, but for `token`. */
  inputs?: Readonly<Record<string, string | number | boolean | undefined>>;
}

export interface SlugOptions {
  /** 63 by default. `Infinity` for no limit. */
  maxLength?: number;
  keepCase?: boolean;
}

/** The name for `target template [options]`: a line of `names` without its variable. */
export function nameFor(line: string, run: Run = {}): string {
  checkShape('nameFor', { line: line ?? null }, { line: ['string'] });
  return nameOf(readLine(line.trim()), factsOf(run));
}

/** All that the action publishes, by variable, or by output for a value that has no variable. */
export function valuesFor(run: Run = {}): Record<string, string> {
  const facts = factsOf(run);
  const lines = readNames(facts.settings, () => undefined).map(variableOf);
  return asObject(evaluate(plan(facts.settings, lines), facts));
}

/** As the `_SLUG` variables: letters, digits, `.`, `_` and `-`. */
export function slug(text: string, options: SlugOptions = {}): string {
  return slugs.slug(text, slugOptions('slug', text, options));
}

/** As the `_SLUG_URL` variables: letters, digits and `-`. */
export function slugUrl(text: string, options: SlugOptions = {}): string {
  return slugs.slugUrl(text, slugOptions('slugUrl', text, options));
}

const RUN_SHAPE: Shape<Run> = {
  ref: ['string'],
  sha: ['string'],
  repository: ['string'],
  defaultBranch: ['string'],
  eventName: ['string'],
  payload: ['object'],
  env: ['object'],
  inputs: ['object'],
};

const INPUTS_SHAPE: Shape = Object.fromEntries(
  Object.keys(INPUTS).map((name) => [name, ['string', 'number', 'boolean']]),
);

const WORDING = {
  ...WORKFLOW_WORDING,
  give: (input: string) =>
    input === 'token' ? 'use the action with a token' : `set inputs["${input}"]`,
  wayOut: 'To go on,',
};

function factsOf(run: Run): Facts {
  checkShape('run', run, RUN_SHAPE);
  const { inputs = {} } = run;
  checkShape('run.inputs', inputs, INPUTS_SHAPE);
  if (inputs.token) {
    throw new Error('run.inputs: the library makes no request. Leave token out.');
  }
  const settings = readSettings((name) => inputs[name]?.toString(), WORDING);
  const context = contextOf(run);
  checkUrl(settings.sourceInputs, context, WORDING);
  return {
    context,
    settings,
    source: applyInputs(resolveSource(context), settings.sourceInputs, context),
  };
}

function contextOf(run: Run): Context {
  const { ref = '', sha = '', repository = '', env = {} } = run;
  const defaultBranch = readDefaultBranch(run.defaultBranch ?? '');
  const payload = run.payload as JsonObject | undefined;
  const eventName = readEventName(run.eventName || 'push', 'run.eventName');
  if (!run.eventName) checkPayload(payload, eventName, 'eventName');

  const push = pushOf({ ref, sha, repository, defaultBranch, env });
  const context = payload || eventName !== 'push' ? withEvent(push, eventName, payload) : push;
  return { ...context, defaultBranch: defaultBranch || context.defaultBranch };
}

function slugOptions(caller: string, text: string, options: SlugOptions): slugs.SlugOptions {
  checkShape(caller, { text: text ?? null }, { text: ['string'] });
  checkShape(`${caller}'s options`, options, { maxLength: ['number'], keepCase: ['boolean'] });
  const { maxLength = Number(INPUTS['slug-maxlength'].default), keepCase = false } = options;
  if (maxLength >= 1 && Math.floor(maxLength) === maxLength) return { maxLength, keepCase };
  throw new Error(`${caller}'s options: maxLength must be a positive whole number, or Infinity.`);
}
