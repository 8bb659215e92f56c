import { versionInToml } from '../../../src/version-files/toml';

test.each([
  'project.version = "1.2.3"\ntool.poetry.version = "0.0.0"',
  'project.dynamic = ["version"]\ntool.poetry.version = "1.2.3"',
  'project = { dynamic = ["readme"], version = "1.2.3" }',
  'package.version = "1.2.3"\nworkspace.package.version = "9.0.0"',
  'workspace.package.version = " 1.2.3"',
  'package.version.workspace = true\nworkspace.package.version = "1.2.3"',
])('finds 1.2.3 in the TOML %j', (text) => expect(versionInToml(text, '')).resolves.toBe('1.2.3'));

test.each([
  ['project.dynamic = ["version"]', 'computed'],
  ['tool.poetry.version = "0.0.0"\ntool.poetry-dynamic-versioning.enable = true', 'computed'],
  ['package.version.workspace = true', 'inherited'],
  ['a = 1\nb', 'it is not valid TOML at line 2. Fix the file'],
  ['project.version = 1.10', 'not text'],
  ['dependencies.a.version = "1.2.3"', 'it has no project.version or '],
])('refuses the TOML %j', (text, cause) => expect(versionInToml(text, '')).rejects.toThrow(cause));
