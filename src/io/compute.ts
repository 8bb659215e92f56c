import type { Context } from '../context';
import { plan } from '../plan';
import type { Settings } from '../settings';
import { resolveSource } from '../source/events';
import { completeSource } from '../source/look-up';
import type { Warn } from '../text';
import { commitIds, evaluate, type Value } from '../values';
import { pullRequests } from './rest';
import { shortLengths } from './short-lengths';
import { transliterate } from './transliterate';

/** All that the action and the command line share: from settings and a context to the values. */
export async function compute(settings: Settings, context: Context, warn: Warn): Promise<Value[]> {
  const entries = plan(settings);
  const known = resolveSource(context);
  const source = settings.token
    ? await completeSource(known, context, pullRequests(settings.token, context))
    : known;
  const facts = { context, settings, source, transliterate };
  const ids = commitIds(entries, facts);
  const { shortLength } = settings;
  const lengths = shortLength
    ? new Map(ids.map((id) => [id, shortLength]))
    : await shortLengths(ids, context.workspace, warn);
  return evaluate(entries, facts, lengths);
}
