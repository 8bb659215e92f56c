// The `image:tag` pairs that the lines of `images` and `tags` give a run.
import { type ConditionalLine, holds } from '../conditions/answer';
import {
  evaluateLine,
  type LineResult,
  nameAmongLines,
  skippedLine,
} from '../conditions/evaluate-line';
import { clausesAsText } from '../conditions/read';
import { type Facts, releaseOf } from '../lines/facts';
import { valuesOf, withLocation } from '../lines/line';
import { PLACEHOLDERS } from '../lines/placeholders';
import { quote } from '../support/text';
import type { ImageLines } from './read';

export interface ImageTags {
  /** `image:tag`, or bare tags if there is no line of `images`. */
  all: string[];
  firstTag: string;
  /** What each line gave, and for which run. */
  results: LineResult[];
  notes: string[];
  warnings: string[];
}

export function imageTagsFor(lines: ImageLines, facts: Facts): ImageTags {
  const images = lines.images.map((line) => evaluateImage(line, lines.images, facts));
  const held = images.filter(({ name }) => name);
  const isForOtherComponent = ({ line }: LineResult): boolean =>
    lines.hasDefaultTags && isOfOtherComponent(line, facts);
  const evaluateTags = (run: Facts): LineResult[] =>
    lines.tags.map((line) => evaluateLine(line, lines.tags, 'all', run));

  const isBare = images.length === 0;
  const own = isBare || !held.every(isForOtherComponent) ? evaluateTags(facts) : [];
  const plain = held.some(isForOtherComponent) ? evaluateTags({ ...facts, isPlainTag: true }) : [];
  const pairs = isBare
    ? tagsIn(own).map((tag) => [tag])
    : held.flatMap((image) =>
        tagsIn(isForOtherComponent(image) ? plain : own).map((tag) => [image.name, tag]),
      );

  const results = [...images, ...own, ...plain];
  const notes = pairs.length > 0 ? results.flatMap(({ note }) => note ?? []) : whyNoTags(results);
  return {
    all: [...new Set(pairs.map((pair) => pair.join(':')))],
    firstTag: pairs[0]?.at(-1) ?? '',
    results,
    notes,
    warnings: held.filter(isForOtherComponent).map((image) => warningOnComponent(image, facts)),
  };
}

/** Unlike a tag, an image keeps its name on a deletion, since the tag says what to delete. */
function evaluateImage(line: ConditionalLine, all: ConditionalLine[], facts: Facts): LineResult {
  return withLocation(line.where, () =>
    holds(line, facts)
      ? { line, facts, holds: true, name: nameAmongLines(line, all, 'all', facts) }
      : skippedLine(line, facts),
  );
}

/** There is no tag `0`, since any release before 1.0 may break what the last one did. */
function tagsIn(results: LineResult[]): string[] {
  return results.map(({ name }) => name).filter((name) => name && name !== '0');
}

/** `chart-0.3.1` must not move the `latest` of an image that is not named for `chart`. */
function isOfOtherComponent({ slots }: ConditionalLine, facts: Facts): boolean {
  const chosen = slots.map((slot) => slot.find(({ value }) => value(facts).text));
  return Boolean(releaseOf(facts)?.component) && !chosen.includes(PLACEHOLDERS.component);
}

function warningOnComponent({ line, name }: LineResult, facts: Facts): string {
  return `${line.where}: ${quote(facts.source.ref)} is a release of ${quote(releaseOf(facts)!.component)}, so for ${name} it counts as a plain tag and moves no "latest". For an image of each component, write {component|repo} in the image. If this image is that component, ${facts.settings.wording.give('tags')}, as in {release} and latest if=highest.`;
}

function whyNoTags(results: LineResult[]): string[] {
  const reasons = results.flatMap(({ line, facts, holds, name, note }) => {
    if (note) return note;
    if (!holds) return `${line.where}: ${clausesAsText(line.clauses)} does not hold.`;
    if (name) return name === '0' ? `${line.where}: the tag 0 is left out.` : [];
    const empty = valuesOf(line, facts).findIndex(({ text }) => !text);
    return `${line.where}: ${line.placeholders[empty]!.typed} is empty.`;
  });
  return ['No line gives an image and a tag, so their values are empty.', ...reasons];
}
