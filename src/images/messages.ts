// The warnings and the log's notes about an image's tags.
import type { LineResult } from '../conditions/evaluate-line';
import { messagesFor } from '../conditions/messages';
import { type Facts, isOtherRelease } from '../facts/facts';
import { chosenPlaceholders } from '../lines/line';
import type { Messages } from '../lines/variable';
import { quote } from '../support/text';
import type { Wording } from '../support/wording';
import { plainTagWarnings, untiedTagWarnings } from './components';
import type { ImageLines } from './read';
import { type ImageTags, isZero } from './tags';

/** Linux cannot start a program if one environment variable is longer than this. */
const MAX_VARIABLE_LENGTH = 128 * 1024;

export function imageMessages(
  lines: ImageLines,
  { references, tags, images, results }: ImageTags,
  facts: Facts,
  published: string[],
): Messages {
  if (isOtherRelease(facts)) {
    const { source, settings } = facts;
    return {
      notes: [
        `${quote(source.ref)} is not a release of the component ${quote(settings.component!)}, so the image's values are empty.`,
      ],
    };
  }
  const { warnings, notes, notices, heldBack } = messagesFor(
    [...lines.images, ...lines.tags],
    results.filter((result) => !isZero(result.heldBack?.name ?? '', facts)),
    facts,
    published,
  );
  const named = images.filter(({ name }) => name);
  warnings.push(
    ...(lines.hasDefaultTags ? plainTagWarnings(named) : untiedTagWarnings(named, tags)),
  );
  const leftOut = references.length > 0 ? results.flatMap(noteOnEmptyLine) : whyNoTags(results);
  return { warnings, notices, heldBack, notes: [...leftOut, ...notes, ...lines.notes] };
}

export function lengthWarnings(value: string, { about }: Wording): string[] {
  if (value.length <= MAX_VARIABLE_LENGTH) return [];
  return [
    `${about('tags')}: the tags and labels are longer than a later step can take as a variable. Use fewer images or tags.`,
  ];
}

function noteOnEmptyLine(result: LineResult): string[] {
  const empty = emptyPlaceholderOf(result);
  return empty ? [`${result.line.where}: ${empty} is empty, so the line is left out.`] : [];
}

function whyNoTags(results: LineResult[]): string[] {
  const reasons = results.flatMap((result) => {
    const { line, name, note, heldBack, whyFalse } = result;
    const empty = emptyPlaceholderOf(result);
    if (empty) return `${line.where}: ${empty} is empty.`;
    if (isZero(name, result.facts)) return `${line.where}: the tag ${name} is left out.`;
    return whyFalse && !note && !heldBack ? `${line.where}: ${whyFalse}` : [];
  });
  return ['No line gives an image and a tag, so their values are empty.', ...reasons];
}

/** If the line's condition is true but it gives no tag, the placeholder that is empty, as typed. */
function emptyPlaceholderOf({ line, facts, holds, name, note }: LineResult): string | undefined {
  if (!holds || name || note) return undefined;
  return (
    line.placeholders[chosenPlaceholders(line, facts).indexOf(undefined)]!.typed || 'the template'
  );
}
