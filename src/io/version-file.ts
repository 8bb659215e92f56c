// Reads `version-file`. No error shows its text: it may be a stranger's, or a link to a secret.
import { extname, resolve } from 'node:path';
import type { Settings } from '../settings/settings';
import { messageOf, quote } from '../support/text';
import { type FileVersion, readFileVersion } from '../versions/file-version';
import { versionInJson, versionInText, versionInToml, versionInYaml } from '../versions/files/text';
import { readSmallFile } from './small-file';

type Reader = (text: string) => string | Promise<string>;

const READERS: Record<string, Reader> = {
  '.json': readJson,
  '.toml': async (text) => {
    const { parse } = await import('smol-toml');
    return versionInToml(parsed('TOML', () => parse(text, { integersAsBigInt: 'asNeeded' })));
  },
  '.yaml': readYaml,
  '.yml': readYaml,
};

export async function readVersionFile(
  { versionFile: path, wording }: Settings,
  workspace: string,
): Promise<FileVersion> {
  try {
    const text = readSmallFile(resolve(workspace, path));
    if (text === undefined) {
      throw new Error(
        'there is no such file. Check out the repository first, and give one path from its top',
      );
    }
    const read = READERS[extname(path).toLowerCase()] ?? versionInText;
    const version = readFileVersion(await read(text));
    if (version) return version;
    throw new Error('what it holds is no version. Write two to four numbers, as in 1.2.3');
  } catch (error) {
    const cause = messageOf(error);
    const remedy = cause.includes('. ') ? '' : '. Give a small text file, such as package.json';
    throw new Error(
      `${wording.about('version-file')}: cannot read a version from ${quote(path)}: ${cause}${remedy}.`,
      { cause: error },
    );
  }
}

async function readJson(text: string): Promise<string> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw notValid('JSON', await lineOfJsonError(text));
  }
  return versionInJson(json);
}

/** The message of `JSON.parse` often has no position, and may quote the file. */
async function lineOfJsonError(text: string): Promise<number | undefined> {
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

async function readYaml(text: string): Promise<string> {
  const { isAlias, isMap, isScalar, parseDocument } = await import('yaml');
  const versions = parsed('YAML', () => {
    // This schema keeps `1.10` as text. The parser's own search for double keys is quadratic.
    const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
    if (document.errors[0]) throw document.errors[0];
    return (isMap(document.contents) ? document.contents.items : [])
      .filter(({ key }) => isScalar(key) && key.value === 'version')
      .map(({ value }) => (isAlias(value) ? value.resolve(document) : value))
      .map((value) => (isScalar(value) ? String(value.value) : ''));
  });
  return versionInYaml(versions);
}

/** A parser's own error quotes the file. */
function parsed<T>(format: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    // TOML's error has `line`, and YAML's `linePos`.
    const { line, linePos } = error as { line?: number; linePos?: { line: number }[] };
    throw notValid(format, line ?? linePos?.[0]?.line);
  }
}

function notValid(format: string, line: number | undefined): Error {
  return new Error(`it is not valid ${format}${line ? ` at line ${line}` : ''}. Mend the file`);
}
