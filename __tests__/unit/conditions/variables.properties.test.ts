// The three rules whose faults would deploy to production, or remove it.
import fc from 'fast-check';
import { EVENTS } from '../../../scripts/examples/events';
import { branch, pullRequest, runOf, tag } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
import { check } from '../../helpers/property';
import { deletion, event, release, valueOf } from '../../helpers/runs';

const ref = fc.constantFrom(
  'main',
  'develop',
  'release/1.0',
  'v1.2.3',
  '2.0.0-rc.1',
  'AB-1-x',
  'x',
);
const conditions = fc
  .subarray(
    'default branch branch:rel*/** tag tag:v* pr stable prerelease highest false'.split(' '),
    { minLength: 1, maxLength: 3 },
  )
  .map((some) => some.join());

/** Each kind of event, about this ref. */
const eventsAbout = (name) =>
  EVENTS.map(([eventName, , given]) =>
    runOf({ ...JSON.parse(JSON.stringify(given).replaceAll('feat/x', name)), eventName, tags: [] }),
  );

function attempt(lines, run) {
  try {
    return valueOf(lines, run);
  } catch (error) {
    expect(error.message).toContain('cannot tell whether');
    return undefined;
  }
}

test('unknown is not false: the next line counts only if it would however the event were completed', () => {
  const seen = new Set();
  check(
    fc.property(ref, conditions, fc.nat(EVENTS.length - 1), (name, anyOf, index) => {
      const run = eventsAbout(name)[index];
      const lines = [`filename yes-{id|'none'} if=${anyOf}`, "filename no-{id|'none'}"];
      const values = valuesFor(run);
      const isPull = values.GITHUB_SOURCE_PR_NUMBER || values.GITHUB_SOURCE_IS_FORK === 'true';
      const got = attempt(lines, run);
      seen.add(got?.split('-')[0]);
      if (isPull) return expect(got.startsWith('yes')).toBe(anyOf.split(',').includes('pr'));
      if (!values.GITHUB_SOURCE_REF) {
        return expect(got).toBe(anyOf === 'false' ? 'no-none' : undefined);
      }
      if (values.GITHUB_SOURCE_REF_TYPE) return expect(got).toBeDefined();
      const told = [branch, tag].map((kind) =>
        valueOf(lines, kind(name, { tags: [] })).startsWith('yes'),
      );
      if (told[0] === told[1]) expect(got.startsWith('yes')).toBe(told[0]);
      else expect(got ?? 'unknown').not.toMatch(/^no/);
    }),
    700,
  );
  expect([...seen].sort()).toEqual(['no', 'yes', undefined]);
});

const SHARED = [
  'production',
  '{repo}',
  'v{major}',
  '{channel}',
  'sha-{sha}',
  'on-{date}',
  'run-{run}',
];
const OWN = ['{ref}', '{id}', 'app-{ref}', '{release|ref}', '{ticket|id}'];

const variable = fc
  .array(fc.tuple(fc.constantFrom(...SHARED, ...OWN), conditions), { minLength: 1, maxLength: 4 })
  .map((lines) => lines.map(([template, anyOf]) => ({ template, anyOf })));
const write = (target, lines) =>
  lines.map(({ template, anyOf }) => `${target} ${template} optional if=${anyOf}`);

test('a deletion never gives a shared name: it gives what the push gave, or nothing', () => {
  check(
    fc.property(ref, variable, (name, lines) => {
      const typed = write('docker-tag', lines);
      const ownOnly = write(
        'docker-tag',
        lines.map((line) => (OWN.includes(line.template) ? line : { ...line, template: '{pr}' })),
      );
      const deletions = [
        [deletion(name), branch],
        [event('push', { ref: `refs/heads/${name}`, deleted: true }), branch],
        [deletion(name, 'tag'), tag],
        [event('push', { ref: `refs/tags/${name}`, after: '0'.repeat(40) }), tag],
        [release(name, { action: 'deleted' }), tag],
        [release(name, { action: 'unpublished' }), tag],
      ];
      // What is being deleted is never the highest release.
      const withoutHighest = ownOnly.map((line) => line.replace('highest', 'false'));
      for (const [run, push] of deletions) {
        expect(valueOf(typed, run)).toBe(valueOf(withoutHighest, push(name)));
      }
    }),
    100,
  );
});

test("no ref takes another line's name, on any event", () => {
  const target = fc.constantFrom('docker-tag', 'k8s-name', 'dns-label', 'npm-tag', 'aws-lambda');
  const other = fc.constantFrom(
    ...SHARED,
    '{release}',
    '{major}-{minor}',
    'pr-{pr}',
    '{owner}-{attempt}',
  );
  const owner = fc.oneof(
    fc.constant(pullRequest('x')),
    fc
      .tuple(fc.nat(20), fc.nat(20), fc.constantFrom('', '.0', '.7-rc.1', '.1-0', '.2+b5'))
      .map(([major, minor, rest]) =>
        tag(`v${major}.${minor}${rest}`, { sha: `${major}`.padEnd(40, 'e') }),
      ),
  );
  const own = fc.constantFrom('{ref}', '{id}', '{ref} hash=changed');
  const respell = fc.constantFrom(
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => text.replace('-', '/'),
  );
  check(
    fc.property(
      target,
      other,
      owner,
      own,
      respell,
      fc.nat(EVENTS.length - 1),
      (target, other, owner, own, respell, index) => {
        let taken = '';
        try {
          taken = nameFor(`${target} ${other}`, owner);
        } catch {
          fc.pre(false);
        }
        const run = eventsAbout(respell(taken))[index];
        fc.pre(valuesFor(run).GITHUB_SOURCE_REF === respell(taken));
        const got = valueOf([`${target} ${other} if=false`, `${target} ${own} optional`], run);
        // In a pull request, `{id}` is no ref.
        if (!(own === '{id}' && got === 'pr-77')) expect(got).not.toBe(taken);
      },
    ),
    600,
  );
});
