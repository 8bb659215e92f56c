// Why a file gives no version. No error quotes the file: it may be a stranger's, or a link to a secret.
import { InputError } from '../support/input-error';

export function computedError(): InputError {
  return new InputError(
    'its version is computed by the build',
    'Give the file that has the number, or say with version-key where it is.',
  );
}

export function noMatchError(hint = ''): InputError {
  return new InputError(
    'version-key matches nothing in it',
    `Check its spelling and letter case.${hint}`,
  );
}

export function severalMatchesError(remedy = 'Make it more exact.'): InputError {
  return new InputError('version-key matches several places in it', remedy);
}

/** A parser's own error would quote the file, so only its line is passed on. */
export function syntaxError(format: string, line: number | undefined): Error {
  return new InputError(
    `it is not valid ${format}${line ? ` at line ${line}` : ''}`,
    'Fix the file.',
  );
}

/** `where` is the place at which the value was looked for. */
export function versionText(value: unknown, where: string): string {
  if (typeof value === 'string') return value.trim();
  if (value === undefined) {
    throw new InputError(
      `it has no ${where}`,
      'Add one, or say with version-key where the version is.',
    );
  }
  // As a number, 1.10 is 1.1.
  throw new InputError('its version is not text', 'Put it in quotes, as in "1.2.3".');
}
