// The variables that `images` and `tags` add.
import { hasHighest } from '../conditions/answer';
import { doubtsAbout } from '../lines/warnings';
import type { Facts } from '../lines/facts';
import { labelsOf } from './labels';
import { FLAVOR, withoutMarkup } from './metadata-action';
import { readImageLines } from './read';
import { referencesOf } from './tags';
import { locate } from '../lines/line';
import type { Settings } from '../settings/settings';
import { remember } from '../support/memoize';
import type { Variable } from '../lines/variable';

/** Linux starts no program that has a longer variable. */
const MAX_VARIABLE_LENGTH = 128 * 1024;

export function imageRows(settings: Settings): Variable[] {
  const lines = readImageLines(settings);
  const all = [...lines.images, ...lines.tags];
  if (all.length === 0) return [];
  const references = remember((facts: Facts) => {
    refuseFlavor(facts);
    return referencesOf(lines, facts);
  });

  function doubts(facts: Facts, published: string[]): string[] {
    const { verdicts, warnings, all: list } = references(facts);
    const ofLines = all.flatMap((line) => {
      const isUsed = verdicts.some((verdict) => verdict.line === line && verdict.name);
      return locate(line.where, () => doubtsAbout(line, facts, published, isUsed));
    });
    const tooLong = `${settings.wording.about('tags')}: the list is longer than a later step can take as a variable. Use fewer images or tags.`;
    const isTooLong = list.join().length > MAX_VARIABLE_LENGTH;
    return [...ofLines, ...warnings, ...(isTooLong ? [tooLong] : [])];
  }

  return [
    {
      name: 'GITHUB_DOCKER_TAGS',
      description: 'With `images` or `tags`: each image with each tag, one a line',
      value: (facts) => references(facts).all.join('\n'),
      doubts,
      notes: (facts) => references(facts).notes,
      needsTags: all.find(hasHighest)?.where,
    },
    {
      name: 'GITHUB_DOCKER_VERSION',
      description: 'With `images` or `tags`: the first tag, without its image',
      value: (facts) => references(facts).firstTag,
    },
    {
      name: 'GITHUB_DOCKER_LABELS',
      description: "With `images` or `tags`: the image's OCI labels, one a line",
      value: (facts) => {
        const { firstTag } = references(facts);
        return firstTag && labelsOf(facts, firstTag).join('\n');
      },
    },
  ];
}

/** The runner passes on an unknown input. Without its `suffix=-alpine`, that image would be `latest`. */
function refuseFlavor({ context }: Facts): void {
  if (!context.env.INPUT_FLAVOR?.trim()) return;
  throw new Error(`Input flavor: that is docker/metadata-action's. ${withoutMarkup(FLAVOR)}`);
}
