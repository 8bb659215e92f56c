// Fetches what a plan needs, for the action and the command line.
import { type AsyncReaders, eventFacts, type Facts, GATHERED } from '../facts/facts';
import { tagNamesOf } from '../history/graph';
import type { Needs } from '../registry/needs';
import { checkToken } from '../registry/token';
import { hasReleaseTag } from '../settings/release-tag';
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
  if (!isCommandLine) checkToken(needs, settings);

  const source = needs.pullRequest
    ? await completeSource(context, settings, pullRequests(token, context, wording))
    : sourceOf(context, settings);
  const readers = readersFor(needs, warn, isCommandLine);
  let facts = eventFacts(context, settings, source);
  for (const name of GATHERED) facts = { ...facts, [name]: await readers[name](facts) };
  return facts;
}

function readersFor(needs: Needs, warn: Warn, isCommandLine: boolean): AsyncReaders {
  return {
    file: async ({ settings, context }) =>
      needs.file && readVersionFile(settings, context.workspace, warn),
    git: (facts) => gatherHistory(needs, facts, isCommandLine, warn),
    // A checkout's git tags may be out of date, and must not decide whether `latest` moves.
    tags: async (facts) =>
      facts.git.history && (facts.git.origin === 'server' || hasReleaseTag(facts.settings))
        ? tagNamesOf(facts.git.history)
        : readTags(needs, facts),
    shortLengths: (facts) => shortLengths(needs.idsToShorten(facts), facts.context.workspace, warn),
  };
}

async function readTags({ tags, tagPrefix }: Needs, facts: Facts): Promise<Facts['tags']> {
  if (!tags?.isNeededFor(facts)) return undefined;
  const { token, wording } = facts.settings;
  return token
    ? listTags(tagPrefix(facts), token, facts.context, wording)
    : checkoutTags(tags.feature, facts.context);
}
