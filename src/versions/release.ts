import { splitTag, type TagParts } from './tag-parts';

/** A tag that names a release. */
export interface Release extends TagParts {
  isStable: boolean;
  /** The number of a post-release: `1` for `1.0.0.post1`. Empty for any other. */
  post: string;
}

/** In front of a version, as in `nightly-1.2.3`, these mark a prerelease and name no component. */
export const PRERELEASE_WORDS =
  'alpha beta rc pre prerelease preview dev nightly canary snapshot unstable'.split(' ');

/** The usual values of `{channel}`. */
export const CHANNELS = ['next', ...PRERELEASE_WORDS];

/** In front of a version, as in `release-1.2.3`, these say nothing. */
const FILLER_WORDS = ['release', 'releases', 'rel', 'version'];

/** `named` is the step's `component`. Only with that is `dev/v1.2.3` a release of `dev`, or `app1.2.3` one of `app`. */
export function parseRelease(tag: string, named = ''): Release | undefined {
  const release = parseWithoutComponent(tag);
  if (!named || release?.component || !tag.startsWith(named)) return release;
  const rest = tag.slice(named.length);
  // `app21.0.0` may be 21.0.0 of `app`, so it is not taken for 1.0.0 of `app2`.
  if (/\d$/.test(named) && /^\d/.test(rest)) return release;
  const parts = splitTag(rest.replace(/^[-_/@]?v?(?=\d)/i, 'v'));
  return parts && !parts.component ? releaseFrom({ ...parts, component: named }) : release;
}

function parseWithoutComponent(tag: string): Release | undefined {
  // The `v20.1` in `1.2.3-node-v20.1` is not the version.
  const parts = splitTag(/^\d+\.\d+\.\d/.test(tag) && !/[/@]/.test(tag) ? `v${tag}` : tag);
  if (!parts) return undefined;
  const { component, prerelease, version } = parts;
  // Before an `@`, even `dev` is a package's name.
  const word = tag[component.length] === '@' ? '' : component.toLowerCase();
  if (FILLER_WORDS.includes(word)) return releaseFrom({ ...parts, component: '' });
  if (!PRERELEASE_WORDS.includes(word)) return releaseFrom(parts);
  if (prerelease) return { ...parts, isStable: false, post: '' };
  const marked = version.replace(/\+|$/, `-${word}$&`);
  return { ...parts, version: marked, component: '', prerelease: word, isStable: false, post: '' };
}

/** The version before the first release. */
export const ZERO = releaseFrom(splitTag('0.0.0')!);

/** `5.4.2.Final`, `5.2.9.RELEASE`, `1.0.0-GA`, `1.0.0.post1` and `1.0.0.rev1` only look like prereleases. */
export function releaseFrom({ version, component, numbers, prerelease, build }: TagParts): Release {
  const ending = /^(?:final|release|ga|(?:post|rev)(?:[._-]?(\d+))?)?$/i.exec(prerelease);
  const post = ending && /^(post|rev)/i.test(prerelease) ? (ending[1] ?? '0') : '';
  const isStable = ending !== null;
  // Field by field: on 50,000 tags, spreading them would take a fifth of a second.
  return {
    version,
    component,
    numbers,
    prerelease: isStable ? '' : prerelease,
    build,
    isStable,
    post,
  };
}

/** `rc` for `1.2.3-rc.1`, `next` for `1.2.3-0`, and empty for a stable release. */
export function channelOf({ isStable, prerelease }: Release): string {
  return isStable ? '' : (/(?<=^|[._-])[a-z]+/.exec(prerelease.toLowerCase())?.[0] ?? 'next');
}

/** As `2026.12.24` and `20261224.1` do. */
export function startsWithYear({ numbers }: Release): boolean {
  return /^(19|20)\d\d(\d\d){0,2}$/.test(numbers[0]!);
}

/** A build that is named for its day, such as `nightly-2026.12.24`. */
export function isDatedBuild(release: Release): boolean {
  const channels = ['nightly', 'snapshot', 'canary', 'dev', 'unstable'];
  return startsWithYear(release) && channels.includes(channelOf(release));
}
