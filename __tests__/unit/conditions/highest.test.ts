import { tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';

const moved = (name, tags) =>
  ['{major}.{minor}', '{major}', 'latest']
    .map((template) =>
      nameFor(`docker-tag ${template} if=highest`, tag(name, { tags: tags.split(' ') })),
    )
    .filter(Boolean)
    .join(' ');

test.each([
  ['v1.2.3', '', '1.2 1 latest'],
  ['v1.2.3', 'v1.2.2 v1.2.3 1.2.3 v1.2.3+b5 v1.2.3.0', '1.2 1 latest'],
  ['v1.2.3', 'v1.2.10', ''],
  ['v1.2.3', 'v1.10.0', '1.2'],
  ['4.21.2', 'v5.0.0', '4.21 4'],
  ['v4.21.2', 'refs/tags/release-5.0', '4.21 4'],
  ['v1.2.3', 'v2.0.0-rc.1 nightly-2026.09.15 v9 api/v3.0.0', '1.2 1 latest'],
  ['api/v1.0.0', 'api-v1.1.0 api2/v3.0.0 v4.0.0', '1.0'],
  ['1.0.0', '1.0.0.post0', ''],
  ['1.0.0.post10', '1.0.0 1.0.0.post9', '1.0 1 latest'],
  ['1.0.0.post9', '1.0.0.post10', ''],
  ['5.4.2.Final', '5.4.2', '5.4 5 latest'],
  ['1.2.3', '1.2.3.1', ''],
  ['1.0.90071992547409921', '1.0.90071992547409922', ''],
  ['v1.2.3-rc.1', '', ''],
])('%s beside %s moves: %s', (name, tags, names) => {
  expect(moved(name, tags)).toBe(names);
});

test('two releases that a target spells alike have one name', () => {
  const line = 'docker-tag {major}{minor} if=highest';
  expect(nameFor(line, tag('1.11', { tags: ['11.1'] }))).toBe('');
});

test('a higher release that the line gives no name does not count', () => {
  expect(nameFor('docker-tag p{patch} if=highest', tag('1.0.0', { tags: ['2.0'] }))).toBe('p0');
});

test.each([['v1'], [[1]]])('the library refuses %j as tags', (tags) => {
  expect(() => nameFor('docker-tag a', { tags })).toThrow('run: tags must');
});

test.each([
  ['v1.5.0', 'if=tag:v* if=highest', '', 'latest'],
  ['v1.4.0', 'if=highest if=tag:v*', '', ''],
  ['17.4.0', 'if=tag:v* if=highest', '', ''],
  ['v1.5.0', 'if=tag:v*,highest if=stable', '', 'latest'],
  ['v1.5.0', 'if=default,highest if=stable', '', ''],
  ['v1.5.0', 'if=highest', '', ''],
  ['v1.5.0', 'if=highest', '17.4.0', 'latest'],
  ['v1.5.0', 'if=highest', '# typed in haste\n- nightly, "17.*" # a comment\r\n', 'latest'],
  ['v1.5.0', 'if=highest', '17.4', ''],
  ['17.4.0', 'if=highest', '17.4.0', ''],
  ['17.4.0', 'if=stable', '17.4.0', 'latest'],
])(
  'beside a stray 17.4.0, %s with %s and ignore-tags %j gets %j',
  (own, options, ignored, name) => {
    const run = tag(own, {
      tags: ['v1.4.0', 'v1.5.0', '17.4.0'],
      inputs: { 'ignore-tags': ignored },
    });
    expect(nameFor(`docker-tag latest ${options}`, run)).toBe(name);
  },
);

test.each([
  ['!v*', 'There is no "not".'],
  ['v1 v2', 'Put a comma or a line break between two patterns.'],
  ['v1|v2', 'Put a comma or a line break between two patterns.'],
  ['v[0-9]*', 'A pattern has only * and **'],
  ['refs/tags/v1', 'Leave out refs/heads/ or refs/tags/.'],
  ['tag:v1', 'No ref can match it. Write a name, or a pattern such as v17.*.'],
])('ignore-tags: %s is an error', (pattern, remedy) => {
  expect(() => nameFor('docker-tag a', { inputs: { 'ignore-tags': `a,${pattern}` } })).toThrow(
    `Input ignore-tags: "${pattern}" is not valid. ${remedy}`,
  );
});
