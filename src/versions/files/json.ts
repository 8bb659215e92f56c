import { at } from '../../support/json';
import { syntaxError, versionText } from './errors';
import { valueAt } from './key-path';

export async function versionInJson(text: string, key: string): Promise<string> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw syntaxError('JSON', await lineOfError(text));
  }
  return versionText(key ? valueAt(json, key) : at(json, 'version'), '"version"');
}

/** The message of `JSON.parse` often has no position, so another parser looks for it. */
async function lineOfError(text: string): Promise<number | undefined> {
  const { visit } = await import('jsonc-parser');
  let line: number | undefined;
  const onError = (_code: number, _offset: number, _length: number, index: number): void => {
    line ??= index + 1;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Very deep nesting overflows the stack.
  }
  return line;
}
