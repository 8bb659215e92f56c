// The variables that `images` and `tags` add.
import { hasHighest } from '../conditions/answer';
import { inputWarningsForLines } from '../conditions/messages';
import type { Facts } from '../lines/facts';
import type { Variable } from '../lines/variable';
import type { Settings } from '../settings/settings';
import { memoizeLast } from '../support/memoize';
import { labelsOf } from './labels';
import { imageMessages } from './messages';
import { FLAVOR, withoutMarkup } from './metadata-action';
import { readImageLines } from './read';
import { imageTagsFor } from './tags';

export function imageVariables(settings: Settings): Variable[] {
  const lines = readImageLines(settings);
  const all = [...lines.images, ...lines.tags];
  if (all.length === 0) return [];
  const imageTags = memoizeLast((facts: Facts) => {
    refuseFlavor(facts);
    return imageTagsFor(lines, facts);
  });

  return [
    {
      name: 'GITHUB_DOCKER_TAGS',
      description: 'With `images` or `tags`: each image with each tag, one a line',
      value: (facts) => imageTags(facts).references.join('\n'),
      inputWarnings: inputWarningsForLines(all),
      messages: (facts, published) => imageMessages(lines, imageTags(facts), facts, published),
      needsTags: all.find(hasHighest)?.where,
    },
    {
      name: 'GITHUB_DOCKER_VERSION',
      description: 'With `images` or `tags`: the first tag, without its image',
      value: (facts) => imageTags(facts).tags[0]?.name ?? '',
    },
    {
      name: 'GITHUB_DOCKER_LABELS',
      description: "With `images` or `tags`: the image's OCI labels, one a line",
      value: (facts) => {
        const [firstTag] = imageTags(facts).tags;
        return firstTag ? labelsOf(facts, firstTag).join('\n') : '';
      },
    },
  ];
}

/** The runner passes unknown inputs on. Ignoring `suffix=-alpine` would push that image as `latest`. */
function refuseFlavor({ context }: Facts): void {
  if (!context.env.INPUT_FLAVOR?.trim()) return;
  throw new Error(`Input flavor: that is docker/metadata-action's. ${withoutMarkup(FLAVOR)}`);
}
