import { versionIn } from '../../helpers/version-files';

const group = (inside, condition = '') => `<PropertyGroup${condition}>${inside}</PropertyGroup>`;
const DEBUG = ` Condition="'$(Configuration)' == 'Debug'"`;
const PACKAGES =
  '<ItemGroup><PackageReference Include="A" Version="8.0"/><PackageReference Include="B"><Version>9.0</Version></PackageReference></ItemGroup>';
const versionOf = (inside, name = 'Web.csproj') =>
  versionIn(name, `<Project xmlns="urn:msbuild">${PACKAGES}${inside}</Project>`, '');

test.each([
  [group('<FileVersion>7.0</FileVersion><Version>1.2.3</Version>'), '1.2.3'],
  [group('<version>1.2.3</version>') + group('<Optimize>false</Optimize>', DEBUG), '1.2.3'],
  [group('<Version>1.2.3</Version>') + group('<Version>1.2.3</Version>', DEBUG), '1.2.3'],
  [group(`<Version Condition=" '$(Version)' == '' ">1.2.3</Version>`), '1.2.3'],
  [
    group(
      `<Version>1.2.3</Version><VersionPrefix>7.0</VersionPrefix><VersionSuffix${DEBUG}>a</VersionSuffix>`,
    ),
    '1.2.3',
  ],
  [
    group('<VersionPrefix>1.2.3</VersionPrefix><VersionSuffix>beta2</VersionSuffix>'),
    '1.2.3-beta2',
  ],
  [group('<Version/><VersionPrefix>1.2.3</VersionPrefix><VersionSuffix></VersionSuffix>'), '1.2.3'],
  [group('<!-- <Version>0.9</Version> --><VersionPrefix>1.2.3</VersionPrefix>'), '1.2.3'],
])('%s', (inside, version) => expect(versionOf(inside)).resolves.toBe(version));

test.each(['a.fsproj', 'a.VBPROJ', 'Directory.Build.props'])('%s is such a file too', (name) =>
  expect(versionOf(group('<Version>1.2.3</Version>'), name)).resolves.toBe('1.2.3'),
);

test('a .props file that is no XML is text', () =>
  expect(versionIn('a.props', 'a=1\nversion=1.2.3', '')).resolves.toBe('1.2.3'));

const TWO =
  'has two answers, since it is set twice or under a condition. Choose a value with version-key';

test.each([
  ['', 'it has no Version or VersionPrefix.'],
  [group('<VersionSuffix>a</VersionSuffix>'), 'it has no Version or VersionPrefix.'],
  [group('<Version>$(Major).0</Version>'), 'computed'],
  [
    group('<Version>1.0</Version>') + group('<Version>2.0</Version>', DEBUG),
    `its Version ${TWO}, as in Project.PropertyGroup.0.Version for`,
  ],
  [group(`<Version${DEBUG}>1.0</Version>`), TWO],
  [`<Choose><Otherwise>${group('<Version>1.0</Version>')}</Otherwise></Choose>`, TWO],
  [`<Target>${group('<Version>1.0</Version>')}</Target>`, TWO],
  [
    group(`<VersionPrefix>1.0</VersionPrefix><VersionSuffix${DEBUG}>dev</VersionSuffix>`),
    `its VersionSuffix ${TWO}, as in Project.PropertyGroup.0.VersionPrefix`,
  ],
])('refuses %j', (inside, cause) => expect(versionOf(inside)).rejects.toThrow(cause));
