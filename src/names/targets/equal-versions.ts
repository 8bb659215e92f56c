// A release that starts a version, written so that the target's tools order it as its tag means.
import { InputError } from '../../support/input-error';
import { quote } from '../../support/text';
import { type Release, releaseFrom } from '../../versions/release';
import { splitTag } from '../../versions/tag-parts';
import type { Place } from '../target';
import { is, type Value } from '../value';

export function asSemver(value: Value, place: Place): Value {
  if (is(value, 'date') && standsAlone(place)) {
    return { ...value, text: withoutZeros(value.text) };
  }
  if (!place.startsName) return value;
  if (is(value, 'setInWorkflow')) return withoutV(value, place);
  const release = is(value, 'release') && releaseIn(value, place);
  if (!release) return value;
  const { numbers, prerelease } = release;
  // SemVer has no post-releases. Behind the only `+`, one at least sorts no lower than its release.
  const build = place.next.startsWith('+') ? '' : postAndBuild(release);
  if (numbers.length > 3) {
    throw new InputError(
      `the release ${quote(value.text)} has four numbers, and no SemVer version equals it`,
      'Tag three, or write {major}.{minor}.{patch}.',
    );
  }
  const core = [...numbers, '0'].slice(0, 3).join('.');
  const text = withoutZeros(core) + part('-', withoutZeros(prerelease)) + part('+', build);
  return { ...value, text: text.replaceAll('_', '-') };
}

/** Whether SemVer reads digits in this place as a number: not in `1.0.0-a{date}` or `1.0.0+{date}`. */
export function standsAlone({ startsName, endsName, previous, next }: Place): boolean {
  return (startsName || /\.$|^[\d.]*-$/.test(previous)) && (endsName || /^[.+-]/.test(next));
}

/** For dpkg and rpm, to which only `~` sorts below the release. */
export function asDebOrRpm(value: Value, place: Place): Value {
  const release = versionIn(value, place);
  if (!release) return value;
  const { numbers, prerelease } = release;
  const build = postAndBuild(release);
  // In a variable, `1.4.0-1` is a version with its revision.
  if (is(value, 'setInWorkflow') && /^\d/.test(prerelease)) return withoutV(value, place);
  const text = numbers.join('.') + part('~', dotted(prerelease)) + part('+', dotted(build));
  return converted(value, text);
}

const PYTHON_PRERELEASE =
  /^(?:(a|alpha|b|beta|c|rc|pre|preview)\.?(\d*))?(?:\.?(post)\.?(\d*))?(?:\.?(dev)\.?(\d*))?$/;
const PYTHON_STAGES: Record<string, string> = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };

/** PEP 440 has no word for `1.2.3-nightly`. It becomes `1.2.3.dev0+nightly`, below all alphas. */
export function asPep440(value: Value, place: Place): Value {
  const release = versionIn(value, place);
  if (!release) return value;
  const prerelease = dotted(release.prerelease).toLowerCase() || part('post', release.post);
  const known = PYTHON_PRERELEASE.exec(prerelease);
  const [, stage, stageNumber, post, postNumber, dev, devNumber] = known ?? [];
  const numbered = (word: string | undefined, digits = ''): string =>
    word ? word + withoutZeros(digits || '0') : '';
  const suffix = known
    ? numbered(stage && (PYTHON_STAGES[stage] ?? 'rc'), stageNumber) +
      part('.', numbered(post, postNumber)) +
      part('.', numbered(dev, devNumber))
    : '.dev0';
  const local = dotted(`${known ? '' : prerelease}.${release.build}`).toLowerCase();
  const text = withoutZeros(release.numbers.join('.')) + suffix + part('+', withoutZeros(local));
  return converted(value, text);
}

/** The release that a tag or a variable at the start of the name holds. */
function versionIn(value: Value, place: Place): Release | undefined {
  return place.startsName && is(value, 'possiblyVersion') ? releaseIn(value, place) : undefined;
}

/** In `{release}.{run}`, `1.2.3-rc+b5` loses its `+b5`, or the run would be part of the build. */
function releaseIn(value: Value, { endsName }: Place): Release | undefined {
  const parts = splitTag(value.text);
  if (!parts || parts.component) return undefined;
  // In a variable, `5.4.2.Final` counts as a prerelease: anything else would change a released name.
  const release = is(value, 'setInWorkflow')
    ? { ...parts, isStable: false, post: '' }
    : releaseFrom(parts);
  return endsName ? release : { ...release, build: '' };
}

function postAndBuild({ post, build }: Release): string {
  return [part('post', post), build].filter(Boolean).join('.');
}

function converted(value: Value, text: string): Value {
  return { ...value, text, kind: is(value, 'setInWorkflow') ? value.kind : 'release' };
}

function withoutV(value: Value, { next }: Place): Value {
  const isVersion = /^v((0|[1-9]\d*)\.){2}/i.test(value.text + (next.startsWith('.') ? '.0.' : ''));
  return isVersion ? { ...value, text: value.text.slice(1) } : value;
}

function part(mark: string, text: string): string {
  return text && mark + text;
}

function dotted(text: string): string {
  return text.split(/[._-]/).filter(Boolean).join('.');
}

/** `26.06` becomes `26.6`. */
export function withoutZeros(text: string): string {
  const words = text.split('.');
  return words.map((word) => (/^\d+$/.test(word) ? word.replace(/^0+(?=.)/, '') : word)).join('.');
}
