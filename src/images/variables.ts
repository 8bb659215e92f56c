// The variables that `images` and `tags` add.
import { hasHighest } from '../conditions/answer';
import { warningsAboutLines } from '../conditions/evaluate-line';
import type { Facts } from '../lines/facts';
import type { Variable } from '../lines/variable';
import type { Settings } from '../settings/settings';
import { memoizeLast } from '../support/memoize';
import { labelsOf } from './labels';
import { FLAVOR, withoutMarkup } from './metadata-action';
import { readImageLines } from './read';
import { imageTagsFor } from './tags';

/** Linux starts no program that has a longer variable. */
const MAX_VARIABLE_LENGTH = 128 * 1024;

export function imageVariables(settings: Settings): Variable[] {
  const lines = readImageLines(settings);
  const all = [...lines.images, ...lines.tags];
  if (all.length === 0) return [];
  const imageTags = memoizeLast((facts: Facts) => {
    refuseFlavor(facts);
    return imageTagsFor(lines, facts);
  });

  function warnings(facts: Facts, published: string[]): string[] {
    const { results, warnings, all: list } = imageTags(facts);
    const ofLines = warningsAboutLines(all, results, facts, published);
    const tooLong = `${settings.wording.about('tags')}: the list is longer than a later step can take as a variable. Use fewer images or tags.`;
    const isTooLong = list.join().length > MAX_VARIABLE_LENGTH;
    return [...ofLines, ...warnings, ...(isTooLong ? [tooLong] : [])];
  }

  return [
    {
      name: 'GITHUB_DOCKER_TAGS',
      description: 'With `images` or `tags`: each image with each tag, one a line',
      value: (facts) => imageTags(facts).all.join('\n'),
      warnings,
      notes: (facts) => imageTags(facts).notes,
      needsTags: all.find(hasHighest)?.where,
    },
    {
      name: 'GITHUB_DOCKER_VERSION',
      description: 'With `images` or `tags`: the first tag, without its image',
      value: (facts) => imageTags(facts).firstTag,
    },
    {
      name: 'GITHUB_DOCKER_LABELS',
      description: "With `images` or `tags`: the image's OCI labels, one a line",
      value: (facts) => {
        const { firstTag } = imageTags(facts);
        return firstTag && labelsOf(facts, firstTag).join('\n');
      },
    },
  ];
}

/** The runner passes unknown inputs on. Ignoring `suffix=-alpine` would push that image as `latest`. */
function refuseFlavor({ context }: Facts): void {
  if (!context.env.INPUT_FLAVOR?.trim()) return;
  throw new Error(`Input flavor: that is docker/metadata-action's. ${withoutMarkup(FLAVOR)}`);
}
