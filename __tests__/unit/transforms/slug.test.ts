import fc from 'fast-check';
import { anyText } from '../../../scripts/examples/refs';
import { slug, slugUrl, valuesFor } from '../../../src/library';
import vectors from '../../fixtures/slugs.json';
import { check } from '../../helpers/property';

const lower = { maxLength: Infinity, keepCase: false };
const cased = { maxLength: Infinity, keepCase: true };

test.each(vectors)('$value at $maxLength', ({ value, maxLength: limit, ...expected }) => {
  const maxLength = limit === 'nolimit' ? Infinity : Number(limit);
  expect({
    slug: slug(value, { ...lower, maxLength }),
    slugCs: slug(value, { ...cased, maxLength }),
    slugUrl: slugUrl(value, { ...lower, maxLength }),
    slugUrlCs: slugUrl(value, { ...cased, maxLength }),
  }).toEqual(expected);
});

test.each([
  ['user-prefs/ui/dark', 'user-prefs-ui-dark'],
  ['refs/heads/user-prefs/ui/dark', 'user-prefs-ui-dark'],
  ['first\nrefs/heads/second', 'first-refs-heads-second'],
])('only a leading refs/<kind>/ is dropped: %j', (value, expected) => {
  expect(slug(value, lower)).toBe(expected);
});

describe.each([
  ['slug', slug, /^[a-z0-9._-]*$/, /^[\w.](?:[\w.-]*[\w.])?$/],
  ['slugUrl', slugUrl, /^[a-z0-9-]*$/, /^[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?$/],
])('%s', (_, transform, alphabet, alreadySlug) => {
  const limit = fc.integer({ min: 1, max: 80 });

  test('keeps to its alphabet and its limit, with no hyphen at either end', () => {
    check(
      fc.property(anyText, limit, (value, maxLength) => {
        const result = transform(value, { ...lower, maxLength });
        expect(result).toMatch(alphabet);
        expect(result).not.toMatch(/^-|-$/);
        expect(result.length).toBeLessThanOrEqual(maxLength);
      }),
    );
  });

  test('leaves a slug as it is', () => {
    check(
      fc.property(fc.stringMatching(alreadySlug), (value) => {
        expect(transform(value, cased)).toBe(value);
      }),
    );
  });

  test('gives the start of the unlimited slug when it cuts', () => {
    check(
      fc.property(anyText, limit, (value, maxLength) => {
        const whole = transform(value, lower);
        expect(transform(value, { ...lower, maxLength })).toBe(
          whole.slice(0, maxLength).replace(/-+$/, ''),
        );
      }),
    );
  });

  test('differs from its case-sensitive form only in case, for ASCII', () => {
    check(
      fc.property(fc.string({ unit: 'binary-ascii' }), (value) => {
        const ref = `refs/heads/${value}`;
        expect(transform(ref, cased).toLowerCase()).toBe(transform(ref, lower));
      }),
    );
  });
});

const a = (count) => 'a'.repeat(count);

// Most are the cases of GitLab's own tests.
test.each([
  ...['master', '1-foo', 'fix-1-foo', a(63)].map((ref) => [ref, ref]),
  ['fix/1-foo', 'fix-1-foo'],
  ['FOO', 'foo'],
  [a(70), a(63)],
  [`-${a(61)}-`, a(61)],
  [`-${a(63)}-`, a(62)],
  [`${a(62)} `, a(62)],
  ['test_trailing_', 'test-trailing'],
  ['17.9', '17-9'],
  ['ab/_c', 'ab--c'],
  ['a🚀b', 'a-b'],
  ['___', ''],
])("GitLab's slug of %s", (ref, expected) => {
  expect(valuesFor({ ref }).GITHUB_SOURCE_REF_GITLAB_SLUG).toBe(expected);
});

test("GitLab's slug loses all hyphens at its ends", () => {
  expect(valuesFor({ ref: '__a__' }).GITHUB_SOURCE_REF_GITLAB_SLUG).toBe('a');
});
