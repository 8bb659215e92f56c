// For `--explain`: which git tag became `{current}`, why no higher one did, and what decided `{bump}`.
import { quote } from '../support/text';
import type { ProjectVersion } from './result';

const MAX_TAGS = 20;

export function explainVersion(version: ProjectVersion | undefined): string[] {
  if (!version?.decision) return [];
  const { level, reason } = version.decision;
  return [...explainCurrent(version), `{bump} is ${level || 'empty'}, because ${reason}.`];
}

function explainCurrent(version: ProjectVersion): string[] {
  const heading = `{current} is ${version.current}`;
  if (!version.choice) return [`${heading}, because the run is about that release.`];
  const { tags, found, whyNot } = version.choice;
  const all = tags.all.map(({ tag }) => tag);
  const higher = found ? all.slice(0, all.indexOf(found.tag)) : all;
  return [
    found
      ? `${heading}, from the git tag ${quote(found.tag)}. {commits} is ${version.commits}.`
      : `${heading}, because no release counts.`,
    ...(higher.length > MAX_TAGS
      ? [`  ${higher.length} releases are higher. These are the nearest:`]
      : []),
    ...higher.slice(-MAX_TAGS).map((tag) => `  ${quote(tag)} ${whyNot(tag)}.`),
  ];
}
