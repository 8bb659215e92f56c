import { versionIn } from '../../helpers/version-files';

const GROUPS = '<P><G><V>0.9</V></G><G><A/></G><G><V>1.2.3</V></G></P>';

test.each([
  ['a.json', '', '{ "a": { "version": "9.0" }, "version": " 1.2.3" }'],
  ['a.json', 'expo.version', '{ "version": "9.0", "expo": { "version": "1.2.3" } }'],
  ['a.json', 'a.1.b.c', '{ "a": [null, { "b.c": "1.2.3" }] }'],
  ['a.TOML', 'tool.web.version', 'project.dynamic = ["version"]\n[tool.web]\nversion = "1.2.3"'],
  ['Chart.yaml', '', 'appVersion: 9.0\nversion: 1.2.3'],
  ['Chart.yaml', 'appVersion', 'version: 9.0\nappVersion: "1.2.3"'],
  ['a.yml', 'b.1.tag', 'a: &a { tag: 1.2.3 }\nb: [{ tag: 9.0 }, *a]'],
  [
    'pom.xml',
    'project.properties.app.version',
    '<project><properties><app.version>1.2.3</app.version></properties></project>',
  ],
  ['config.xml', 'widget.version', '<widget version="1.2.3"><name/></widget>'],
  ['a.manifest', 'a.b', '<?xml version="1.0"?><a><b>1.2.3</b></a>'],
  ['a.csproj', 'P.G.2.V', GROUPS],
  ['a.csproj', 'P.G.V', '<P><G/><G><V>1.2.3</V></G></P>'],
  ['a.xml', 'a.item.10', `<a>${'<item/>'.repeat(10)}<item>1.2.3</item></a>`],
  ['a.xml', 'a.b', '<!DOCTYPE a [<!ELEMENT a ANY>]><a b=" 1.2.3 "/>'],
  ['.release-please-manifest.json', '', '{ "version": "1.2.3", "a": "9.0" }'],
  ['config.xml', '', '<widget\n  version="1.2.3"\n>'],
  ['a.php', 'WEB', "<?php\ndefine('WEB', '1.2.3');"],
  ['a.json.in', 'b', 'b 1.2.3'],
])('%s with the key %j', (name, key, text) =>
  expect(versionIn(name, text, key)).resolves.toBe('1.2.3'),
);

test.each([
  [
    'a.json',
    '',
    '{ "a": { "version": "1.2" } }',
    'it has no "version". Add one, or say with version-key',
  ],
  ['a.json', '', '{ "version": 1.1 }', 'not text'],
  ['a.json', '', '{\n  // a\n}', 'it has no "version"'],
  ['a.json', '', '{\n  "a": b,\n  c\n}', 'it is not valid JSON at line 2.'],
  ['a.json', 'a', '{ "a": {} }', 'not text'],
  ['a.json', 'a.constructor', '{ "a": {} }', 'version-key matches nothing in it.'],
  ['a.json', 'a.length', '{ "a": "1.2" }', 'version-key matches nothing in it.'],
  [
    'a.json',
    'a.b',
    '{ "a": { "b": "1.0" }, "a.b": "2.0" }',
    'version-key matches several places in it.',
  ],
  ['a.yml', '', 'a:\n  version: 1.2', 'it has no "version"'],
  ['a.yml', '', 'version: 1.2\nversion: 1.3', 'twice'],
  ['a.yml', '', 'a: 1\n- b', 'it is not valid YAML at line 2.'],
  ['a.yml', 'a', 'a: 1.2\na: 1.3', 'matches several'],
  ['a.yml', 'appversion', 'appVersion: 1.2', 'matches nothing'],
  ['a.xml', 'P.G.V', GROUPS, 'matches several'],
  ['a.xml', 'G.V', GROUPS, 'matches nothing'],
  ['a.xml', 'a.b', '<a b="1.0"><b>2.0</b></a>', 'matches several'],
  ['a.xml', 'a', '<a>${b}</a>', 'computed'],
  ['a.xml', 'a', '<!DOCTYPE a [<!ENTITY b "1.2">]><a>&b;</a>', 'it declares XML entities'],
  ['a.xml', 'a', '<a>'.repeat(101) + '</a>'.repeat(101), 'nested more than 100 deep'],
  ['a.xml', 'a', '<a>'.repeat(100_000), 'nested more than 100 deep'],
])('%s with the key %j is refused (%#)', (name, key, text, cause) =>
  expect(versionIn(name, text, key)).rejects.toThrow(cause),
);

test('a YAML version keeps its zeros, and an element with children has no text', async () => {
  expect(await versionIn('a.yml', 'version: 1.10', '')).toBe('1.10');
  expect(await versionIn('a.xml', '<a>'.repeat(100) + '1.2' + '</a>'.repeat(100), 'a')).toBe('');
});
