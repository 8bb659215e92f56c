// Nothing takes the name of the default branch, a release or a pull request.
import fc from 'fast-check';
import semver from 'semver';
import { anyRef } from '../../../scripts/examples/refs';
import { branch, pullRequest, tag, VERSION_STARTS } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
import { TARGETS } from '../../../src/names/targets';
import { check } from '../../helpers/property';

const into = (base) => {
  const run = pullRequest('x');
  run.payload.pull_request.base.ref = base;
  return run;
};

// prettier-ignore
test.each([
  ['k8s-name {ref}', branch('main'), 'main'],
  ['k8s-name {ref}', pullRequest('main'), 'main'],
  ['k8s-name {ref}', branch('Main'), 'main-c7668f21'],
  ['k8s-name {ref}', branch('_main'), 'main-9ffb86c9'],
  ['k8s-name {id}', branch('main!'), 'main-7a367318'],
  ['k8s-name {ref}', tag('main'), 'main-a6cf1979'],
  ['k8s-name {ref} hash=always', tag('main'), 'main-a6cf1979'],
  ['k8s-name {ref} hash=always', branch('Main'), 'main-eb814be3'],
  ['k8s-name {ref} strip=feature/', branch('feature/main'), 'main-19f6db9f'],
  ['k8s-name {ref}', branch('Main', { defaultBranch: 'trunk' }), 'main'],
  ['k8s-name {base}', into('Main'), 'main-c7668f21'],
  ['k8s-name web-{sha}', branch('Main'), 'web-ab1cd3e'],
  ['docker-tag {ref}', branch('Main'), 'Main'],
  ['docker-tag {version|ref}', tag('v1.2.3'), '1.2.3'],
  ['docker-tag {version|ref}', branch('1.2.3'), '1.2.3-33ba786f'],
  ['docker-tag {version|id} hash=always', branch('1.2.3'), '1.2.3-33ba786f'],
  ['docker-tag {version|ref}', branch('#1.2.3-rc'), '1.2.3-rc-4e4f8a88'],
  ['docker-tag {version|ref}', branch('1.2'), '1.2'],
  ['docker-tag {version|ref} strip=release/', branch('release/1.2.3'), '1.2.3-5a7511a7'],
  ['docker-tag {ref}', branch('1.2.3'), '1.2.3'],
  ['docker-tag {release|ref}', branch('1.2'), '1.2-a45d19ff'],
  ['docker-tag {release|ref}', branch('1-2-3'), '1-2-3'],
  ['dns-label {release|ref}', branch('1-2-3'), '1-2-3-566e6e55'],
  ['dns-label {release|ref}', branch('4821-fix'), '4821-fix'],
  ['docker-tag {major|ref}', branch('1'), '1-90ea91c5'],
  ['dns-label {pr|ref}', pullRequest('x'), '77'],
  ['dns-label {pr|ref}', branch('77'), '77-4317c70e'],
  ['dns-label {pr|ref}', branch('#77'), '77-ad319843'],
  ['dns-label {pr|ref}', branch('77-fix'), '77-fix'],
  ['dns-label {id} strip=wip/', branch('wip/pr-77'), 'pr-77-3771c056'],
  ['dns-label {ticket|id}', branch('PR-77-fix'), 'pr-77-d77f7e57'],
  ['azure-storage {id}', pullRequest('x'), 'pr77'],
  ['azure-storage {id}', branch('pr77'), 'pr77e55d8ff7'],
  ['dns-label {id}', branch('pr77'), 'pr77'],
])('%s (%#)', (line, run, name) => {
  expect(nameFor(line, run)).toBe(name);
});

test("deleting a look-alike leaves the default branch's ready-made names alone", () => {
  const payload = { ref: 'Main', ref_type: 'branch' };
  expect(valuesFor(branch('main', { eventName: 'delete', payload }))).toMatchObject({
    GITHUB_SOURCE_DNS_LABEL: 'main-c7668f21',
    GITHUB_SOURCE_DOCKER_TAG: 'Main',
  });
});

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
