import { nameFor, slug, slugUrl, valuesFor } from '../../../src/library';

test('a run may say nothing', () => {
  const given = Object.entries(valuesFor()).filter(([, value]) => value && value !== 'false');
  expect([given, nameFor('dns-label www')]).toEqual([[], 'www']);
});

test('inputs may be numbers and booleans', () => {
  const inputs = { 'short-length': 4, append_sha: true, prefix: undefined };
  expect(valuesFor({ ref: 'a', sha: '0123456789', inputs })).toMatchObject({
    GITHUB_SHA_SHORT: '0123',
    formatted_name: 'a-01234567',
  });
});

test('a slug is cut at 63 unless told otherwise', () => {
  const text = 'A'.repeat(70);
  expect(slug(text)).toBe('a'.repeat(63));
  expect(slugUrl(text, { maxLength: Infinity, keepCase: true })).toBe(text);
});

test.each([
  [() => nameFor('dns-lable {ref}'), /^unknown target "dns-lable"/],
  [() => nameFor('dns-label {ref}'), /^\{ref\} is empty/],
  [() => nameFor(), 'nameFor: line must be of the type string.'],
  [() => valuesFor('main'), 'run must be an object.'],
  [() => valuesFor({ repo: 'a/b' }), 'run: unknown field "repo". Did you mean'],
  [() => valuesFor({ ref: 7 }), 'run: ref must be of the type string.'],
  [() => valuesFor({ payload: [] }), 'run: payload must be of the type object.'],
  [() => valuesFor({ inputs: { short_length: 8 } }), 'Did you mean "short-length"?'],
  [() => valuesFor({ inputs: { token: 'x' } }), 'the library makes no request'],
  [
    () => valuesFor({ payload: { ref: 'a', ref_type: 'branch' } }),
    'Give eventName too, such as delete',
  ],
  [() => valuesFor({ eventName: 'pull_requests' }), 'Did you mean "pull_request"?'],
  [() => slug(null), 'slug: text must be of the type string.'],
  [() => slug('a', { maxlength: 5 }), 'Did you mean "maxLength"?'],
  [() => slugUrl('a', { maxLength: 0 }), 'maxLength must be a positive whole number'],
  [() => slugUrl('a', { maxLength: 1.5 }), 'maxLength must be a positive whole number'],
])('a fault throws (%#)', (call, message) => {
  expect(call).toThrow(message);
});
