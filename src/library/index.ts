// The action's values for programs. It never asks git, the network or `process.env`.
import type { Facts } from '../facts/facts';
import { readLine } from '../lines/line';
import { evaluate } from '../registry/evaluate';
import { type Plan, planFor, planForLine } from '../registry/plan';
import { asObject, type Result } from '../registry/results';
import { INPUTS } from '../settings/inputs';
import { checkShape } from '../support/shape';
import * as slugs from '../transforms/slug';
import { eventFactsOf, withGathered } from './facts';
import type { Run, SlugOptions } from './types';
import type { Values } from './values';

export type { Run, RunCommit, RunHistory, SlugOptions } from './types';
export type { BuiltIn, Values } from './values';

/** The name for `target template [options]`: a line of `names` without its variable. */
export function nameFor(line: string, run: Run = {}): string {
  checkShape('nameFor', { line: line ?? null }, { line: ['string'] });
  const [read, facts] = [readLine(line.trim()), eventFactsOf(run)];
  return resultsOf(planForLine(read, facts.settings), facts, run)[0]!.value;
}

/** All that the action publishes, by variable, or by output for a value that has no variable. */
export function valuesFor(run: Run = {}): Values {
  const facts = eventFactsOf(run);
  return asObject(resultsOf(planFor(facts.settings), facts, run)) as Values;
}

function resultsOf(plan: Plan, facts: Facts, run: Run): Result[] {
  const { results, error } = evaluate(plan, withGathered(facts, plan.needs, run));
  if (error) throw error;
  return results;
}

/** As the `_SLUG` variables: letters, digits, `.`, `_` and `-`. */
export function slug(text: string, options: SlugOptions = {}): string {
  return slugs.slug(text, slugOptions('slug', text, options));
}

/** As the `_SLUG_URL` variables: letters, digits and `-`. */
export function slugUrl(text: string, options: SlugOptions = {}): string {
  return slugs.slugUrl(text, slugOptions('slugUrl', text, options));
}

function slugOptions(caller: string, text: string, options: SlugOptions): slugs.SlugOptions {
  checkShape(caller, { text: text ?? null }, { text: ['string'] });
  checkShape(`${caller}'s options`, options, { maxLength: ['number'], keepCase: ['boolean'] });
  const { maxLength = Number(INPUTS['slug-maxlength'].default), keepCase = false } = options;
  if (maxLength >= 1 && Math.floor(maxLength) === maxLength) return { maxLength, keepCase };
  throw new Error(`${caller}'s options: maxLength must be a positive whole number, or Infinity.`);
}
