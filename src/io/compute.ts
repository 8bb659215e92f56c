import type { Context } from '../context';
import { plan } from '../plan';
import type { Settings } from '../settings';
import { commitIds, evaluate, type Value } from '../values';
import { shortLengths } from './short-lengths';

/** All that the action and the command line share: from settings and a context to the values. */
export async function compute(settings: Settings, context: Context): Promise<Value[]> {
  const entries = plan(settings);
  const facts = { context, settings };
  const ids = commitIds(entries, facts);
  const { shortLength } = settings;
  const lengths = shortLength
    ? new Map(ids.map((id) => [id, shortLength]))
    : await shortLengths(ids, context.workspace);
  return evaluate(entries, facts, lengths);
}
