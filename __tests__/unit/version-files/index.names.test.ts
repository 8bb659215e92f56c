// Which reader a file's name and key choose. Each text is one that only its own reader gets right.
import { versionIn } from '../../helpers/version-files';

const outcome = (name, text, key = '') => versionIn(name, text, key).catch(() => 'an error');

const CMAKE = 'cmake_minimum_required(VERSION 3.20)\nproject(web VERSION 1.2.3)';
const MESON = "project('web', 'c',\n  meson_version: '0.60.0', version: '1.2.3')";
const AUTOCONF = 'AC_INIT([web 2.0], [1.2.3])\nAC_PREREQ(2.69)';

// prettier-ignore
test.each([
  ['a.gradle a.gradle.kts', 'a.gradle.txt', "javafx {\n  version = '21.0'\n}\nversion = '1.2.3'"],
  ['gradle.properties', 'my-gradle.properties gradle.properties.in', 'a=b\nVERSION_NAME=1.2.3'],
  ['CMakeLists.txt', 'OldCMakeLists.txt CMakeLists.txt.in', CMAKE],
  ['meson.build', 'my-meson.build meson.build.in', MESON],
  ['mix.exs', 'remix.exs mix.exs.in', '@v "1.2.3"\ndef project do\n  [app: :a, version: @v]\nend'],
  ['configure.ac configure.in', 'preconfigure.ac configure.act', AUTOCONF],
  ['a.py a.pyi SConstruct wscript', 'a.pyc a.py.in my-wscript wscript.in', '"""\nversion = "9.0"\n"""\nversion = "1.2.3"'],
  ['a.gemspec a.podspec', 'a.gemspec.in', "A.new do |s|\n  s.version = '1.2.3'.freeze\nend"],
  ['A.pm a.pl', 'a.plist', "use strict;\nour $VERSION = '1.2.3';"],
  ['build.zig.zon', 'a.zone', '.{\n  .version = "1.2.3",\n}'],
  ['.release-please-manifest.json', 'release-please-manifest.json5', '{ ".": "1.2.3" }'],
  ['a.toml', 'a.toml.in', '[tool]\nversion = "9.0"\n[project]\nversion = "1.2.3"'],
  ['a.yml a.yaml', 'a.yml.in', 'a:\n  version: 9.0\nversion: 1.2.3'],
  ['pom.xml', 'my-pom.xml pom.xml.in', '<project><parent><version>9.0</version></parent><version>1.2.3</version></project>'],
  ['a.csproj a.props', 'a.props.in', '<Project><PropertyGroup><VersionPrefix>1.2.3</VersionPrefix></PropertyGroup></Project>'],
])('%s has a reader that %s has not', async (names, others, text) => {
  for (const name of names.split(' ')) expect([name, await outcome(name, text)]).toEqual([name, '1.2.3']);
  for (const name of others.split(' ')) expect([name, await outcome(name, text)]).not.toEqual([name, '1.2.3']);
});

test.each([
  ['CMakeLists.txt', 'project (a-2.0 VERSION 1.2.3)', ['project', 'project (']],
  [
    'meson.build',
    "project ('lib2.0',\n  version: '1.2.3')",
    ['project', 'project (', "project ('", "project ('lib2.0'", "project ('lib2.0',"],
  ],
  ['configure.ac', AUTOCONF, ['AC_INIT', 'AC_INIT(']],
])(
  "in %s, a key that only names the call is read by the file's own reader",
  async (name, text, keys) => {
    for (const key of keys) expect([key, await outcome(name, text, key)]).toEqual([key, '1.2.3']);
  },
);

test.each([
  ['CMakeLists.txt', `${CMAKE}\nset(subproject 2.0.0)`, 'subproject'],
  ['CMakeLists.txt', `${CMAKE}\nset(project_lib 2.0.0)`, 'project_lib'],
  ['meson.build', `${MESON}\nsubproject = '2.0.0'`, 'subproject'],
  ['meson.build', `${MESON}\nproject_lib = '2.0.0'`, 'project_lib'],
  ['configure.ac', `${AUTOCONF}\nMY_AC_INIT(2.0.0)`, 'MY_AC_INIT'],
  ['configure.ac', `${AUTOCONF}\nAC_INIT_LIB(2.0.0)`, 'AC_INIT_LIB'],
])('in %s, any other key marks its own line (%#)', async (name, text, key) =>
  expect(await outcome(name, text, key)).toBe('2.0.0'),
);

test("only a script's first line can say that it is Perl", async () => {
  const line = "our $VERSION = '1.2.3';";
  expect(await outcome('a', `#!/usr/bin/perl\n${line}`)).toBe('1.2.3');
  expect(await outcome('a', `#!/bin/sh\n#!/usr/bin/perl\nversion=2.0.0\n${line}`)).toBe('2.0.0');
});
