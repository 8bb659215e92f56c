// Reads `version-file`. No error shows its text: it may be a stranger's, or a link to a secret.
import { basename, resolve } from 'node:path';
import type { Settings } from '../settings/settings';
import { asInputError, InputError } from '../support/input-error';
import { quote, type Warn } from '../support/text';
import { positionOf } from '../support/wording';
import { readFileVersion } from '../versions/file-version';
import { versionIn } from '../version-files';
import type { Release } from '../versions/release';
import { readSmallFile } from './small-file';

export async function readVersionFile(
  {
    versionFile: path,
    versionKey,
    wording,
  }: Pick<Settings, 'versionFile' | 'versionKey' | 'wording'>,
  workspace: string,
  warn: Warn,
): Promise<Release> {
  try {
    const text = readSmallFile(resolve(workspace, path));
    if (text === undefined) {
      throw new InputError(
        'there is no such file',
        'Check out the repository first, and give one path from its top.',
      );
    }
    const { version: found, doubt } = await versionIn(basename(path), text, versionKey);
    const version = readFileVersion(found);
    if (version && doubt) {
      warn(
        `${wording.about('version-file')}: the only version in ${quote(path)} is ${version.version}, in ${doubt.place}. If it is the project's, set version-key to ${quote(doubt.key)}. If not, give the file that has the project's version.`,
      );
    }
    if (version) return version;
    throw new InputError(
      'what it found there is not a version',
      'Write two to four numbers, as in 1.2.3.',
    );
  } catch (error) {
    const { problem, remedy } = asInputError(
      error,
      'Give a small text file, such as package.json.',
    );
    throw new InputError(
      `cannot read a version from ${quote(path)}: ${problem}`,
      remedy,
      positionOf(wording, 'version-file'),
    );
  }
}
