// For `--explain`: which git tag became `{current}`, why no higher one did, and what decided `{bump}`.
import type { Facts } from '../facts/facts';
import { quote } from '../support/text';
import { releasesIn } from './releases';
import { projectVersion } from './sources';
import type { ProjectVersion } from './version';

const MAX_TAGS = 20;

export function explainVersion(facts: Facts): string[] {
  const version = projectVersion(facts);
  if (!version?.decision) return [];
  const { bump, reason } = version.decision;
  return [...explainCurrent(version, facts), `{bump} is ${bump || 'empty'}, because ${reason}.`];
}

function explainCurrent(version: ProjectVersion, facts: Facts): string[] {
  const heading = `{current} is ${version.current}`;
  if (!version.choice) return [`${heading}, because the run is about that release.`];
  const { tags, found, whyNot } = version.choice;
  const all = releasesIn(tags, facts).map(({ tag }) => tag);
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
