// An image's tags, labels and annotations, in the forms that Docker's actions read.
import type { Facts } from '../facts/facts';
import { labelsFor, type OwnLabels } from './labels';
import type { ImageTags } from './tags';

/** It has the shape of docker/metadata-action's `json` output. */
export interface Metadata {
  tags: string[];
  'tag-names': string[];
  labels: Record<string, string>;
  annotations: string[];
}

/** Without a tag there is no image, and so there are no labels either. */
export function metadataOf(
  { references, tags }: ImageTags,
  own: OwnLabels,
  facts: Facts,
): Metadata {
  const labels = tags[0] ? Object.fromEntries(labelsFor(tags[0], own, facts)) : {};
  return {
    tags: references,
    'tag-names': [...new Set(tags.map(({ name }) => name))],
    labels,
    annotations: facts.settings.annotationLevels.flatMap((level) =>
      pairsOf(labels).map((pair) => `${level}:${pair}`),
    ),
  };
}

export function pairsOf(labels: Metadata['labels']): string[] {
  return Object.entries(labels).map(([key, value]) => `${key}=${value}`);
}

/** docker/build-push-action reads CSV, where a quote after a comma would swallow the next lines. */
export function asCsvLines(lines: string[]): string {
  return lines
    .map((line) => (line.includes('"') ? `"${line.replaceAll('"', '""')}"` : line))
    .join('\n');
}
