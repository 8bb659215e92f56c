// `{build}`, written so that the target's tools sort it between the last release and any that can follow.
import { type Build, splitBuild } from '../../versions/build';
import { plusOne } from '../../versions/next';
import type { Place } from '../target';
import { is, type Value } from '../value';
import { asDebOrRpm, asPep440 } from './equal-versions';

/**
 * `1.2.4~~3.gab1cd3e`, since rpm sorts a number above `alpha`, and only a second `~` below it. After a
 * prerelease, `2.0.0~rc.2.0.3.gab1cd3e`.
 */
export function forDebOrRpm(value: Value, place: Place): Value {
  return withBuild(value, place, asDebOrRpm, ({ base, commits, sha }) => {
    // `beta0` equals `beta` to dpkg, and stays below `beta1`.
    const start = base.includes('~') ? `${base.replace(/(?<=[a-z])$/i, '0')}.0.` : `${base}~~`;
    return `${start}${commits}${sha && `.g${sha}`}`;
  });
}

/** `1.2.4.dev3+gab1cd3e`, and `2.0.0rc3.dev3+gab1cd3e` after `rc2`. */
export function forPep440(value: Value, place: Place): Value {
  return withBuild(value, place, asPep440, ({ base, commits, sha }) => {
    if (base.includes('dev') && !sha) {
      // Three commits after `2.0.6.dev128`, it is `2.0.6.dev131`.
      return base.replace(/(?<=dev)(\d+).*/, (_, number: string) =>
        String(BigInt(number) + BigInt(commits)),
      );
    }
    // Nothing lies between two development releases but a local version of the first.
    if (base.includes('dev')) return `${base}${base.includes('+') ? '.' : '+'}${commits}.g${sha}`;
    const next = base.replace(/(?<=[a-z])\d+$/, plusOne);
    return `${next}.dev${commits}${place.endsName && sha ? '+g' + sha : ''}`;
  });
}

/** `adapt` writes any other value, and the version that the build is based on. */
function withBuild(
  value: Value,
  place: Place,
  adapt: (value: Value, place: Place) => Value,
  write: (build: Build) => string,
): Value {
  if (!is(value, 'build') || !place.startsName) return adapt(value, place);
  const build = splitBuild(value.text);
  const base = adapt({ text: build.base, kind: 'release' }, place);
  return { ...base, text: write({ ...build, base: base.text }) };
}
