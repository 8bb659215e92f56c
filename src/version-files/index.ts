// Finds the version in a project's file, with the reader for that kind of file.
import { attempt } from '../support/attempt';
import { versionInAutoconf } from './autoconf';
import { versionInCmake } from './cmake';
import type { FoundVersion } from './doubtful';
import { versionInGo } from './go';
import { versionInGradle } from './gradle';
import { versionInGradleProperties } from './gradle-properties';
import { versionInJson, versionInReleasePlease } from './json';
import { versionAfter } from './marked-line';
import { versionInPom } from './maven';
import { versionInMeson, withoutMesonVersion } from './meson';
import { versionInMix } from './mix';
import { versionInMsbuild } from './msbuild';
import { versionInPerl } from './perl';
import { versionInPython } from './python';
import { versionInRubySpec } from './ruby-spec';
import { codeLines } from './source-lines';
import { versionInText } from './text';
import { versionInToml } from './toml';
import { readXml, versionAtKey } from './xml';
import { versionInYaml } from './yaml';
import { versionInZon } from './zon';

interface BuildFile {
  name: RegExp;
  read: (text: string, key: string) => string | FoundVersion;
  /** A `version-key` that starts so only names the call that `read` reads. */
  call?: RegExp;
  /** Takes out what any other key must not mark. */
  forKey?: (text: string, key: string) => string;
}

const BUILD_FILES: BuildFile[] = [
  { name: /\.gradle(\.kts)?$/i, read: versionInGradle },
  { name: /^gradle\.properties$/i, read: versionInGradleProperties },
  { name: /^CMakeLists\.txt$/i, read: versionInCmake, call: /^project\s*(\([\w-]*)?$/i },
  {
    name: /^meson\.build$/i,
    read: versionInMeson,
    call: /^project\s*(\(('[^']*'?,?)?)?$/,
    forKey: withoutMesonVersion,
  },
  { name: /^mix\.exs$/i, read: versionInMix },
  { name: /^configure\.(ac|in)$/i, read: versionInAutoconf, call: /^AC_INIT\(?$/ },
  { name: /\.py[iwx]?$|^(SConstruct|wscript)$/i, read: versionInPython },
  { name: /\.go$/i, read: versionInGo },
  { name: /\.(gem|pod)spec$/i, read: versionInRubySpec },
  { name: /\.p[lm]$/i, read: versionInPerl },
  { name: /\.zon$/i, read: versionInZon },
];

const MSBUILD = /\.((cs|fs|vb)proj|props)$/i;

/** `key` is `version-key`, or empty. */
export async function versionIn(
  fileName: string,
  text: string,
  key: string,
): Promise<FoundVersion> {
  const version = await versionInData(fileName, text, key);
  return version === undefined ? versionInCode(fileName, text, key) : { version };
}

/** Undefined if the file is not JSON, TOML, YAML or XML. */
async function versionInData(
  fileName: string,
  text: string,
  key: string,
): Promise<string | undefined> {
  if (/release-please-manifest\.json$/i.test(fileName) && !key) return versionInReleasePlease(text);
  if (/.\.json$/i.test(fileName)) return versionInJson(text, key);
  if (/.\.toml$/i.test(fileName)) return versionInToml(text, key);
  if (/.\.ya?ml$/i.test(fileName)) return versionInYaml(text, key);

  // A `.props` file may also hold Java's `version=1.2.3`.
  if (text.trimStart().startsWith('<')) {
    const isXml =
      /\.(xml|pom|nuspec|targets)$/i.test(fileName) ||
      MSBUILD.test(fileName) ||
      text.startsWith('<?xml');
    if (isXml && key) return versionAtKey(await readXml(text), key);
    if (/^pom\.xml$/i.test(fileName)) return versionInPom(await readXml(text));
    if (MSBUILD.test(fileName)) return versionInMsbuild(await readXml(text));
  }
  return undefined;
}

function versionInCode(fileName: string, text: string, key: string): FoundVersion {
  const nameToMatch = /^#!.*\bperl\b/.test(text) ? `${fileName}.pl` : fileName;
  const kind = BUILD_FILES.find(({ name }) => name.test(nameToMatch));
  const read = (): FoundVersion => {
    const found = kind ? kind.read(text, key) : versionInText(codeLines(text));
    return typeof found === 'string' ? { version: found } : found;
  };
  if (!key || kind?.call?.test(key)) return read();
  try {
    return { version: versionAfter(key, kind?.forKey?.(text, key) ?? text) };
  } catch (error) {
    // The key that a warning shows, such as `version =`, may mark a tool's line too.
    const found = attempt(read);
    if (found?.doubt?.key === key) return { version: found.version };
    throw error;
  }
}
