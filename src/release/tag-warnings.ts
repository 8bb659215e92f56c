// Warnings for a `{current}` that is probably not what was meant.
import { withAncestors, withDescendants } from '../history/graph';
import type { Settings } from '../settings/settings';
import { withWhere } from '../support/input-error';
import { firstOfEach } from '../support/maps';
import { listInWords, quote } from '../support/text';
import { compareReleases } from '../versions/compare';
import { startsWithYear } from '../versions/release';
import type { TaggedRelease } from '../versions/tagged-releases';
import type { Grounds } from './decide';
import type { TagChoice } from './result';

/** `grounds` is undefined for `version-from: tags`. */
export function tagWarnings(
  choice: TagChoice,
  grounds: Grounds | undefined,
  { component, wording }: Pick<Settings, 'component' | 'wording'>,
): string[] {
  return [
    noTagCounts(choice, component),
    grounds && !component && renamedTags(choice, grounds),
    strayTag(choice, grounds),
  ].flatMap((text) => (text ? withWhere(wording.about('version-from'), text) : []));
}

/** `0.0.0` is right before the first release. With git tags in the repository, it is more often a surprise. */
function noTagCounts({ tags, found, whyNot }: TagChoice, component = ''): string | undefined {
  if (found || tags.names.length === 0) return undefined;
  const examples = firstOfEach(tags.names, whyNot).map((tag) => `${quote(tag)} ${whyNot(tag)}`);
  const [other] = tags.ofOthers;
  const ofOther =
    other && !component
      ? ` If this step is about that component, set component to ${quote(other.release.component)}.`
      : '';
  return `the version is 0.0.0, because none of the repository's git tags counts: ${listInWords(examples)}.${ofOther} To start from another version, push a git tag such as ${component ? `${component}/` : ''}v1.0.0.`;
}

/** After `1.6`, jq called its releases `jq-1.7`. */
function renamedTags({ tags, found }: TagChoice, { history }: Grounds): string | undefined {
  if (!found) return undefined;
  const higher = tags.ofOthers.filter(({ release }) => compareReleases(release, found.release) > 0);
  if (higher.length === 0) return undefined;
  const released = withAncestors([history.tags.get(found.tag)!]);
  const other = higher.find(({ tag }) => {
    const commit = history.tags.get(tag);
    return commit && !released.has(commit);
  });
  if (!other) return undefined;
  const { component } = other.release;
  const pattern = `${other.tag.slice(0, component.length + 1)}*`;
  return `{current} is ${found.release.version}, but the git tag ${quote(other.tag)} is higher and newer. If the project now writes its releases that way, set component to ${quote(component)}. If it is another component's, add ${quote(pattern)} to ignore-tags.`;
}

/** A mistyped `17.4.0`, one git tag that is a date, or another project's would be the highest release for ever. */
function strayTag({ tags, found }: TagChoice, grounds: Grounds | undefined): string | undefined {
  if (!found?.release.isStable) return undefined;
  const others = tags.counted.filter(
    ({ release }) => compareReleases(release, found.release) !== 0,
  );
  const later = grounds && laterLowerRelease(found, others, grounds);
  const isOnlyYear =
    startsWithYear(found.release) &&
    others.length > 0 &&
    !others.some(({ release }) => startsWithYear(release));
  const doubt = [
    later && `the lower release ${quote(later.tag)} was made after it`,
    isOnlyYear && 'no other release starts with a year',
    grounds && isOfOtherHistory(others, grounds) && 'it shares no commit with this branch',
  ].find(Boolean);
  if (!doubt) return undefined;
  return `{current} is ${found.release.version}, but ${doubt}. If that git tag is a mistake, add ${quote(found.tag)} to ignore-tags.`;
}

/** A project may put all its releases on a branch of built files, so one of `others` must be in this history. */
function isOfOtherHistory(others: TaggedRelease[], { history, range }: Grounds): boolean {
  const { since } = range.current;
  if (!since.some(({ parents }) => parents.length === 0)) return false;
  const own = withAncestors([range.head]);
  return own.size === since.length && others.some(({ tag }) => own.has(history.tags.get(tag)!));
}

/** A moving git tag, such as `v1.2` beside `v1.2.3`, is no such release. */
function laterLowerRelease(
  current: TaggedRelease,
  others: TaggedRelease[],
  { history: { tags }, range }: Grounds,
): TaggedRelease | undefined {
  const since = new Set(range.current.since);
  const lower = others.filter(
    ({ tag, release }) =>
      release.isStable &&
      since.has(tags.get(tag)!) &&
      !current.release.version.startsWith(`${release.version}.`),
  );
  if (lower.length === 0) return undefined;
  const later = withDescendants([tags.get(current.tag)!]);
  return lower.find(({ tag }) => later.has(tags.get(tag)!));
}
