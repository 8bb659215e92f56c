// The notes of a release, in Markdown.
import { breakingNoteOf } from '../commits/parse';
import { isMerge } from '../history/graph';
import { groupBy } from '../support/maps';
import { asMarkdownText } from '../support/markdown';
import { counted, truncate } from '../support/text';
import { short } from '../transforms/short';
import type { Change } from './changes';

/** GitHub takes 125,000 characters, and Linux 128 KiB for one variable. */
const MAX_BYTES = 100_000;
const ROOM_FOR_COUNT = 40;
const MAX_TEXT_LENGTH = 2000;

const HEADINGS = [
  'Breaking changes',
  'Features',
  'Fixes',
  'Dependencies',
  'Other changes',
] as const;

export interface NotesOptions {
  /** The address of the repository. Empty if it is not known. */
  url: string;
  tag: string;
  previousTag: string;
  shortLength: number | undefined;
  /** Whether the messages decide the levels, so that a project's own `feature:` is a feature. */
  hasOwnLevels: boolean;
}

export function releaseNotes(newestFirst: Change[], options: NotesOptions): string {
  const listed = newestFirst.filter(
    ({ commit, message, level, isReverted }) =>
      level !== 'none' && !isReverted && (message!.type || !isMerge(commit)),
  );
  const byHeading = groupBy(listed, (change) => headingOf(change, options));
  const link = linkOf(options);
  let [text, room, left] = ['', MAX_BYTES - ROOM_FOR_COUNT - link.length, listed.length];
  for (const heading of HEADINGS) {
    let start = `${text && '\n'}### ${heading}\n\n`;
    for (const change of byHeading.get(heading) ?? []) {
      const entry = `${start}${entryOf(change, options)}\n`;
      room -= new TextEncoder().encode(entry).length;
      if (room < 0) break;
      [text, start, left] = [text + entry, '', left - 1];
    }
  }
  const rest = left > 0 ? `And ${counted(left, 'more commit')}.` : '';
  return [text.trimEnd(), rest, link].filter(Boolean).join('\n\n');
}

function headingOf(change: Change, { hasOwnLevels }: NotesOptions): (typeof HEADINGS)[number] {
  const { type, isBreaking } = change.message!;
  const level = hasOwnLevels && change.level;
  if (change.isDependency) return 'Dependencies';
  if (isBreaking || level === 'major') return 'Breaking changes';
  if (type === 'fix') return 'Fixes';
  if (type === 'deps') return 'Dependencies';
  return type === 'feat' || level === 'minor' ? 'Features' : 'Other changes';
}

function entryOf({ commit, message }: Change, { shortLength }: NotesOptions): string {
  const [scope, subject, note] = [message!.scope, message!.subject, breakingNoteOf(message!)].map(
    (text) => asMarkdownText(truncate(text, MAX_TEXT_LENGTH)),
  );
  const words = [scope && `**${scope}:**`, subject, `(${short(commit.sha, shortLength)})`];
  return `- ${words.filter(Boolean).join(' ')}${note && `\n  ${note}`}`;
}

function linkOf({ url, tag, previousTag }: NotesOptions): string {
  const inUrl = (name: string): string => name.split('/').map(encodeURIComponent).join('/');
  const page = previousTag
    ? `compare/${inUrl(previousTag)}...${inUrl(tag)}`
    : `commits/${inUrl(tag)}`;
  return url && `**Full changelog:** <${url}/${page}>`;
}
