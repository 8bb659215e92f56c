import { inc } from 'semver';
import { nextVersion } from '../../../src/versions/next';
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
