// Splits a tag by its punctuation alone. release.ts knows what words such as `nightly` mean.

/** Parts that the tag lacks are empty. */
export interface TagParts {
  /** As written, without the component and the `v`. */
  version: string;
  component: string;
  /** Two to four, as written. */
  numbers: string[];
  prerelease: string;
  build: string;
}

/** `1.2.x` is a range, and a prerelease without a `-` or `_` before it starts with a letter. */
const VERSION =
  /^(\d+(?:\.\d+){1,3})(?:(?:[-_]|\.?(?=[a-z])(?!x\b))([a-z\d][\w.-]*))?(?:\+([\w.-]+))?$/i;

/** One search for the start and one match, so the time is linear in the tag's length. */
export function splitTag(tag: string): TagParts | undefined {
  const start = versionStart(tag);
  // A separator with nothing before it is no component.
  if (start === undefined || start === 1) return undefined;
  const version = tag.slice(start).replace(/^v/i, '');
  const [, numbers, prerelease = '', build = ''] = VERSION.exec(version) ?? [];
  if (!numbers) return undefined;
  const component = tag.slice(0, Math.max(start - 1, 0));
  return { version, component, numbers: numbers.split('.'), prerelease, build };
}

/** In `py-3.12-v1.0.0` the version is `1.0.0`, because it follows a `v`. So does one after `@` or `/`. */
function versionStart(tag: string): number | undefined {
  const offset = Math.max(tag.lastIndexOf('/'), tag.lastIndexOf('@')) + 1;
  const end = tag.slice(offset);
  if (offset > 0 && /^\d+\.\d/.test(end)) return offset;
  // The end of the date in `2026-09-15.1` is no version 15.1.
  const match =
    /(?<=^|[-_])v\d+\.\d/i.exec(end) ?? /(?<=^|[-_])(?<!\d{4}[-_]\d\d[-_])\d+\.\d/.exec(end);
  return match ? offset + match.index : undefined;
}
