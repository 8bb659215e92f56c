import { readSettings } from '../../../src/settings/settings';

const read = (inputs) => readSettings((name) => inputs[name]);

test('the defaults', () => {
  expect(read({})).toMatchObject({
    prefix: '',
    slugMaxLength: 63,
    shortLength: undefined,
    artifact: { prefix: '', extension: '', appendSha: false },
    variables: [],
    names: '',
    images: '',
    tags: '',
    ignoredTags: [],
    versionFile: '',
    versionKey: '',
    imageVariant: '',
    component: undefined,
    flavor: '',
    versionSource: 'none',
    versionBump: 'patch',
    labels: '',
    annotationLevels: ['manifest'],
    versionCheck: true,
    token: '',
    publishEnv: true,
    summary: false,
  });
});

test.each([
  [{ 'slug-maxlength': ' 1 ' }, { slugMaxLength: 1 }],
  [{ 'slug-maxlength': 'NOLIMIT' }, { slugMaxLength: Infinity }],
  [{ 'short-length': '4\n' }, { shortLength: 4 }],
  [{ prefix: 'my-app.2_' }, { prefix: 'my-app.2_' }],
  [{ variables: ',A, b_1\r\n\tA _C,' }, { variables: ['A', 'b_1', '_C'] }],
  [{ variables: '# stages\n- A # the first, B\n-  C, D' }, { variables: ['A', 'C', 'D'] }],
  [
    { 'publish-env': '', summary: ' ' },
    { publishEnv: true, summary: false },
  ],
  [
    { artifact_prefix: 'app', artifact_extension: 'zip', append_sha: 'yes' },
    { artifact: { prefix: 'app', extension: 'zip', appendSha: true } },
  ],
])('%j', (inputs, expected) => {
  expect(read(inputs)).toMatchObject(expected);
});

test.each([
  ['true', 'false'],
  ['YES', 'No'],
  ['On', 'OFF'],
  ['1', '0'],
])('the booleans %s and %s', (yes, no) => {
  const expected = { summary: true, publishEnv: false };
  expect(read({ summary: yes, 'publish-env': no })).toMatchObject(expected);
});

const NOT_NUMBERS = ['12abc', '1e2', '6.5', '0x10', '-5', '+5', '1 0', '٤', '0', 'Infinity'];

test.each([
  ...NOT_NUMBERS.map((value) => ['slug-maxlength', value]),
  ...[...NOT_NUMBERS, '3', 'nolimit'].map((value) => ['short-length', value]),
  ...['a b', 'a\nb', 'a<<b', 'é'].map((value) => ['prefix', value]),
  ...['y', '10', 'not', 'untrue', 'turnoff'].map((value) => ['summary', value]),
  ...['$A', '1A', 'A=b', 'A#b', '-A'].map((value) => ['variables', value]),
])('%s: %j is refused', (name, value) => {
  const refusal = () => read({ [name]: value });
  expect(refusal).toThrow(`Input ${name}: "${value}" is not valid. `);
  expect(refusal).toThrow(/valid\. (Write|Use) .+\.$/);
});

test('variables may have 200 entries', () => {
  const list = (length) => Array.from({ length }, (_, index) => `V${index}`).join();
  expect(read({ variables: list(200) }).variables).toHaveLength(200);
  expect(() => read({ variables: list(201) })).toThrow(/^Input variables: 201 .* limit of 200/);
});
