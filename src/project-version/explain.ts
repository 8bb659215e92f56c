// For `--explain`: which git tag became `{current}`, and why no higher one did.
import type { Facts } from '../facts/facts';
import { quote } from '../support/text';
import { releasesIn } from './releases';
import { projectVersion } from './sources';

const MAX_TAGS = 20;

export function explainCurrent(facts: Facts): string[] {
  const version = projectVersion(facts);
  if (!version?.build) return [];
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
