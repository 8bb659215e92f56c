import { inc } from 'semver';
import { bumpFor, nextVersion } from '../../../src/versions/next';
import { parseRelease } from '../../../src/versions/release';

test.each(['0.0.0', '1.2.3', '2.0.0-rc.1', '2.1.0-rc.1', '2.0.1-0', '1.9.9+b'])(
  "%s is raised as npm's semver does",
  (version) => {
    const bumps = ['patch', 'minor', 'major'];
    expect(bumps.map((bump) => nextVersion(parseRelease(version), bump))).toEqual(
      bumps.map((bump) => inc(version, bump)),
    );
  },
);

test.each([
  ['1.2.3', [], 'patch'],
  ['1.2.3', ['fix: a', 'feature: b', 'feat:c', 'a\nfeat: b', 'Revert "feat!: a"'], 'patch'],
  ['1.2.3', ['fix: a', 'Feat(ui): b'], 'minor'],
  ['1.2.3', ['fix(ui)!: a'], 'major'],
  ['1.2.3', ['Merge\r\n\r\nBREAKING-CHANGE: a'], 'major'],
  ['1.2.3', ['fix: no BREAKING CHANGE: a', 'fix: a\n\nbreaking change: b'], 'patch'],
  ['1.2.3', ['a11y!: a'], 'major'],
  ['1.2.3', ['deps-dev(ui)!: a'], 'major'],
  ['1.2.3', ['fix: a\n\nBREAKING CHANGE #12 was reverted'], 'patch'],
  ['0.2.3', ['fix!: a'], 'minor'],
])('after %s, %j raise the %s', (version, messages, bump) => {
  expect(bumpFor(messages, parseRelease(version))).toBe(bump);
});
