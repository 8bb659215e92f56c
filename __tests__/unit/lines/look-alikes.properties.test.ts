// Nothing takes the name of the default branch, a release or a pull request.
import fc from 'fast-check';
import semver from 'semver';
import { anyRef } from '../../../scripts/examples/refs';
import { branch, pullRequest, tag, VERSION_STARTS } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { TARGETS } from '../../../src/names/targets';
import { check } from '../../helpers/property';

const mark = fc.constantFrom('', '', '-', '_', '.', '/', '!', '--', '+');
const options = fc.constantFrom('', 'hash=always', 'hash=changed', 'punctuation=none', 'strip=f/');
/** The text with other capitals and punctuation. */
const disguise = (text, between = mark) =>
  fc
    .tuple(fc.constantFrom('', '', 'f/', 'x-'), mark, between, mark, fc.boolean())
    .map(([start, before, inside, after, shout]) =>
      [start, before, (shout ? text.toUpperCase() : text).replace(/\W/g, inside), after].join(''),
    );

describe.each([...TARGETS.keys()])('%s', (target) => {
  const start = VERSION_STARTS[target] ?? '';

  test("no other ref gets the default branch's name", () => {
    const templates = fc.constantFrom('{ref}', '{id}', 'a{ref}', '{release|ref}', '{ref}{run}');
    const pairs = fc
      .constantFrom('main', 'release/v2', '4-é')
      .chain((main) => fc.tuple(fc.constant(main), disguise(main)));
    check(
      fc.property(templates, options, pairs, (template, option, [defaultBranch, other]) => {
        const nameOf = (kind, ref) =>
          nameFor(`${target} ${start}${template} ${option}`, kind(ref, { defaultBranch }));
        const name = nameOf(branch, defaultBranch);
        const branches = [other, name].filter((ref) => ref !== defaultBranch);
        const others = [nameOf(tag, defaultBranch), ...branches.map((ref) => nameOf(branch, ref))];
        expect(others).not.toContain(name);
      }),
      60,
    );
  });

  test("no branch gets a release's or a pull request's name", () => {
    const dot = fc.constant('.');
    const without = (refs, start) => refs.filter((ref) => !ref.includes(start));
    const cases = fc.oneof(
      fc.tuple(
        fc.constant('{version|ref}'),
        fc.constant(tag('v1.2.3')),
        without(disguise('1.2.3', dot), 'x-'),
      ),
      fc.tuple(fc.constant('{release|id}'), fc.constant(tag('v1.2.3')), disguise('1.2.3')),
      fc.tuple(fc.constant('{release|ref}'), fc.constant(tag('26.6-rc1')), disguise('26.6-rc1')),
      fc.tuple(
        fc.constant('{pr|ref}'),
        fc.constant(pullRequest('a')),
        without(disguise('77'), 'x-'),
      ),
      fc.tuple(fc.constant('{id}'), fc.constant(pullRequest('a')), disguise('pr-77')),
    );
    check(
      fc.property(cases, options, ([template, owner, ref], option) => {
        const line = `${target} ${template} ${option}`;
        expect(nameFor(line, branch(ref))).not.toBe(nameFor(line, owner));
      }),
      100,
    );
  });
});

test("a fork's branch is never a stable version to npm", () => {
  const refs = fc.oneof(
    anyRef,
    anyRef.map((rest) => `9.9.9+${rest}`),
    disguise('9.9.9'),
  );
  const templates = fc.constantFrom(
    '{ref}',
    '{version|ref}',
    '{release|ref}',
    '{ref}+{sha}',
    '{ref}+{id}',
    '{ref}.{run}',
  );
  check(
    fc.property(templates, options, refs, (template, option, ref) => {
      const name = nameFor(`semver ${template} ${option}`, pullRequest(ref, 'Mallory'));
      expect(semver.prerelease(name)).not.toBeNull();
    }),
  );
});
