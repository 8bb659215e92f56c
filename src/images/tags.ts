// The `image:tag` pairs that the lines of `images` and `tags` give a run.
import type { ConditionalLine } from '../conditions/answer';
import { evaluateLine, type LineResult } from '../conditions/evaluate-line';
import type { Group } from '../conditions/taken';
import {
  type Facts,
  isOtherRelease,
  releaseOfEvent,
  withComponent,
  withoutRelease,
} from '../facts/facts';
import { isOtherComponentsImage } from './components';
import type { ImageLines } from './read';
import { withoutImageVariant } from './variant';

export interface ImageTags {
  /** `image:tag`, or bare tags if there is no line of `images`. */
  references: string[];
  /** The lines that gave the references' tags, in the same order. */
  tags: LineResult[];
  /** What each line of `images` gave. */
  images: LineResult[];
  /** What each line gave, whether or not it holds. */
  results: LineResult[];
}

export function imageTagsFor(lines: ImageLines, facts: Facts): ImageTags {
  if (isOtherRelease(facts)) return { references: [], tags: [], images: [], results: [] };
  const images = evaluateAll('images', lines.images, facts);
  const named = images.filter(({ name }) => name);
  // With the default tags, `chart-0.3.1` is a plain tag for every image but the chart's.
  const isPlain = (image: LineResult): boolean =>
    lines.hasDefaultTags && isOtherComponentsImage(image);
  const isBare = images.length === 0;
  const own = isBare || !named.every(isPlain) ? evaluateTags(lines, facts) : [];
  const plain = named.some(isPlain) ? evaluateTags(lines, withComponent(facts, '')) : [];

  const pairs = isBare
    ? own.filter(isTag).map((tag) => ({ tag, reference: tag.name }))
    : named.flatMap((image) =>
        (isPlain(image) ? plain : own)
          .filter(isTag)
          .map((tag) => ({ tag, reference: `${image.name}:${tag.name}` })),
      );
  return {
    references: [...new Set(pairs.map(({ reference }) => reference))],
    tags: pairs.map(({ tag }) => tag),
    images,
    results: [...images, ...own, ...plain],
  };
}

function evaluateAll(input: Group['input'], lines: ConditionalLine[], facts: Facts): LineResult[] {
  return lines.map((line) => evaluateLine(line, { input, lines }, facts));
}

/** With `release-tag`, a release moves its branch's image tag too, and a re-run never moves that back. */
function evaluateTags({ tags, ofTip }: ImageLines, facts: Facts): LineResult[] {
  const isTagsOwnRun = releaseOfEvent(facts) || facts.release?.tag === facts.source.ref;
  if (!ofTip || isTagsOwnRun || facts.source.isDeleted) return evaluateAll('tags', tags, facts);
  const lines = tags.with(0, ofTip);
  if (!facts.release) return evaluateAll('tags', lines, facts);
  const ofBranch = evaluateLine(ofTip, { input: 'tags', lines }, withoutRelease(facts));
  return evaluateAll('tags', tags, facts).toSpliced(-1, 0, ofBranch);
}

/** There is no tag `0`, since any release before 1.0 may break what the last one did. */
export function isZero(name: string, { settings }: Facts): boolean {
  return withoutImageVariant(name, settings) === '0';
}

function isTag({ name, facts }: LineResult): boolean {
  return name !== '' && !isZero(name, facts);
}
