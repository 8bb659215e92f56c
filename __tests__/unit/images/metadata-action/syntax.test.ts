import {
  attributesOf,
  entriesIn,
  hasTheirSyntax,
} from '../../../../src/images/metadata-action/syntax';

test('a list loses its dashes, spaces and comments', () => {
  expect(entriesIn('  -   type=sha  # short\n# type=edge\r\na#b - c\n')).toEqual([
    'type=sha',
    'a#b - c',
  ]);
});

test.each([
  ['edge,priority=1', true],
  ['Type=sha', true],
  ['edge if=default,pr', false],
])("%s is that action's syntax: %s", (line, expected) =>
  expect(hasTheirSyntax(line)).toBe(expected),
);

test.each([
  [' type = raw , value = a=b ', { type: 'raw', value: 'a=b' }],
  ['"value=a,b", "type=raw"', { value: 'a,b', type: 'raw' }],
  ['a-b=c', { value: 'a-b=c' }],
  ['value="a"', { value: '"a"' }],
  ['"a"b', { value: '"a"b' }],
  [',', {}],
])('%j has the attributes %j', (line, attributes) =>
  expect(Object.fromEntries(attributesOf(line))).toEqual(attributes),
);
