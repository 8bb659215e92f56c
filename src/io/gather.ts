// Fetches what a plan needs, for the action and the command line.
import { eventFacts, type Facts } from '../facts/facts';
import { tagNamesOf } from '../project-version/sources';
import { checkToken, type Needs } from '../registry/needs';
import type { Settings } from '../settings/settings';
import type { Context } from '../source/context';
import { sourceOf } from '../source/inputs';
import { completeSource } from '../source/look-up';
import type { Warn } from '../support/text';
import { gatherHistory } from './history';
import { checkoutTags } from './history/workspace';
import { pullRequests } from './pull-requests';
import { shortLengths } from './short-lengths';
import { listTags } from './tags';
import { readVersionFile } from './version-file';

interface Options {
  settings: Settings;
  context: Context;
  warn: Warn;
  /** The command line reads the history from its checkout, and the tags too if it has no token. */
  isCommandLine?: boolean;
}

export async function gather(needs: Needs, options: Options): Promise<Facts> {
  const { settings, context, warn, isCommandLine = false } = options;
  const { token, wording } = settings;
  if (!isCommandLine) checkToken(needs, token);

  const file = needs.versionFile
    ? await readVersionFile(settings, context.workspace, warn)
    : undefined;
  const source = needs.pullRequest
    ? await completeSource(context, settings, pullRequests(token, context, wording))
    : sourceOf(context, settings);
  const ofEvent = { ...eventFacts(context, settings, source), file };
  const { isFromServer, ...ofGit } = await gatherHistory(needs, ofEvent, isCommandLine, warn);
  const known = { ...ofEvent, ...ofGit };
  const fetchedTags = isFromServer && known.history ? tagNamesOf(known.history) : undefined;
  return {
    ...known,
    tags: fetchedTags ?? (await tagsFor(needs, known)),
    shortLengths: await shortLengths(needs.shortLengths(known), context.workspace, warn),
  };
}

async function tagsFor({ tags }: Needs, facts: Facts): Promise<Facts['tags']> {
  const prefix = tags?.prefixFor(facts);
  if (!tags || prefix === undefined) return undefined;
  const { token, wording } = facts.settings;
  return token
    ? listTags(prefix, token, facts.context, wording)
    : checkoutTags(tags.feature, facts.context);
}
