// The steps that the action and the command line share.
// Each `import()` is code that most runs skip, and its comment names that file of dist/.
import { type Facts, isLiveStableRelease, releaseOf } from './lines/facts';
import { plan } from './registry/entries';
import { commitIds, doubtsOf, evaluate, type Result } from './registry/results';
import type { Row } from './registry/variables';
import type { Settings } from './settings/settings';
import type { Context } from './source/context';
import { INCOMPLETE_EVENTS, resolveSource } from './source/events';
import type { Source } from './source/source';
import type { Warn } from './support/text';

export interface Computed {
  results: Result[];
  /** For the log: why a value is empty. */
  notes: string[];
  facts: Facts;
}

/** What the command line has, and the action has not. */
export interface Checkout {
  tags: () => Promise<string[]>;
}

export async function compute(
  settings: Settings,
  context: Context,
  warn: Warn,
  checkout?: Checkout,
): Promise<Computed> {
  const lines = await readLines(settings, warn);
  const optIns = await readImages(settings);
  const versioning = settings.versionFile ? await loadVersionFile(settings, context) : undefined;
  if (versioning) optIns.push(versioning.FILE_VERSION);
  const entries = plan(settings, lines, optIns);
  const asked = [...lines, ...optIns];
  const source = await findSource(settings, context, warn);
  const known: Facts = { context, settings, source, file: versioning?.file };
  versioning?.checkTag(known);
  const facts = { ...known, tags: await findTags(asked, known, checkout) };
  for (const doubt of doubtsOf(entries, facts)) warn(doubt);
  const byGit = settings.shortLength
    ? undefined
    : await askGit(commitIds(entries, facts), facts, warn);
  const results = evaluate(entries, facts, byGit);
  const notes = asked.flatMap((row) => row.notes?.(facts) ?? []);
  return { results, facts, notes: [...(await notesOnSource(facts)), ...notes] };
}

async function readLines(settings: Settings, warn: Warn): Promise<Row[]> {
  if (!settings.names.trim()) return [];
  const { readNames, variableOf } = await import(
    /* webpackChunkName: 'names' */ './lines/names-input'
  );
  const lines = readNames(settings, warn);
  if (!lines.some(({ conditions }) => conditions)) return lines.map(variableOf);
  const { variablesOf } = await import(
    /* webpackChunkName: 'conditions' */ './lines/conditions/variables'
  );
  return variablesOf(lines);
}

async function readImages(settings: Settings): Promise<Row[]> {
  if (!(settings.images + settings.tags).trim()) return [];
  const { imageRows } = await import(/* webpackChunkName: 'image' */ './registry/image');
  return imageRows(settings);
}

async function loadVersionFile(
  settings: Settings,
  { workspace }: Context,
): Promise<typeof import('./registry/file-version') & Pick<Facts, 'file'>> {
  const { readVersionFile } = await import(
    /* webpackChunkName: 'version-file' */ './io/version-file'
  );
  const { FILE_VERSION, checkTag } = await import(
    /* webpackChunkName: 'version-file' */ './registry/file-version'
  );
  return { FILE_VERSION, checkTag, file: await readVersionFile(settings, workspace) };
}

async function findSource(settings: Settings, context: Context, warn: Warn): Promise<Source> {
  const { token, sourceInputs, wording } = settings;
  const source = resolveSource(context);
  const mayAsk = token && INCOMPLETE_EVENTS.includes(context.eventName);
  if (!mayAsk && !Object.values(sourceInputs).some(Boolean)) return source;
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
  const { pullRequests } = await import(/* webpackChunkName: 'look-up' */ './io/pull-requests');
  return completeSource(source, sourceInputs, context, pullRequests(token, context, wording));
}

/** A missing token fails every run, so that nobody first learns of it on release day. */
export function checkToken(rows: Row[], { token }: Settings): void {
  const where = rows.find(({ needsTags }) => needsTags)?.needsTags;
  if (!where || token) return;
  throw new Error(
    `${where}: if=highest needs the repository's tags. Add token: \${{ github.token }} to the step, and "contents: read" to the job's permissions.`,
  );
}

async function findTags(
  rows: Row[],
  facts: Facts,
  checkout?: Checkout,
): Promise<string[] | undefined> {
  const { token, wording } = facts.settings;
  if (!checkout) checkToken(rows, facts.settings);
  if (!rows.some(({ needsTags }) => needsTags) || !isLiveStableRelease(facts)) return undefined;
  if (!token) return checkout?.tags();
  const { listTags } = await import(/* webpackChunkName: 'tags' */ './io/tags');
  return listTags(releaseOf(facts)!.component, token, facts.context, wording);
}

async function askGit(ids: string[], { context }: Facts, warn: Warn): Promise<Map<string, number>> {
  const { shortLengths } = await import(/* webpackChunkName: 'git' */ './io/short-lengths');
  return shortLengths(ids, context.workspace, warn);
}

async function notesOnSource(facts: Facts): Promise<string[]> {
  if (facts.source.ref && !facts.source.isOwnerUnknown) return [];
  const { noteOnMissingRef } = await import(
    /* webpackChunkName: 'missing-ref' */ './lines/missing-ref'
  );
  return [noteOnMissingRef(facts)];
}
