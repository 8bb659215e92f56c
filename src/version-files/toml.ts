import { InputError } from '../support/input-error';
import { at, listAt } from '../support/json';
import { computedError, syntaxError, versionText } from './errors';
import { valueAt } from './key-path';

const KEYS = [
  'project.version',
  'tool.poetry.version',
  'package.version',
  'workspace.package.version',
];

export async function versionInToml(text: string, key: string): Promise<string> {
  const { parse } = await import('smol-toml');
  let toml: unknown;
  try {
    toml = parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    throw syntaxError('TOML', (error as { line?: number }).line);
  }
  return key ? versionText(valueAt(toml, key), key) : usualVersion(toml);
}

function usualVersion(toml: unknown): string {
  const [found] = [...KEYS, 'version']
    .map((key) => at(toml, key))
    .filter((value) => value !== undefined);
  // With this plug-in, the file holds a stand-in such as 0.0.0.
  if (at(toml, 'tool.poetry-dynamic-versioning.enable') === true) throw computedError();
  const isDynamic = listAt(toml, 'project.dynamic').includes('version');
  if (isDynamic && at(toml, 'tool.poetry.version') === undefined) throw computedError();
  if (at(found, 'workspace') !== true) return versionText(found, KEYS.join(' or '));

  const inherited = at(toml, 'workspace.package.version');
  if (inherited !== undefined) return versionText(inherited, 'workspace.package.version');
  throw new InputError('its version is inherited', "Give the workspace's Cargo.toml.");
}
