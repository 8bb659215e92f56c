// The inputs that say where the project's version comes from.
import type { Rule } from '../commits/rules';
import type { PathEntry } from '../history/path-entries';
import { InputError } from '../support/input-error';
import { positionOf } from '../support/wording';
import type { Bump } from '../versions/next';
import type { InputName } from './inputs';
import type { Reader } from './reader';
import { readPaths } from './version-paths';
import { readRules } from './version-rules';

export type VersionSourceName = 'none' | 'file' | 'tags' | 'history';

export interface VersionInputs {
  versionFile: string;
  versionKey: string;
  versionSource: VersionSourceName;
  versionBump: Bump | 'commits';
  /** The user's, and then the built-in ones. */
  versionRules: Rule[];
  /** Empty if every commit counts. */
  versionPaths: PathEntry[];
  versionDependencies: PathEntry[];
}

export function readVersionInputs(read: Reader, hasReleaseTag: boolean): VersionInputs {
  if (!read.text('version-file')) {
    const remedy = `Also ${read.wording.give('version-file')}.`;
    refuseIfGiven(read, 'version-key', 'there is no file to look in', remedy);
  }
  const versionSource = readSource(read, hasReleaseTag);
  const versionBump = readBump(read, versionSource);
  if (versionSource !== 'history') {
    refuseIfGiven(
      read,
      'version-paths',
      'it needs the git history',
      'Set version-from to history.',
    );
  }
  if (versionBump !== 'commits') {
    const remedy = 'Set version-bump to commits, and version-from to history.';
    refuseIfGiven(read, 'version-rules', "they apply only to the commits' messages", remedy);
  }
  const versionPaths = readPaths(read, 'version-paths');
  const versionDependencies = readPaths(read, 'version-dependencies');
  if (versionPaths.length === 0 && versionDependencies.length > 0) {
    throw new InputError(
      'every commit counts already, since the step has no version-paths',
      `Also ${read.wording.give('version-paths')}, with the component's own folders.`,
      positionOf(read.wording, 'version-dependencies'),
    );
  }
  return {
    versionFile: read.text('version-file'),
    versionKey: read.text('version-key'),
    versionSource,
    versionBump,
    versionRules: readRules(read.raw('version-rules'), read.wording),
    versionPaths,
    versionDependencies,
  };
}

function refuseIfGiven(read: Reader, input: InputName, problem: string, remedy: string): void {
  if (read.text(input)) throw new InputError(problem, remedy, positionOf(read.wording, input));
}

function readSource({ text, refuse, wording }: Reader, hasReleaseTag: boolean): VersionSourceName {
  const from = text('version-from').toLowerCase();
  if (from !== '' && from !== 'history' && from !== 'tags') {
    return refuse(
      'version-from',
      `Write history or tags. For a file, ${wording.give('version-file')} instead.`,
    );
  }
  if (hasReleaseTag && from === 'tags') {
    throw new InputError(
      'release-tag takes its version from the history, and not from the highest git tag',
      'Leave out version-from.',
      positionOf(wording, 'version-from'),
    );
  }
  if (hasReleaseTag) return 'history';
  if (!from) return text('version-file') ? 'file' : 'none';
  if (from === 'history' || !text('version-file')) return from;
  throw new InputError(
    'the version cannot come from both the tags and version-file',
    'Leave one of them out, or set version-from to history.',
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
  if (bump === 'commits' && text('version-file')) {
    throw new InputError(
      'the next version cannot come from both the commits and version-file',
      'Leave out version-file, or write patch, minor or major.',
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

/** Only the history gives `{build}`, `{commits}`, `{bump}` and their variables. */
export function hasHistoryVersion({ versionSource }: VersionInputs): boolean {
  return versionSource === 'history';
}
