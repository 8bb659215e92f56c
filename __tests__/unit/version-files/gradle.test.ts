import { versionIn as foundIn } from '../../../src/version-files';
import { versionIn } from '../../helpers/version-files';

const PLUGINS =
  "plugins {\n  id 'java'\n  id 'a.b' version '3.0.4'\n  id 'c.d'\n    version '4.0'\n}\n";
const DEPENDENCIES = `dependencies {
  implementation group: 'a', name: 'b',
    version: '5.0'
  implementation('c:d') {
    version = "6.0"
  }
}
`;

test.each([
  `${PLUGINS}version '1.2.3'\n${DEPENDENCIES}`,
  `${DEPENDENCIES}// version = '0.9'\nversion = "1.2.3" // now`,
  'allprojects {\n  group "a"\n  version "1.2.3"\n}',
  "version '1.2.3'\ndocker {\n  version '20.10'\n}",
  "version = '1.2.3'\npublishing {\n  publications {\n    version = project.version\n  }\n}",
  "version '1.2.3'\nnode {\n  version = '18.0'\n}",
  "ext {\n  version = '1.2.3'\n}",
  'name = "${a}"\nversion \'1.2.3\'',
])('finds 1.2.3 in %j', async (text) => {
  expect(await versionIn('build.gradle', text, '')).toBe('1.2.3');
  expect(await versionIn('build.gradle.kts', text, '')).toBe('1.2.3');
});

test.each([
  [PLUGINS + DEPENDENCIES, 'no line assigns'],
  ["a = 1\nb = 2\nversion: '5.0'", 'no line assigns'],
  ["docker {\n  if (a) {\n    version '20.10'\n  }\n}", "a tool's block"],
  ["if (a) {\n  version '1.0'\n} else {\n  version '2.0'\n}", 'several lines'],
  ['a = 1\nversion "1.2.${patch}"', 'computed'],
])('refuses %j', (text, cause) =>
  expect(versionIn('build.gradle', text, '')).rejects.toThrow(cause),
);

// prettier-ignore
test.each([
  "version = '1.2.3'\npublishing {\n  version = '9.0'\n}",
  "}\nversion = '1.2.3'",
  "def a = b(\n  c\n)\njavafx {\n  version = '9.0'\n}\nversion = '1.2.3'",
  "def a = [\n  c\n]\njavafx {\n  version = '9.0'\n}\nversion = '1.2.3'",
  "javafx(\n  a\n) {\n  version = '9.0'\n}\nallprojects(\n  a\n) {\n  version = '1.2.3'\n}",
  "allprojects[\n  a\n] {\n  version = '1.2.3'\n}\nother {\n  version = '9.0'\n}",
  "allprojects(a({ b }); c) {\n  version = '1.2.3'\n}\nother {\n  version = '9.0'\n}",
  "ext.info = [\n  a: [group: 'g', name: 'n'],\n  b: [id: 1,\n    version: '1.2.3'\n  ],\n  c: [group: 'g', name: 'n']\n]",
  "lib(a,\n  version: '9.0',\n  group : 'g',\n  module : 'n')\ninfo(a,\n  version: '1.2.3'\n)",
  "def text = \"not closed\nversion = '1.2.3'",
  "def a = b =~/\"\"\"/\nversion = '1.2.3'",
  "def a = 4 / 2; def b = 'x/'\nversion = '1.2.3'",
])('%j has the version 1.2.3, with no doubt', async (text) =>
  expect(await foundIn('build.gradle', text, '')).toEqual({ version: '1.2.3' }),
);
