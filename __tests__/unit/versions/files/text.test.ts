import { parse } from 'smol-toml';
import {
  versionInJson,
  versionInText,
  versionInToml,
  versionInYaml,
} from '../../../../src/versions/files/text';

test.each([
  '1.2.3',
  '# The version\r\n\r\n 1.2.3 \r\n',
  '"""Docs."""\n__version__ = "1.2.3"  # noqa',
  "version: str\n__version__ = version = '1.2.3'",
  '__version__: Final[str] = "1.2.3"',
  'VERSION = "1.2.3"\nsetup(\n  version=VERSION,\n)',
  'setup(\n  name="a",\n  version="1.2.3",\n)',
  "module A\n  VERSION = '1.2.3'.freeze\nend",
  "export const VERSION = '1.2.3'; // by hand",
  'pub const VERSION: &str = "1.2.3";',
  'public static final String VERSION = "1.2.3";',
  'VERSION ?= 1.2.3\nall:',
  'version := "1.2.3"',
  'kotlin.version=2.0.0\nversion=1.2.3\nversion_code=7\nMIN_VERSION=1.0',
  '{\n  // a comment\n  "version": "1.2.3",\n}',
  `a = "${'x'.repeat(400)}"\nversion=1.2.3`,
])('finds 1.2.3 in %j', (text) => expect(versionInText(text)).toBe('1.2.3'));

test.each([
  ['\n# nothing\n', 'it is empty'],
  ['1.2.3\n1.2.4', 'no line assigns'],
  ['<?xml version="1.0"?>\n<project/>', 'no line assigns'],
  ['# version = 1.2.3\na\nb', 'no line assigns'],
  ['version = 1.2.3\nVERSION = 2.0', 'several lines'],
  ['__version__ = get_version()', 'computed'],
  ['VERSION = "1.2." + PATCH', 'computed'],
  ['try:\n  __version__ = read()\nexcept:\n  __version__ = "0.0.0"', 'computed'],
])('refuses %j', (text, cause) => expect(() => versionInText(text)).toThrow(cause));

test.each([
  'project.version = "1.2.3"\ntool.poetry.version = "0.0.0"',
  'project.dynamic = ["version"]\ntool.poetry.version = "1.2.3"',
  'project = { dynamic = ["readme"], version = "1.2.3" }',
  'package.version = "1.2.3"\nworkspace.package.version = "9.0.0"',
  'workspace.package.version = " 1.2.3"',
  'package.version.workspace = true\nworkspace.package.version = "1.2.3"',
])('finds 1.2.3 in the TOML %j', (text) => expect(versionInToml(parse(text))).toBe('1.2.3'));

test.each([
  ['project.dynamic = ["version"]', 'computed'],
  ['tool.poetry.version = "0.0.0"\ntool.poetry-dynamic-versioning.enable = true', 'computed'],
  ['package.version.workspace = true', 'inherited'],
  ['project.version = 1.10', 'not text'],
  ['dependencies.a.version = "1.2.3"', 'it has no project.version or '],
])('refuses the TOML %j', (text, cause) => expect(() => versionInToml(parse(text))).toThrow(cause));

test('JSON and YAML have one version, at the top', () => {
  expect([versionInJson({ version: '1.2' }), versionInYaml(['1.10'])]).toEqual(['1.2', '1.10']);
  expect(() => versionInJson({ a: { version: '1.2' } })).toThrow('it has no "version"');
  expect(() => versionInJson({ version: 1.1 })).toThrow('not text');
  expect(() => versionInYaml([])).toThrow('it has no "version"');
  expect(() => versionInYaml(['1.2', '1.3'])).toThrow('twice');
});
