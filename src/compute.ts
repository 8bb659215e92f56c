// The steps that the action and the command line share.
// Each `import()` is code that most runs skip, and its comment names that file of dist/.
import type { Facts } from './lines/facts';
import { plan } from './registry/plan';
import { commitIds, doubtsOf, evaluate, type Result } from './registry/results';
import type { Row } from './registry/variables';
import type { Settings } from './settings/settings';
import type { Context } from './source/context';
import { resolveSource } from './source/events';
import type { Source } from './source/source';
import type { Warn } from './support/text';

export interface Computed {
  results: Result[];
  /** Why there is no branch or tag to name, if so. */
  note: string;
}

export async function compute(settings: Settings, context: Context, warn: Warn): Promise<Computed> {
  const entries = plan(settings, await readLines(settings, warn));
  const facts: Facts = { context, settings, source: await findSource(settings, context, warn) };
  for (const doubt of doubtsOf(entries, facts)) warn(doubt);
  const byGit = settings.shortLength
    ? undefined
    : await askGit(commitIds(entries, facts), facts, warn);
  return { results: evaluate(entries, facts, byGit), note: await noteOn(facts) };
}

async function readLines(settings: Settings, warn: Warn): Promise<Row[]> {
  if (!settings.names.trim()) return [];
  const { readNames, variableOf } = await import(
    /* webpackChunkName: 'names' */ './lines/names-input'
  );
  return readNames(settings, warn).map(variableOf);
}

async function findSource(settings: Settings, context: Context, warn: Warn): Promise<Source> {
  const { token, sourceInputs, wording } = settings;
  const source = resolveSource(context);
  if (!token && !Object.values(sourceInputs).some(Boolean)) return source;
  const { applyInputs, checkUrl } = await import(
    /* webpackChunkName: 'source-inputs' */ './source/inputs'
  );
  checkUrl(sourceInputs, context, wording);
  const { warnOfDoubtfulRef } = await import(
    /* webpackChunkName: 'source-inputs' */ './source/doubtful-ref'
  );
  warnOfDoubtfulRef(sourceInputs, source, wording, warn);
  if (!token) return applyInputs(source, sourceInputs, context);
  const { completeSource } = await import(/* webpackChunkName: 'look-up' */ './source/look-up');
  const { pullRequests } = await import(/* webpackChunkName: 'look-up' */ './io/rest');
  return completeSource(source, sourceInputs, context, pullRequests(token, context, wording));
}

async function askGit(ids: string[], { context }: Facts, warn: Warn): Promise<Map<string, number>> {
  const { shortLengths } = await import(/* webpackChunkName: 'git' */ './io/short-lengths');
  return shortLengths(ids, context.workspace, warn);
}

async function noteOn(facts: Facts): Promise<string> {
  if (facts.source.ref && !facts.source.isOwnerUnknown) return '';
  const { noteOnMissingRef } = await import(
    /* webpackChunkName: 'missing-ref' */ './lines/missing-ref'
  );
  return noteOnMissingRef(facts);
}
