import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  ['CMakeLists.txt', '', 'project(a VERSION ${A})', 'Give the file that has the number, or say with version-key where it is.'],
  ['a.json', 'a', '{}', /matches nothing in it\. Check its spelling and letter case\.$/],
  ['a.txt', 'WEB', '# WEB 1.2.3\na', 'A comment matches only if version-key starts as the comment does'],
  ['a.xml', 'a.b', '<a><b>1.0</b><b>2.0</b></a>', 'Make it more exact.'],
  ['a.json', '', '{ "version": 1.10 }', 'Put it in quotes, as in "1.2.3".'],
  ['.release-please-manifest.json', '', '{ "a": "1.0.0", "b": "2.0.0" }', "Set version-key to one package's folder"],
  ['.release-please-manifest.json', '', '{}', 'it has no entry'],
  ['CMakeLists.txt', '', 'project(a VERSION 1.0)\nproject(b VERSION 2.0)', 'Keep one, or set version-key'],
  ['pom.xml', '', '<!DOCTYPE a [<!ENTITY b "c">]><a/>', 'Give a file without them.'],
  ['pom.xml', '', '<a>'.repeat(101) + '</a>'.repeat(101), 'Give a simpler file.'],
  ['build.gradle', '', "javafx {\n  version = '21.0'\n}", "Give the file that has the project's version."],
  ['a.json', '', '{\r"a":\r?}', 'at line 3'],
])('%s with the key %j says what to do (%#)', (name, key, text, remedy) =>
  expect(versionIn(name, text, key)).rejects.toThrow(remedy),
);
