// The warnings and the log's notes about an image's tags.
import { type LineResult, whyNoLineGivesName } from '../conditions/evaluate-line';
import { messagesFor } from '../conditions/messages';
import { type Facts, isOtherRelease } from '../facts/facts';
import { whyNoRelease } from '../facts/reasons';
import type { Messages } from '../lines/variable';
import type { Why } from '../support/outcome';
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
  if (isOtherRelease(facts)) return {};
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
  const leftOut = references.length > 0 ? results.flatMap(noteOnEmptyLine) : [];
  return { warnings, notices, heldBack, notes: [...leftOut, ...notes, ...lines.notes] };
}

export function lengthWarnings(value: string, { about }: Wording): string[] {
  if (value.length <= MAX_VARIABLE_LENGTH) return [];
  return [
    `${about('tags')}: the tags and labels are longer than a later step can take as a variable. Use fewer images or tags.`,
  ];
}

function noteOnEmptyLine({ line, holds, whyEmpty, isUnexpected }: LineResult): string[] {
  return holds && whyEmpty && !isUnexpected
    ? [`${line.where} is left out: ${whyEmpty.because}.`]
    : [];
}

/** All of an image's values are empty if it has no image tag. */
export function whyNoImageTags({ images, results }: ImageTags, facts: Facts): Why {
  if (isOtherRelease(facts)) return whyNoRelease(facts);
  const hasImage = images.length === 0 || images.some(({ name }) => name);
  const ofTags = results.filter((result) => !images.includes(result));
  const why = whyNoLineGivesName(hasImage ? ofTags : images);
  const hasZero = hasImage && ofTags.some(({ name }) => isZero(name, facts));
  const reasons = [why.because, hasZero && 'the image tag 0 is always left out'].filter(Boolean);
  return {
    ...why,
    because: `no line gives ${hasImage ? 'an image tag' : 'an image'} (${reasons.join('; ')})`,
  };
}
