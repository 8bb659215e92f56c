import type { ParseError } from 'jsonc-parser';
import { InputError } from '../support/input-error';
import { at, isObject } from '../support/json';
import { syntaxError, versionText } from './errors';
import { valueAt } from './key-path';

export async function versionInJson(text: string, key: string): Promise<string> {
  const json = await readJson(text);
  return versionText(key ? valueAt(json, key) : at(json, 'version'), '"version"');
}

/** It has one entry for each package, by the package's folder. */
export async function versionInReleasePlease(text: string): Promise<string> {
  const json = await readJson(text);
  const versions =
    isObject(json) && json.version === undefined ? Object.values(json) : [at(json, 'version')];
  if (versions.length <= 1) return versionText(versions[0], 'entry');
  throw new InputError(
    'it has the versions of several packages',
    "Set version-key to one package's folder, such as packages/web, or . for the top.",
  );
}

/** The second parser takes comments and trailing commas, and knows the line of an error. */
async function readJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return readWithComments(text);
  }
}

async function readWithComments(text: string): Promise<unknown> {
  const { getNodeValue, parseTree } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (tree && errors.length === 0) return getNodeValue(tree);
  } catch {
    // Very deep nesting overflows the stack.
  }
  throw syntaxError('JSON', errors[0] && text.slice(0, errors[0].offset).split(/\r\n?|\n/).length);
}
