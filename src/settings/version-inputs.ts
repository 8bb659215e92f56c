// The inputs that say where the project's version comes from.
import { InputError } from '../support/input-error';
import { positionOf } from '../support/wording';
import type { Bump } from '../versions/next';
import type { Reader } from './reader';

export type VersionSourceName = 'none' | 'file' | 'tags' | 'history';

export interface VersionInputs {
  versionFile: string;
  versionKey: string;
  versionSource: VersionSourceName;
  versionBump: Bump | 'commits';
}

export function readVersionInputs(read: Reader): VersionInputs {
  const [versionKey, versionSource] = [readKey(read), readSource(read)];
  return {
    versionFile: read.text('version-file'),
    versionKey,
    versionSource,
    versionBump: readBump(read, versionSource),
  };
}

function readKey({ text, wording }: Reader): string {
  if (!text('version-key') || text('version-file')) return text('version-key');
  throw new InputError(
    'there is no file to look in',
    `Also ${wording.give('version-file')}.`,
    positionOf(wording, 'version-key'),
  );
}

function readSource({ text, refuse, wording }: Reader): VersionSourceName {
  const from = text('version-from').toLowerCase();
  if (from !== '' && from !== 'history' && from !== 'tags') {
    return refuse(
      'version-from',
      `Write history or tags. For a file, ${wording.give('version-file')} instead.`,
    );
  }
  if (!from) return text('version-file') ? 'file' : 'none';
  if (!text('version-file')) return from;
  throw new InputError(
    `the version cannot come from both the ${from} and version-file`,
    'Leave one of them out.',
    positionOf(wording, 'version-from'),
  );
}

function readBump(
  { text, refuse, wording }: Reader,
  source: VersionSourceName,
): VersionInputs['versionBump'] {
  const typed = text('version-bump').toLowerCase() || 'patch';
  const bump = (['patch', 'minor', 'major', 'commits'] as const).find((one) => one === typed);
  if (!bump) return refuse('version-bump', 'Write patch, minor, major or commits.');
  const position = positionOf(wording, 'version-bump');
  if (bump === 'commits' && source !== 'history') {
    throw new InputError(
      '"commits" needs the git history',
      'Set version-from to history, with no version-file. Or write patch, minor or major.',
      position,
    );
  }
  if (bump === 'patch' || source !== 'none') return bump;
  throw new InputError(
    'there is no version to raise',
    `Set version-from to history, or ${wording.give('version-file')}.`,
    position,
  );
}
