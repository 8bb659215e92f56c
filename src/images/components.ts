// In a monorepo, the release `chart-0.3.1` must not move the application's `latest`.
import { hasHighest } from '../conditions/answer';
import type { LineResult } from '../conditions/evaluate-line';
import { namesComponent, isLimitedBy, namesOnlyComponent } from '../conditions/patterns';
import { releaseOf } from '../lines/facts';
import { chosenPlaceholders } from '../lines/line';
import { PLACEHOLDERS } from '../lines/placeholders';
import { listInWords, quote } from '../support/text';

/** Whether the run is a component's release, and neither `{component}` nor a pattern ties the line to it. */
export function isForOtherComponent(
  { line, facts }: LineResult,
  patternTies = namesOnlyComponent,
): boolean {
  const component = releaseOf(facts)?.component;
  if (!component || chosenPlaceholders(line, facts).includes(PLACEHOLDERS.component)) return false;
  return !isLimitedBy(line, (pattern) => patternTies(component, pattern));
}

/** For the default tags, which treat another component's release as a plain tag. */
export function plainTagWarnings(images: LineResult[]): string[] {
  return images
    .filter((image) => isForOtherComponent(image))
    .map(({ line, facts, name }) => {
      const { component } = releaseOf(facts)!;
      const pattern = `${facts.source.ref.slice(0, component.length + 1)}*`;
      return `${aboutRelease({ line, facts })}, so for ${name} it counts as a plain tag and does not move "latest". For an image of each component, write {component|repo} in the image. If this image is that component's, add if=tag:${pattern} to its line.`;
    });
}

/** For the user's own tags. It is only a warning, since it is right in a workflow for the chart alone. */
export function untiedTagWarnings(images: LineResult[], tags: LineResult[]): string[] {
  const isUntied = (result: LineResult): boolean => isForOtherComponent(result, namesComponent);
  if (images.length > 0 && !images.some(isUntied)) return [];
  const moved = [...new Set(tags)].filter((tag) => hasHighest(tag.line) && isUntied(tag));
  if (!moved[0]) return [];
  const names = listInWords(moved.map(({ name }) => quote(name)));
  return [
    `${aboutRelease(moved[0])}, and it moves ${names} of an image that may not be that component's. If that is not meant, write if=tag:v* if=highest in place of each if=highest. If it is meant, put the component's own pattern there.`,
  ];
}

function aboutRelease({ line, facts }: Pick<LineResult, 'line' | 'facts'>): string {
  return `${line.where}: ${quote(facts.source.ref)} is a release of ${quote(releaseOf(facts)!.component)}`;
}
