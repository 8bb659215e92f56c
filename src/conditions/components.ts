// In a monorepo, the release `chart-0.3.1` must not move the application's `latest`.
import { releaseOfStep } from '../facts/facts';
import { chosenPlaceholders } from '../lines/line';
import { PLACEHOLDERS } from '../lines/placeholders';
import { listInWords, quote } from '../support/text';
import { hasHighest } from './answer';
import type { LineResult } from './evaluate-line';
import { isLimitedBy, namesComponent } from './patterns';

/** Whether the run is a component's release, and neither the `component` input, `{component}` nor a pattern ties the line to it. */
export function isForOtherComponent(
  { line, facts }: LineResult,
  patternTies = namesComponent,
): boolean {
  const component = releaseOfStep(facts)?.component;
  if (
    !component ||
    facts.settings.component ||
    chosenPlaceholders(line, facts).includes(PLACEHOLDERS.component)
  ) {
    return false;
  }
  return !isLimitedBy(line, (pattern) => patternTies(component, pattern));
}

/** It is only a warning, since the name is right in a workflow for that component alone. */
export function componentWarnings(results: LineResult[]): string[] {
  const moved = [...new Set(results)].filter(
    (result) => result.name && hasHighest(result.line) && isForOtherComponent(result),
  );
  if (!moved[0]) return [];
  const names = listInWords(moved.map(({ name }) => quote(name)));
  return [
    `${aboutRelease(moved[0])}, and it moves ${names}, which may not be that component's. If that is not meant, write if=tag:v* if=highest in place of each if=highest. If it is meant, ${setComponent(moved[0])}.`,
  ];
}

export function aboutRelease({ line, facts }: LineResult): string {
  return `${line.where}: ${quote(facts.source.ref)} is a release of ${quote(releaseOfStep(facts)!.component)}`;
}

export function setComponent({ facts }: LineResult): string {
  return `set component to ${quote(releaseOfStep(facts)!.component)}`;
}
