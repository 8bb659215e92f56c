// The `variant` input: `alpine` ends every image tag in `-alpine`.
import { type Line, withRoom } from '../lines/line';
import { PLACEHOLDERS } from '../lines/placeholders';
import type { Settings } from '../settings/settings';
import type { InputWarning } from '../support/input-error';
import { positionOf } from '../support/wording';

/** As part of the template's own text, the suffix is never cut off, and no branch can pass for another line. */
export function withImageVariant(line: Line, { imageVariant }: Settings): Line {
  if (!imageVariant || hasImageVariant(line)) return line;
  const { ownText } = line.template;
  const suffix = `-${imageVariant}`;
  return withRoom({
    ...line,
    suffix,
    template: { ...line.template, ownText: ownText.with(-1, ownText.at(-1)! + suffix) },
  });
}

export function withoutImageVariant(tag: string, { imageVariant }: Settings): string {
  return imageVariant && tag.endsWith(`-${imageVariant}`)
    ? tag.slice(0, -imageVariant.length - 1)
    : tag;
}

export function unusedImageVariantWarnings(
  lines: Line[],
  { imageVariant, wording }: Settings,
): InputWarning[] {
  if (!imageVariant || lines.some((line) => line.input !== 'names' || hasImageVariant(line))) {
    return [];
  }
  const text =
    'it ends the image tags of images and tags, and this step has neither. To use it in a line of names, write {variant} there.';
  return [{ position: positionOf(wording, 'variant'), text }];
}

function hasImageVariant({ slots }: Line): boolean {
  return slots.flat().includes(PLACEHOLDERS.variant);
}
