// Reads `images` and `tags`. Their lines are those of `names`, without the variable and the target.
import type { ConditionalLine } from '../conditions/answer';
import { readConditionalLine } from '../conditions/evaluate-line';
import { checkVersionIsGiven, readLine } from '../lines/line';
import { DOCKER } from '../names/targets/docker';
import { typedLines } from '../settings/input-lines';
import { hasReleaseTag } from '../settings/release-tag';
import type { Settings } from '../settings/settings';
import { InputError, type InputWarning, type Position, withPosition } from '../support/input-error';
import { checkCount } from '../support/syntax';
import { quote } from '../support/text';
import { positionOf } from '../support/wording';
import { hasOnlyOptions, refuseIfWrapped, warningsIfIndented } from './left-out-lines';
import { withImageVariant } from './variant';

export interface ImageLines {
  images: ConditionalLine[];
  tags: ConditionalLine[];
  hasDefaultTags: boolean;
  /** With the default tags and `release-tag`: the first of them with `if=tip`, for the branch's own image tag. */
  ofTip?: ConditionalLine;
  /** For the log: the lines that were left out for every run. */
  notes: string[];
  warnings: InputWarning[];
}

export const DEFAULT_TAGS = [
  '{release|id} hash=changed',
  '{major}.{minor} if=highest',
  '{major} if=highest',
  'latest if=highest',
  'sha-{sha}',
];

type Input = 'images' | 'tags';

export function readImageLines(settings: Settings): ImageLines {
  const [images, tags] = [readInput('images', settings), readInput('tags', settings)];
  const hasDefaultTags = images.length > 0 && tags.length === 0;
  const ofImages = positionOf(settings.wording, 'images');
  const readDefault = (text: string): ConditionalLine =>
    readTag(
      text,
      { ...ofImages, where: `${ofImages.where}, default tag ${quote(text)}` },
      settings,
    );
  const defaults = hasDefaultTags ? DEFAULT_TAGS.map(readDefault) : [];
  const leftOut = typedLines('tags', settings).filter(hasOnlyOptions);
  const notes = leftOut.map(
    ({ where }) => `${where}: the line has options but no tag, so it is left out.`,
  );
  const warnings = leftOut.flatMap(warningsIfIndented);
  if (hasDefaultTags && settings.tags !== '') {
    warnings.push({
      position: positionOf(settings.wording, 'tags'),
      text: 'every line is empty or left out, so the default tags apply, and a release moves "latest". If that is not meant, add a line that always applies, such as sha-{sha}.',
    });
  }
  const ofTip =
    defaults[0] && hasReleaseTag(settings) ? readDefault(`${DEFAULT_TAGS[0]} if=tip`) : undefined;
  return { images, tags: [...tags, ...defaults], hasDefaultTags, ofTip, notes, warnings };
}

function readInput(input: Input, settings: Settings): ConditionalLine[] {
  const entries = typedLines(input, settings)
    .filter(({ text }) => !text.startsWith('#'))
    .flatMap((line) => {
      if (!hasOnlyOptions(line)) return line;
      refuseIfWrapped(line);
      // An image's line stays, or the tags would be listed without an image.
      return input === 'images' ? { ...line, text: `"" ${line.text.replace(/^-/, '')}` } : [];
    })
    .flatMap((line) =>
      withPosition(line, () => entriesOf(line.text, input, settings)).map((text) => ({
        ...line,
        text,
      })),
    );
  checkCount(positionOf(settings.wording, input), entries.length);
  const read = input === 'images' ? readImage : readTag;
  return entries.map((entry) => read(entry.text, entry, settings));
}

/** `a, b` is two entries. `a if=default,pr` is one. */
function entriesOf(typed: string, input: Input, { wording }: Settings): string[] {
  const text = typed.replace(/^-\s+/, '').split(/\s#/)[0]!.trim();
  const pieces = (text.match(/(?:\{[^{}]*\}|[^,])+/g) ?? []).map((piece) => piece.trim());
  if (pieces.every((piece) => wordsOf(piece).length <= 1)) return pieces.filter(Boolean);
  const [template = '', option = ''] = wordsOf(text);
  if (/^docker-(tag|image)$/i.test(template)) {
    throw new InputError('the line starts with a target', `Leave out ${template}.`);
  }
  if (withoutPlaceholders(template).includes(',')) {
    throw new InputError(
      'a line that has options cannot list several entries with commas',
      'Give each entry a line of its own.',
    );
  }
  // A misspelt option gets the error that a line of `names` gets.
  if (/^(\w+=|if|max|hash|strip|punctuation|hyphen|opt)/i.test(option)) return [text];
  throw new InputError(`${quote(option)} is not an option`, wording.splitLines(input));
}

function readImage(text: string, position: Position, settings: Settings): ConditionalLine {
  const [template = ''] = wordsOf(text);
  const ownText = withoutPlaceholders(template);
  if (/@|:[^/]*$/.test(ownText) && !ownText.includes('$')) {
    throw new InputError(
      `the image has a tag or a digest`,
      `Leave that out, and ${settings.wording.give('tags')} for the tags.`,
      position,
    );
  }
  // `${{ github.repository }}` brings capitals. `$REGISTRY` keeps its own, for the error.
  const lowered = template.replace(/\{[^{}]*\}|[$%][\w:]+|([A-Z]+)/g, (all, capitals?: string) =>
    capitals ? capitals.toLowerCase() : all,
  );
  return readEntry(`docker-image ${lowered}${text.slice(template.length)}`, position, settings);
}

/** A tag with an empty placeholder is left out, as if its line were optional. */
function readTag(text: string, position: Position, settings: Settings): ConditionalLine {
  if (/^[^$]*:/.test(withoutPlaceholders(wordsOf(text)[0] ?? ''))) {
    throw new InputError(
      `the tag has an image in front`,
      `Leave that out, and ${settings.wording.give('images')} for the images.`,
      position,
    );
  }
  return { ...readEntry(`docker-tag ${text}`, position, settings), isOptional: true };
}

function readEntry(text: string, position: Position, settings: Settings): ConditionalLine {
  return withPosition(position, () => {
    const line = readLine(text, position);
    checkVersionIsGiven(line, settings);
    return readConditionalLine(
      line.template.target === DOCKER['docker-tag'] ? withImageVariant(line, settings) : line,
    );
  });
}

function wordsOf(text: string): string[] {
  return text.match(/(?:\{[^{}]*\}|\S)+/g) ?? [];
}

function withoutPlaceholders(template: string): string {
  return template.replace(/\{[^{}]*\}/g, '{}');
}
