// Reads `release-tag`, as far as the other inputs depend on it: its lines name the step's component.
import { GIT_TAG, type TagPattern, tagPatternOf } from '../names/git-tag';
import { parseTemplate, type TypedLine } from '../names/syntax/line';
import { startsWithOption } from '../names/syntax/options';
import { InputError, type Position, withPosition } from '../support/input-error';
import { checkCount } from '../support/syntax';
import { quote } from '../support/text';
import { positionOf, type Wording } from '../support/wording';
import { isRefName } from '../transforms/ref';
import { parseRelease, type Release } from '../versions/release';
import { typedLines } from './input-lines';
import type { Reader } from './reader';

export interface ReleaseTagLine {
  text: string;
  position: Position;
  typed: TypedLine;
  pattern: TagPattern;
}

export function hasReleaseTag({ releaseTags }: { releaseTags: ReleaseTagLine[] }): boolean {
  return releaseTags.length > 0;
}

/** `given` is the `component` input. */
export function readReleaseTags(
  { raw, wording }: Reader,
  given: string | undefined,
): { releaseTags: ReleaseTagLine[]; component: string | undefined } {
  const lines = typedLines('release-tag', { 'release-tag': raw('release-tag'), wording }).filter(
    ({ text }) => !text.startsWith('#'),
  );
  checkCount(positionOf(wording, 'release-tag'), lines.length);
  let component = given;
  const releaseTags = lines.map(({ text, ...position }) =>
    withPosition(position, () => {
      const line = { position, ...readReleaseTag(text.replace(/^-\s+/, ''), wording) };
      const own = releaseGivenBy(line, given).component;
      component ??= own;
      if (own !== component) throw otherComponent(line.pattern, component, given !== undefined);
      return line;
    }),
  );
  return { releaseTags, component: component || undefined };
}

function readReleaseTag(text: string, wording: Wording): Omit<ReleaseTagLine, 'position'> {
  if (startsWithOption(text)) {
    throw new InputError(
      'the line has no git tag before its options',
      "Join it to the line above, or give its expression a fallback, as in ${{ inputs.tag || 'v{next}' }}.",
    );
  }
  const [, ...options] = text.split(/\s#/)[0]!.split(/\s+/);
  if (options.some((word) => word.includes('{'))) {
    throw new InputError('two git tags are on one line', wording.splitLines('release-tag'));
  }
  const other = options.find((word) => startsWithOption(word) && !/^if/i.test(word));
  if (other) throw new InputError(`${quote(other)} does not apply to a git tag`, 'Leave it out.');
  const typed = parseTemplate(GIT_TAG, text);
  return { text, typed, pattern: tagPatternOf(typed) };
}

function releaseGivenBy(
  { typed, pattern }: ReleaseTagLine,
  component: string | undefined,
): Release {
  const { example, isFixed, has } = pattern;
  const release = isRefName(example) ? parseRelease(example, component) : undefined;
  const start = typed.template.ownText[0]!;
  if (!release || /^(refs\/|-)/.test(example) || !start.startsWith(release.component)) {
    throw new InputError(
      `${isFixed ? '' : 'a git tag such as '}${quote(example)} is not a valid release`,
      "Write the git tag's name, with a version of two to four numbers at its end, as in v{next}, api/v{next} or v2.0.0.",
    );
  }
  if (!release.isStable && !isFixed && !has('counter') && !has('date')) {
    throw new InputError(
      `the prerelease ${quote(example)} could be made only once`,
      'Add a counter, as in v{next}-rc.{counter}.',
    );
  }
  return release;
}

function otherComponent({ example }: TagPattern, component: string, isGiven: boolean): InputError {
  const tag = `a git tag such as ${quote(example)}`;
  return isGiven
    ? new InputError(
        `${tag} is not a release of the component ${quote(component)}`,
        `Start the line with the component, as in ${component}/v{next}, or leave the component input out.`,
      )
    : new InputError(
        `${tag} is of another component than the first line's`,
        'Give each component a step of its own.',
      );
}
